package org.scarp.model.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.scarp.ground.Face;
import org.scarp.ground.Flow;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Side;
import org.scarp.model.key.Keyword;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.site.FieldSpec;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.Site;
import org.scarp.model.soil.MeasurementAdvice;
import org.scarp.model.soil.SoilFields;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.math.StandardNormal;

/** Warnings about the ground and its distributions, which hold for every worker. */
public final class SoilAdvice {
  /** A cell longer than this share of θ averages away the weak seams that rare failures follow. */
  private static final double COARSE_CELL = 0.5;

  /**
   * Values out of range that are rarer than this cannot matter even at the smallest probability.
   */
  private static final double NEGLIGIBLE = 1e-12;

  private SoilAdvice() {}

  /** Those about its soils, given the effective overburden in each cell at mean values. */
  public static List<String> warnings(SectionSetup setup, double[] effectiveOverburden) {
    List<String> warnings = new ArrayList<>();
    Site site = setup.site();
    if (site.section().seismic() > 0 && site.downhill().size() > 1) {
      warnings.add(
          "The section has two sides. The seismic force acts toward the "
              + (setup.section().seismic() < 0 ? "left" : "right")
              + ", which is the less safe at mean values; set section.side to study the other.");
    }
    List<String> ofWater = WaterAdvice.warnings(setup.section());
    warnings.addAll(ofWater);
    if (ofWater.isEmpty() && Arrays.stream(effectiveOverburden).anyMatch(stress -> stress < 0)) {
      warnings.add(
          "The pore pressure exceeds the weight of the ground in places. Check the water line, ru and the unit weights.");
    }
    Marginal factor = site.modelFactor().marginal();
    outOfRange(factor, factor, RandomSlope.LEAST_FACTOR, Double.POSITIVE_INFINITY)
        .ifPresent(text -> warnings.add("The model factor" + text));
    for (int soil = 0; soil < site.materials().size(); soil++) {
      for (Property property : Property.values()) {
        String name = "The " + property.path() + " of " + site.section().soils().get(soil).name();
        warnAbout(setup, soil, property, text -> warnings.add(name + text));
      }
    }
    warnings.addAll(ExposureAdvice.warnings(site));
    warnings.addAll(EditionAdvice.warnings(setup));
    warnings.addAll(site.remarks().warnings());
    warnings.addAll(MeasurementAdvice.warnings(site));
    return warnings;
  }

  /** The study's own notes, and any face that it leaves out. */
  public static List<String> notes(Site site) {
    List<String> notes = new ArrayList<>(site.remarks().notes());
    notes.addAll(ExposureAdvice.notes(site));
    Side side = site.side();
    if (side != null
        && Face.of(site.section().ground(), side.opposite()).height()
            > Face.MINOR * Face.of(site.section().ground(), side).height()) {
      notes.add(
          "Only slides toward the "
              + Keyword.of(side)
              + " are studied, as section.side says. The other side may be less safe.");
    }
    return notes;
  }

  /** What is assumed of frictional soil. */
  public static String flow(Flow flow) {
    return flow == Flow.DAVIS
        ? "Where the dilation angle is below the friction angle, the strengths are reduced by Davis's rule."
        : "Flow is associated, so the dilation angle is not used. model.flow: davis gives the cautious alternative.";
  }

  private static void warnAbout(
      SectionSetup setup, int soil, Property property, Consumer<String> warn) {
    Quantity quantity = setup.site().materials().get(soil).get(property);
    if (!quantity.isRandom() || !setup.site().materials().get(soil).stated().contains(property)) {
      return;
    }
    if (property.isStiffness()) {
      warn.accept(" is taken at its mean: stiffness has no effect on collapse.");
      return;
    }
    int[] cells = setup.grid().cellsOf(soil);
    if (cells.length == 0) {
      return;
    }
    DoubleSummaryStatistics rises =
        Arrays.stream(SoilFields.rises(setup.site(), setup.grid(), cells, quantity))
            .summaryStatistics();
    outOfRange(
            quantity.family().after(rises.getMin()),
            quantity.family().after(rises.getMax()),
            property.min(),
            property.max())
        .ifPresent(warn);
    FieldSpec field = quantity.field();
    if (field != null && !(field.layerThickness() > 0 && setup.followsLayers())) {
      // The lower quartile, since a graded mesh is meant to be coarse far from the slope.
      double[] sizes =
          setup.grid().shapesOf(cells).stream()
              .mapToDouble(cell -> cell.sizeIn(field.correlation()))
              .sorted()
              .toArray();
      double size = sizes[sizes.length / 4];
      // Two steps of refinement quarter the cells.
      if (size > COARSE_CELL * (setup.study().analysis().refines() ? 4 : 1)) {
        warn.accept(
            String.format(
                Locale.ROOT,
                " varies faster than the mesh resolves: its cells are too coarse, at %.2g times theta. Weak seams are averaged"
                    + " away and the probability comes out too low; use a smaller model.element_size.",
                size));
      }
    }
  }

  /** What follows a quantity's name in a warning, if it may leave its range. */
  public static Optional<String> outOfRange(
      Marginal lowest, Marginal highest, double min, double max) {
    double below = StandardNormal.cumulative(scoreOf(lowest, min));
    double outside = below + StandardNormal.cumulative(-scoreOf(highest, Math.nextUp(max)));
    return outside > NEGLIGIBLE
        ? Optional.of(
            String.format(
                Locale.ROOT,
                " is %s with a probability of %.2g at a point. Such values are moved to the nearest end of the range. A %struncated normal or beta distribution avoids this.",
                below > NEGLIGIBLE
                    ? "negative or out of range"
                    : "above " + Point.format(max) + ", and so out of range,",
                outside,
                below > NEGLIGIBLE ? "lognormal, " : ""))
        : Optional.empty();
  }

  /** A distribution that ends on the value does not count as passing it. */
  private static double scoreOf(Marginal marginal, double value) {
    return marginal.scoreOf(value - 1e-9 * marginal.mean());
  }
}
