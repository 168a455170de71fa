package org.scarp.driver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.scarp.driver.study.FieldSpec;
import org.scarp.driver.study.Quantity;
import org.scarp.driver.study.Site;
import org.scarp.fem.solver.BoundsSolver;
import org.scarp.fem.solver.Flow;
import org.scarp.fem.solver.Mechanism;
import org.scarp.fem.solver.Stability;
import org.scarp.fem.solver.ViscoplasticSolver;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.sampler.math.StandardNormal;

/** What an engineer should know before relying on a slope's result. */
final class Advice {
  /** A cell longer than this share of θ averages away the weak seams that rare failures follow. */
  private static final double COARSE_CELL = 0.5;

  /**
   * Values out of range that are rarer than this cannot matter even at the smallest probability.
   */
  private static final double NEGLIGIBLE = 1e-12;

  private Advice() {}

  static List<String> assumptions(SlopeSetup setup) {
    List<String> notes = new ArrayList<>();
    if (setup.solver() instanceof BoundsSolver bounds) {
      notes.add(
          "For the meshed slope, a lower bound is proved by a stress field in equilibrium. An upper bound comes from a"
              + " mechanism, with an allowance for its error. Within "
              + percent(bounds.settings().tolerance())
              + " of a threshold, the midpoint decides.");
      if (bounds.frictional()) {
        notes.add(
            bounds.settings().flow() == Flow.DAVIS
                ? "Where the dilation angle is below the friction angle, the strengths are reduced by Davis's rule."
                : "Flow is associated, so the dilation angle is not used. model.flow: davis gives the cautious alternative.");
      }
    } else if (setup.solver() instanceof ViscoplasticSolver viscoplastic) {
      notes.add(
          "The slope counts as failed if it has not settled after "
              + viscoplastic.settings().ceiling()
              + " viscoplastic iterations. That proves neither verdict.");
    }
    return notes;
  }

  static List<String> warnings(SlopeSetup setup) {
    List<String> warnings = new ArrayList<>();
    Stability stability = setup.stability();
    if (stability.ending() == Stability.Ending.GAVE_UP) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "At mean values the solver gave up with the factor of safety between %.3f and %.3f.",
              stability.lower(),
              stability.upper()));
    }
    Mechanism mechanism = stability.mechanism();
    if (mechanism != null && mechanism.body().touchesASide(setup.equations())) {
      warnings.add(
          "At mean values the mechanism touches a side of the domain, so the factor of safety may be too high. Extend the ground line"
              + (setup.subject().site().side() == null ? "." : ", or study both sides."));
    }
    Site site = setup.subject().site();
    if (site.section().seismic() > 0 && site.downhill().size() > 1) {
      warnings.add(
          "The section has two sides. The seismic force acts toward the "
              + (setup.section().seismic() < 0 ? "left" : "right")
              + ", which is the less safe at mean values; set section.side to study the other.");
    }
    if (Arrays.stream(setup.solver().loads().effectiveOverburden(setup.mean()))
        .anyMatch(stress -> stress < 0)) {
      warnings.add(
          "The pore pressure exceeds the weight of the ground in places. Check the water line, ru and the unit weights.");
    }
    for (int soil = 0; soil < site.materials().size(); soil++) {
      for (Property property : Property.values()) {
        String name = "The " + property.key() + " of " + site.section().soils().get(soil).name();
        warnAbout(setup, soil, property, text -> warnings.add(name + text));
      }
    }
    return warnings;
  }

  private static void warnAbout(
      SlopeSetup setup, int soil, Property property, Consumer<String> warn) {
    Quantity quantity = setup.subject().site().materials().get(soil).get(property);
    if (!quantity.isRandom()) {
      return;
    }
    if (property.isStiffness()) {
      warn.accept(" is taken at its mean: stiffness has no effect on collapse.");
      return;
    }
    int[] cells = SoilFields.cellsOf(setup.mesh(), soil);
    double outside =
        probabilityOutside(
            quantity,
            property,
            Arrays.stream(cells)
                .mapToDouble(cell -> setup.mean().get(property)[cell])
                .summaryStatistics());
    if (outside > NEGLIGIBLE) {
      warn.accept(
          String.format(
              Locale.ROOT,
              " is negative or out of range with a probability of %.2g at a point. Such values are moved to the nearest end of"
                  + " the range. A lognormal, truncated normal or beta distribution avoids this.",
              outside));
    }
    FieldSpec field = quantity.field();
    if (field != null) {
      // The lower quartile, since a graded mesh is meant to be coarse far from the slope.
      double[] sizes =
          SoilFields.shapes(setup.mesh(), cells).stream()
              .mapToDouble(cell -> cell.sizeIn(field.correlation()))
              .sorted()
              .toArray();
      double size = sizes[sizes.length / 4];
      if (size > COARSE_CELL) {
        warn.accept(
            String.format(
                Locale.ROOT,
                " varies faster than the mesh resolves: its cells are too coarse, at %.2g times theta. Weak seams are averaged"
                    + " away and the probability comes out too low; use a smaller model.element_size.",
                size));
      }
    }
  }

  private static double probabilityOutside(
      Quantity quantity, Property property, DoubleSummaryStatistics localMeans) {
    return StandardNormal.cumulative(scoreOf(quantity, localMeans.getMin(), property.min()))
        + StandardNormal.cumulative(
            -scoreOf(quantity, localMeans.getMax(), Math.nextUp(property.max())));
  }

  /** The z below which the quantity is below a value, by bisection. */
  private static double scoreOf(Quantity quantity, double localMean, double value) {
    double low = -9;
    double high = 9;
    for (int i = 0; i < 40; i++) {
      double z = (low + high) / 2;
      double departure =
          quantity.spreadAt(localMean) * (quantity.marginal().at(z) - quantity.marginal().mean());
      if (localMean + departure < value - 1e-9 * localMean) {
        low = z;
      } else {
        high = z;
      }
    }
    return low;
  }

  private static String percent(double share) {
    return Point.format(100 * share) + "%";
  }
}
