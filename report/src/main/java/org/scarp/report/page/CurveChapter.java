package org.scarp.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.scarp.ground.Point;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.report.draw.Axis;
import org.scarp.report.draw.Chart;
import org.scarp.report.draw.Pen;
import org.scarp.results.StoredStudy;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Level;

/** The exceedance curve, as in van den Eijnden and Hicks (2017), Figure 6. */
final class CurveChapter {
  private static final int MOST_REPEATS_DRAWN = 100;

  private CurveChapter() {}

  static void write(Page page, StoredStudy stored) {
    page.heading("Exceedance curve");
    List<CurvePoint> curve =
        stored.summary().estimate().curve().stream()
            .filter(
                point ->
                    Double.isFinite(point.threshold())
                        && point.probability().interval() != null
                        && point.probability().value() > 0)
            .toList();
    if (curve.size() < 2) {
      page.note("There is no curve: " + whyNot(stored) + ".");
      return;
    }
    List<List<Point>> repeats = repeats(stored);
    String caption = "The probability of a value at or below each threshold.";
    if (stored.summary().method() == AnalysisMethod.GUIDED) {
      caption +=
          " Above the target it comes from the guide, a small subset simulation, and so is less precise.";
    }
    if (stored.summary().meshError().isPresent()) {
      caption +=
          " The whole curve has the correction for the mesh that was measured at the target"
              + (repeats.isEmpty() ? "." : "; the single repeats have none.");
    }
    page.figure(draw(stored, curve, repeats), caption);
  }

  private static String whyNot(StoredStudy stored) {
    if (stored.summary().insights().survived().isPresent()) {
      return "a survived load is taken into account at the target only";
    }
    return switch (stored.summary().method()) {
      case FORM -> "FORM gives one probability, from the most likely failure";
      case FOSM -> "FOSM gives one probability, from two moments";
      case GENERALIZED -> "the levels of this method follow many events at once";
      case SUBSET_YIELD -> "the thresholds of this method are yield sums";
      default ->
          stored.summary().method() == AnalysisMethod.MONTE_CARLO
                  && !stored.study().analysis().estimation().solvesEveryDraw()
              ? "samples were judged at the target only; analysis.strength_reduction gives the whole distribution"
              : "the run estimated a probability at fewer than two thresholds";
    };
  }

  private static List<List<Point>> repeats(StoredStudy stored) {
    Map<Integer, List<Point>> repeats = new TreeMap<>();
    for (Level level : stored.summary().thresholdLevels()) {
      int repeat = level.stage().repeat();
      if (repeat < MOST_REPEATS_DRAWN && Double.isFinite(level.threshold())) {
        repeats
            .computeIfAbsent(repeat, unused -> new ArrayList<>())
            .add(new Point(level.threshold(), level.probability()));
      }
    }
    return repeats.size() > 1 ? List.copyOf(repeats.values()) : List.of();
  }

  private static String draw(
      StoredStudy stored, List<CurvePoint> curve, List<List<Point>> repeats) {
    List<Point> estimate = new ArrayList<>();
    List<Point> band = new ArrayList<>();
    for (CurvePoint point : curve) {
      Interval ends = Objects.requireNonNull(point.probability().interval());
      estimate.add(new Point(point.threshold(), point.probability().value()));
      band.add(new Point(point.threshold(), ends.low()));
      band.add(0, new Point(point.threshold(), ends.high()));
    }
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    x.accept(stored.summary().target());
    List<Point> all = new ArrayList<>(band);
    all.addAll(estimate);
    repeats.forEach(all::addAll);
    for (Point point : all) {
      x.accept(point.x());
      y.accept(point.y() > 0 ? point.y() : 1);
    }
    double pad = (x.getMax() - x.getMin()) / 50;
    Chart chart =
        new Chart(
            Page.FULL,
            210,
            Axis.covering(
                "threshold on the " + stored.study().subject().storedResponse(),
                x.getMin() - pad,
                x.getMax() + pad),
            Axis.decades("probability", y.getMin(), 1));
    Pen interval = Pen.fill(Pen.SKY).faded(0.35);
    Pen line = Pen.line(Pen.BLUE, 1.8);
    Pen single = Pen.line(Pen.GREY, 0.6);
    Pen target = Pen.line(Pen.RED, 1.2).inDashes();
    chart.line(band, interval);
    chart.lines(repeats, single);
    chart.mark(stored.summary().target(), target);
    chart.line(estimate, line);
    chart.dots(estimate, 2.5, Pen.fill(Pen.BLUE));
    chart.key("estimate", line);
    chart.key("95% interval at each point", interval);
    if (!repeats.isEmpty()) {
      chart.key("single repeats", single);
    }
    chart.key("target", target);
    return chart.finish();
  }
}
