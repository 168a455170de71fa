package org.scarp.lem.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.ground.Side;
import org.scarp.lem.Slope;
import org.scarp.lem.search.Answer;
import org.scarp.lem.search.FreshSearch;
import org.scarp.lem.search.GivenSurface;
import org.scarp.lem.search.SliceSolver;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.Polygonal;
import org.scarp.lem.slice.Slicer;
import org.scarp.lem.slice.Slices;
import org.scarp.lem.slice.SlipSurface;

class SimplerMethodTest {
  /** Low (1989): a strong crust on soft clay, with the clay's mean strength in its lower half. */
  private static final Slope CRUST =
      Slope.of(Polyline.of(0, 8, 10, 8, 26, 16, 40, 16), 0, 95, 15, 20)
          .over(Slope.level(8), 15, 0, 20)
          .over(Slope.level(4), 22.5, 0, 20);

  private static double simpler(Slope slope, SlipSurface surface, Side side) {
    Slicer slicer = slope.slicer();
    Slices slices = slicer.cut(surface, side).orElseThrow();
    return Equilibrium.simpler(
        slices,
        new Equilibrium(slicer.cells(), Procedure.of(Method.SPENCER), slope.values(slicer.cells()))
            .load(slices));
  }

  /** Fredlund and Krahn (1977) give 2.080 by Bishop's method. */
  @Test
  void onACircleItIsBishops() {
    Slope slope = Slope.FREDLUND_KRAHN;
    assertThat(simpler(slope, Arc.of(slope.section(), new Point(120, 90), 80), Side.RIGHT))
        .isCloseTo(2.080, withinPercentage(0.5));
  }

  @Test
  void onAPlaneItIsTheSlidingBlock() {
    Slope slope = Slope.of(Polyline.of(0, 15, 30, 15, 40, 5, 50, 5), 0, 10, 25, 20);
    double length = Math.hypot(20, 10);
    assertThat(
            simpler(slope, Polygonal.of(slope.section(), Polyline.of(10, 20, 40, 5)), Side.RIGHT))
        .isCloseTo(
            (10 * length + 1000 * 20 / length * Math.tan(Math.toRadians(25)))
                / (1000 * 10 / length),
            within(1e-9));
  }

  @Test
  void spencerNeverLeavesAnAnswerFarAboveBishops() {
    Answer spencer = CRUST.search(Method.SPENCER);
    assertThat(spencer.unsolved()).isEqualTo(Rejection.NO_CONVERGENCE);
    assertThat(spencer.factorOfSafety())
        .isCloseTo(CRUST.search(Method.BISHOP).factorOfSafety(), withinPercentage(1));
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      Slope slope =
          Slope.of(
                  CRUST.section().ground(),
                  0,
                  100 * random.nextDouble(),
                  40 * random.nextDouble(),
                  20)
              .over(Slope.level(8), 5 + 30 * random.nextDouble(), 0, 18);
      // The two methods differ by a few percent where both have a solution.
      assertThat(slope.search(Method.SPENCER).factorOfSafety())
          .isLessThan(1.05 * slope.search(Method.BISHOP).factorOfSafety());
    }
  }

  @Test
  void itsGradientIsItsOwn() {
    Slicer slicer = CRUST.slicer();
    DefiniteSlope values = CRUST.values(slicer.cells());
    SliceSolver solver =
        new FreshSearch(
            slicer,
            Procedure.of(Method.SPENCER),
            new GivenSurface(CRUST.search(Method.SPENCER).critical().surface(), null));
    Answer answer = solver.solve(values);
    double[] gradient = solver.linearize(values, answer.critical()).bySoil().get(Property.COHESION);
    double[] stronger =
        Arrays.stream(values.soil().get(Property.COHESION)).map(c -> 1.0001 * c).toArray();
    double predicted =
        IntStream.range(0, stronger.length)
            .mapToDouble(cell -> 1e-4 * values.soil().get(Property.COHESION)[cell] * gradient[cell])
            .sum();
    assertThat(
            solver.solve(Slope.varied(values, Property.COHESION, stronger)).factorOfSafety()
                - answer.factorOfSafety())
        .isCloseTo(predicted, withinPercentage(0.1));
  }
}
