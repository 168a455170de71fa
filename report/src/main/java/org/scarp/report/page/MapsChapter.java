package org.scarp.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.site.FieldSpec;
import org.scarp.model.study.Store;
import org.scarp.report.draw.Axis;
import org.scarp.report.draw.ColourScale;
import org.scarp.report.draw.Pen;
import org.scarp.report.draw.SectionView;
import org.scarp.report.draw.Words;
import org.scarp.report.sample.Ensemble;
import org.scarp.report.sample.Samples;
import org.scarp.report.sample.SurfaceShares;
import org.scarp.results.StoredStudy;

/** Maps given failure: what slides, and how the ground differs from its mean. */
final class MapsChapter {
  private static final List<Property> STRENGTHS =
      List.of(Property.COHESION, Property.FRICTION_ANGLE, Property.SHANSEP_RATIO);

  /** As for the estimate of guided sampling. */
  private static final int FEW_SAMPLES = 30;

  private static final Pen SPOT = Pen.fill(Pen.WHITE).edged(Pen.INK, 1.2);

  private MapsChapter() {}

  static void write(
      Page page, StoredStudy stored, StoredSection section, Samples samples, GivenFailure given) {
    page.heading("Where it slides");
    Ensemble failures = samples.failures();
    if (!failures.hasBodies()) {
      page.note("There are no maps or examples of failure: " + whyNot(stored, failures) + ".");
      return;
    }
    page.paragraph(basis(stored, failures));
    if (failures.effectiveSize() < FEW_SAMPLES) {
      page.warning(
          "With so few effective samples, the maps show little more than single failures.");
    }
    slidingMap(page, section, samples, given);
    page.heading("Where to investigate next");
    List<Shift> shifts = Shift.all(section, given);
    if (shifts.isEmpty()) {
      page.note(
          "There is no mean strength given failure: "
              + (stored.study().store().fields() == Store.Fields.NONE
                  ? "store.fields is none."
                  : "no soil property is random."));
      return;
    }
    Shift largest = shifts.get(0);
    page.paragraph(advice(section, largest, failures.effectiveSize()));
    given
        .fields()
        .forEach(
            (property, field) -> {
              if (STRENGTHS.contains(property) || property == largest.property()) {
                fieldMaps(page, section, property, field, failures, largest);
              }
            });
    shiftTable(page, section, shifts);
  }

  static String whyNot(StoredStudy stored, Ensemble failures) {
    if (stored.summary().method().isFirstOrder()) {
      return stored.summary().method().name() + " counts no failures";
    }
    if (failures.size() == 0) {
      return "no failure was seen";
    }
    return stored.summary().method() == AnalysisMethod.SURROGATE
        ? "the failures are the network's, and have no soil values or slip surfaces"
        : "the solver found no sliding body for any failure";
  }

  /** What the statistics given failure rest on. */
  static String basis(StoredStudy stored, Ensemble failures) {
    double ancestors =
        stored.summary().diagnostic("effective_ancestors") * (double) stored.summary().repeats();
    return Words.of(
            "Statistics given failure rest on %s failed samples, of which %s are distinct. Each counts by its weight in the "
                + "probability, which gives an effective sample size of %s.",
            Words.count((double) failures.samples()),
            Words.count(failures.size()),
            Words.count(failures.effectiveSize()))
        + (ancestors < 0.99 * failures.effectiveSize()
            ? Words.of(
                " They are worth less than that, because the states of a chain are alike: in effect they descend from %s independent draws.",
                Words.number(ancestors))
            : "");
  }

  private static String effective(Ensemble failures) {
    return " Effective sample size " + Words.count(failures.effectiveSize()) + ".";
  }

  private static void slidingMap(
      Page page, StoredSection section, Samples samples, GivenFailure given) {
    ColourScale scale =
        ColourScale.ofShares(Axis.exactly("probability of sliding, given failure", 0, 1));
    SectionView view = section.view("").colourBar(scale);
    Optional<double[]> cells = given.mechanisms().map(Mechanisms::slidingCells);
    SurfaceShares surfaces = samples.surfaceShares();
    if (cells.isPresent()) {
      view.paintCells(cells.get(), scale);
    } else if (surfaces != null && !surfaces.isEmpty()) {
      view.paintPlaces(surfaces.map(), scale);
    } else {
      page.note("There is no map: neither mechanisms nor slip surfaces are stored.");
      return;
    }
    page.figure(
        view.finish(),
        Words.of(
                "How likely each place is to be %s, if the slope fails. Multiply by the probability of failure for the unconditional figure.",
                cells.isPresent() ? "in the sliding body" : "above the slip surface")
            + effective(samples.failures()));
  }

  private static String advice(StoredSection section, Shift shift, double effectiveSize) {
    if (!shift.standsOut(effectiveSize)) {
      return "Given failure, no soil differs from its mean by clearly more than sampling noise, so these maps point to no one place.";
    }
    return Words.of(
        "Failure depends most on the %s of “%s”. Given failure, it is on average %s %s its mean %s. %s",
        Words.key(shift.property().key()),
        section.soils().get(shift.soil()),
        Words.percent(Math.abs(shift.change())),
        shift.change() < 0 ? "below" : "above",
        place(section, shift),
        section.isMeasuredNear(shift.cell())
            ? "That is next to a measurement, so what it leaves open matters, such as its error or a cone factor: "
                + "a test of another kind is likely to tell more than one more of the same."
            : "A measurement there is likely to tell most about the probability.");
  }

  private static String place(StoredSection section, Shift shift) {
    Point centre = section.centre(shift.cell());
    FieldSpec field = section.quantity(shift.soil(), shift.property()).field();
    if (field == null) {
      return "throughout";
    }
    return field.isVerticalOnly()
        ? "near level " + Words.place(centre.y())
        : Words.of("near x = %s, level %s", Words.place(centre.x()), Words.place(centre.y()));
  }

  private static void fieldMaps(
      Page page,
      StoredSection section,
      Property property,
      WeightedMeans field,
      Ensemble failures,
      Shift largest) {
    String name = Words.key(property.key());
    double[] mean = section.mean(property);
    double[] failing = new double[mean.length];
    double[] percent = new double[mean.length];
    Arrays.setAll(failing, field::mean);
    Arrays.setAll(percent, cell -> 100 * Shift.change(mean[cell], failing[cell]));
    DoubleSummaryStatistics changes = Arrays.stream(percent).summaryStatistics();
    double reach =
        Axis.covering("", 0, Math.max(10, Math.max(-changes.getMin(), changes.getMax()))).to();
    ColourScale diverging =
        ColourScale.ofChanges(
            Axis.exactly("change in mean " + name + ", given failure (%)", -reach, reach));
    SectionView view =
        section
            .view("")
            .paintCells(section.within(property, percent), diverging)
            .colourBar(diverging);
    SectionChapter.markMeasurements(view, section);
    if (largest.property() == property
        && largest.standsOut(failures.effectiveSize())
        && section.quantity(largest.soil(), property).field() != null) {
      view.dots(List.of(section.centre(largest.cell())), 4, SPOT);
      view.dotKey("the clearest change", SPOT);
    }
    page.figure(
        view.finish(),
        Words.of(
                "The mean %s given failure, against its mean. Red is lower. Faint patches are sampling noise, "
                    + "or come from averaging a skewed field over cells.",
                name)
            + effective(failures));

    DoubleSummaryStatistics range = Arrays.stream(mean).summaryStatistics();
    range.combine(Arrays.stream(failing).summaryStatistics());
    ColourScale scale = ColourScale.ofValues(Axis.covering(name, range.getMin(), range.getMax()));
    page.figure(
        List.of(
            section.panel("mean").paintCells(section.within(property, mean), scale).finish(),
            section
                .panel("mean given failure")
                .paintCells(section.within(property, failing), scale)
                .finish()),
        section.panels(),
        scale.bar(Page.FULL),
        "The two means of the " + name + ", on one scale.");
  }

  private static void shiftTable(Page page, StoredSection section, List<Shift> shifts) {
    List<List<String>> rows = new ArrayList<>();
    for (Shift shift : shifts) {
      rows.add(
          List.of(
              section.soils().get(shift.soil()),
              Words.key(shift.property().key()),
              Words.number(shift.mean()),
              Words.number(shift.givenFailure()),
              Words.change(shift.change()),
              place(section, shift)));
    }
    page.table(
        "The random properties, over each soil's area. The one that shifts most against its own spread comes first.",
        2,
        List.of("Soil", "Property", "Mean", "Given failure", "Clearest change", "Where"),
        rows);
  }
}
