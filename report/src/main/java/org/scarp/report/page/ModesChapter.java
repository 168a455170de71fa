package org.scarp.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.scarp.ground.Point;
import org.scarp.model.study.FailureMeasures;
import org.scarp.model.study.MeanSolution;
import org.scarp.report.draw.Axis;
import org.scarp.report.draw.Chart;
import org.scarp.report.draw.Pen;
import org.scarp.report.draw.SectionView;
import org.scarp.report.draw.Words;
import org.scarp.report.sample.Ensemble;
import org.scarp.report.sample.Samples;
import org.scarp.results.StoredStudy;
import org.scarp.sampler.estimate.Bin;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Moments;

/**
 * How the mode of failure changes with the factor of safety: van den Eijnden and Hicks (2017),
 * Figures 13 to 16.
 */
final class ModesChapter {
  /** A mean of fewer samples would be mostly noise. */
  private static final int LEAST_IN_BIN = 5;

  private ModesChapter() {}

  static void write(Page page, StoredStudy stored, StoredSection section, Samples samples) {
    List<Ensemble> ensembles = samples.ensembles().stream().filter(Ensemble::hasBodies).toList();
    if (ensembles.isEmpty()) {
      return;
    }
    page.heading("Modes of failure, level by level");
    if (ensembles.size() > 1 || !samples.failures().hasBodies()) {
      page.paragraph(
          "A slope that stands has the mechanism that appears when its strength is reduced. "
              + "That can differ much from the way that rare, real failures go.");
    }
    surfaces(page, section, ensembles, samples.failures());
    page.figure(
        List.of(
            Densities.chart(
                ensembles, samples.failures(), Ensemble::volumes, "sliding volume per unit length"),
            Densities.chart(
                ensembles, samples.failures(), Ensemble::depths, "depth below the toe")),
        Page.Panels.PAIRED,
        "",
        "The weighted distributions of the sliding volume, and of the depth that the body reaches.");
    table(page, stored, ensembles);
    volumeByThreshold(page, stored);
  }

  private static void surfaces(
      Page page, StoredSection section, List<Ensemble> ensembles, Ensemble failures) {
    List<String> panels = new ArrayList<>();
    for (Ensemble ensemble : ensembles) {
      SectionView view =
          (ensembles.size() == 1 ? section.view(ensemble.label()) : section.panel(ensemble.label()))
              .paintSoils();
      int colour = ensemble.equals(failures) ? 0x8c2d04 : 0x0b3c6e;
      ensemble
          .surfaces()
          .forEach(
              (member, surface) ->
                  view.lines(
                      surface.isEmpty() ? List.of() : List.of(surface),
                      Pen.line(colour, 0.7)
                          .faded(1 - Math.pow(0.72, ensemble.timesDrawn(member)))));
      panels.add(view.finish());
    }
    if (ensembles.stream()
        .allMatch(each -> each.surfaces().values().stream().allMatch(List::isEmpty))) {
      page.note("No slip surfaces are stored.");
      return;
    }
    page.figure(
        panels,
        panels.size() > 1 ? section.panels() : Page.Panels.STACKED,
        "",
        Words.of(
            "Slip surfaces: %d for each event, drawn from its samples by weight. One that is drawn more than once is darker.",
            Ensemble.SURFACES));
  }

  private static void table(Page page, StoredStudy stored, List<Ensemble> ensembles) {
    List<List<String>> rows = new ArrayList<>();
    for (Ensemble ensemble : ensembles) {
      int[] quantiles = ensemble.atQuantiles(ensemble.volumes(), 0.05, 0.95);
      rows.add(
          List.of(
              ensemble.label(),
              Words.count((double) ensemble.samples()),
              Words.count(ensemble.effectiveSize()),
              Words.number(ensemble.mean(ensemble.volumes())),
              Words.number(ensemble.volumes()[quantiles[0]])
                  + " to "
                  + Words.number(ensemble.volumes()[quantiles[1]]),
              Words.number(ensemble.mean(ensemble.depths()))));
    }
    boolean repeated =
        stored.summary().repeats() > 1 && !stored.summary().thresholdLevels().isEmpty();
    page.table(
        "The sliding bodies behind these figures."
            + (repeated ? " The levels before failure are those of the first repeat." : ""),
        1,
        List.of(
            "Event", "Samples", "Effective", "Mean volume", "5th to 95th percentile", "Mean depth"),
        rows);
  }

  private static void volumeByThreshold(Page page, StoredStudy stored) {
    List<Point> levels = new ArrayList<>();
    for (Level level : stored.summary().thresholdLevels()) {
      if (level.threshold() > stored.summary().target()) {
        addVolume(levels, level.threshold(), level.measures());
      }
    }
    List<Point> bins = new ArrayList<>();
    for (Bin bin : stored.summary().estimate().histogram()) {
      if (bin.count() >= LEAST_IN_BIN) {
        addVolume(bins, (bin.from() + bin.to()) / 2, bin.measures());
      }
    }
    if (levels.isEmpty() && bins.isEmpty()) {
      return;
    }
    List<Point> failure = new ArrayList<>();
    addVolume(failure, stored.summary().target(), stored.summary().estimate().measures());
    List<Point> atMeans = new ArrayList<>();
    MeanSolution mean = stored.summary().atMeans();
    double modelFactor =
        stored.site().map(site -> site.modelFactor().marginal().mean()).orElse(1.0);
    add(atMeans, mean.factor() / modelFactor, mean.measure(FailureMeasures.SLIDING_VOLUME));
    List<Point> all = new ArrayList<>();
    List.of(levels, bins, failure, atMeans).forEach(all::addAll);
    DoubleSummaryStatistics x = all.stream().mapToDouble(Point::x).summaryStatistics();
    double pad = (x.getMax() - x.getMin()) / 50;
    Chart chart =
        new Chart(
            Page.FULL,
            160,
            Axis.covering(
                stored.study().subject().response() + ", f", x.getMin() - pad, x.getMax() + pad),
            Axis.covering(
                "mean sliding volume",
                0,
                1.05 * all.stream().mapToDouble(Point::y).max().orElseThrow()));
    series(chart, bins, "given F ≈ f", 3, Pen.fill(Pen.SKY));
    series(chart, levels, "given F ≤ f, for each level", 3, Pen.fill(Pen.BLUE));
    series(chart, failure, "given failure", 4.5, Pen.fill(Pen.RED));
    series(chart, atMeans, "at mean values", 4, Pen.fill(Pen.WHITE).edged(Pen.INK, 1.2));
    page.figure(chart.finish(), "The expected sliding volume against the factor of safety.");
  }

  private static void addVolume(List<Point> points, double x, Map<String, Moments> measures) {
    add(points, x, Moments.meanIn(measures, FailureMeasures.SLIDING_VOLUME));
  }

  private static void add(List<Point> points, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      points.add(new Point(x, y));
    }
  }

  private static void series(
      Chart chart, List<Point> points, String label, double radius, Pen pen) {
    if (!points.isEmpty()) {
      chart.dots(points, radius, pen);
      chart.dotKey(label, pen);
    }
  }
}
