package org.scarp.fem.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.fem.mesh.FittedMesher;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.simd.Kernels;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Flow;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.ground.Side;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

class BoundsSolverTest {
  private static final Section IMPROBABLE = Section.of(Slope.IMPROBABLE, 0);
  private static final Polyline TWO_TO_ONE = Polyline.of(0, 15, 10, 15, 30, 5, 40, 5);

  /** Recomputed by an independent program on the same meshes. */
  @ParameterizedTest
  @CsvSource({"1, 1.734", "0.5, 1.725", "0.25, 1.721"})
  void theImprobableSlopeInUniformSoil(double size, double expected) {
    assertThat(Slope.mapped(IMPROBABLE, size, 32, 0).factorOfSafety())
        .isCloseTo(expected, within(0.003));
  }

  /** Prandtl's (2 + π)c, for a strip load on level ground. */
  @Test
  void bearingCapacityConvergesToPrandtls() {
    Section level =
        Slope.section(Polyline.of(0, 4, 12, 4), 0, null, List.of(new Surcharge(5, 7, 100)), 0);
    double[] errors =
        DoubleStream.of(0.5, 0.25, 0.125)
            .map(
                size ->
                    Math.abs(
                        Slope.of(level, FittedMesher.mesh(level, size, 3), null, 30, 0)
                                    .factorOfSafety()
                                / (0.3 * (2 + Math.PI))
                            - 1))
            .toArray();
    assertThat(errors[2]).isLessThan(0.01).isLessThan(errors[0]);
  }

  /** The infinite slope: tan φ / tan β, times 1 − ru / cos² β, and turned by the seismic force. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.2, 0", "0, 0.15"})
  void cohesionlessSoilSlidesAlongItsSurface(double ru, double seismic) {
    double beta = Math.atan(0.5);
    double expected =
        Math.tan(Math.toRadians(35))
            / Math.tan(beta + Math.atan(seismic))
            * (1 - ru / Math.pow(Math.cos(beta), 2));
    Slope sand =
        Slope.mapped(Slope.section(TWO_TO_ONE, 0, null, List.of(), seismic), 1, 0, 35)
            .with(Property.RU, ru);
    assertThat(sand.factorOfSafety()).isCloseTo(expected, withinPercentage(1.5));
  }

  /** Under still water of any depth, a slope is a dry one of buoyant weight. */
  @ParameterizedTest
  @CsvSource({"15, 0", "15, 25", "40, 25"})
  void aSubmergedSlopeIsBuoyant(double level, double friction) {
    Section flooded =
        Slope.section(
            TWO_TO_ONE, 0, new Water(Polyline.of(0, level, 40, level), 9.81), List.of(), 0);
    Slope buoyant =
        Slope.mapped(Section.of(TWO_TO_ONE, 0), 2, 15, friction)
            .with(Property.UNIT_WEIGHT, 20 - 9.81);
    assertThat(Slope.mapped(flooded, 2, 15, friction).factorOfSafety())
        .isCloseTo(buoyant.factorOfSafety(), withinPercentage(0.1));
  }

  /**
   * The truth is the proved lower bound of a long run, which a negative width keeps from stopping.
   */
  @ParameterizedTest
  @CsvSource({"40, 0", "40, 5", "10, 30", "3, 20", "0, 35"})
  void theBracketClosesToWithinThreeThousandthsOfTheTruth(double cohesion, double friction) {
    Slope slope = Slope.mapped(Section.of(TWO_TO_ONE, 0), 2, cohesion, friction);
    List<DefiniteSlope> soils = slope.wavy(24, 0.25, Property.COHESION, Property.FRICTION_ANGLE);
    StoppingRule value =
        new StoppingRule(List.of(), Double.POSITIVE_INFINITY, 0, 0, StoppingRule.Detail.MECHANISM);
    List<Stability> usual = slope.bounds().check(soils, value, Kernels.vector());
    List<Stability> thorough =
        slope
            .bounds(new BoundsSolver.Settings(-1, 2000))
            .check(
                soils,
                new StoppingRule(
                    List.of(), Double.POSITIVE_INFINITY, 0, -1, StoppingRule.Detail.MECHANISM),
                Kernels.vector());
    for (int i = 0; i < soils.size(); i++) {
      assertThat(usual.get(i).ending()).isEqualTo(Stability.Ending.AT_TOLERANCE);
      assertThat(usual.get(i).lower()).isGreaterThanOrEqualTo(0.997 * usual.get(i).upper());
      assertThat(usual.get(i).midpoint()).isCloseTo(thorough.get(i).lower(), withinPercentage(0.3));
    }
  }

  /** Strengths divided by the factor of safety leave the slope just standing. */
  @Test
  void theFactorDividesCohesionAndTheTangentOfFriction() {
    double factor = Slope.mapped(IMPROBABLE, 1, 25, 35).factorOfSafety();
    double reduced = Math.toDegrees(Math.atan(Math.tan(Math.toRadians(35)) / factor));
    assertThat(Slope.mapped(IMPROBABLE, 1, 25 / factor, reduced).factorOfSafety())
        .isCloseTo(1, within(0.003));
  }

  @Test
  void davisMultipliesBothStrengthsByTheCosineWithoutDilation() {
    Slope slope = Slope.mapped(IMPROBABLE, 1, 10, 30);
    double davis =
        slope
            .bounds(new BoundsSolver.Settings(3e-3, 5000))
            .factorOfSafety(slope.with(Flow.DAVIS).mean())
            .midpoint();
    assertThat(davis)
        .isCloseTo(slope.factorOfSafety() * Math.cos(Math.toRadians(30)), withinPercentage(0.3));
  }

  @ParameterizedTest
  @CsvSource({
    "COHESION, 0",
    "UNIT_WEIGHT, 0",
    "COHESION, 25",
    "FRICTION_ANGLE, 25",
    "DILATION_ANGLE, 25",
    "UNIT_WEIGHT, 25",
    "RU, 25"
  })
  @Tag("slow")
  void gradientsAgreeWithFiniteDifferences(Property property, double friction) {
    Section section =
        Slope.section(
            Slope.IMPROBABLE,
            0,
            new Water(Polyline.of(0, 8, 25, 4), 9.81),
            List.of(new Surcharge(4, 9, 10)),
            0.05);
    Slope slope =
        Slope.mapped(section, 1.25, 20, friction)
            .with(Property.RU, 0.1)
            .with(Property.DILATION_ANGLE, friction / 4)
            .with(Flow.DAVIS);
    BoundsSolver solver = slope.bounds(new BoundsSolver.Settings(1e-4, 20_000));
    double[] base = slope.soil().get(property);
    double[] change =
        IntStream.range(0, base.length)
            .mapToDouble(
                cell ->
                    0.08
                        * base[cell]
                        * (1 + Math.sin(slope.loads().equations().points().x()[cell] / 3))
                        / 2)
            .toArray();
    DoubleUnaryOperator factor =
        sign ->
            solver
                .factorOfSafety(
                    slope.varied(
                        property,
                        IntStream.range(0, base.length)
                            .mapToDouble(cell -> base[cell] + sign * change[cell])
                            .toArray()))
                .midpoint();

    double[] gradient =
        solver
            .check(
                List.of(slope.mean()),
                new StoppingRule(
                    List.of(), 100, 100, 1e-4, StoppingRule.Detail.MECHANISM_AND_GRADIENT),
                Kernels.vector())
            .get(0)
            .gradient()
            .bySoil()
            .get(property);
    double predicted =
        IntStream.range(0, base.length).mapToDouble(cell -> gradient[cell] * change[cell]).sum();
    double measured = (factor.applyAsDouble(1) - factor.applyAsDouble(-1)) / 2;
    assertThat(predicted).isCloseTo(measured, within(0.02 * Math.abs(measured) + 1e-4));
  }

  @Test
  void cellsWithoutStrengthStillGiveAVerdict() {
    Slope slope = Slope.mapped(IMPROBABLE, 1, 32, 0);
    double[] cohesion = slope.soil().get(Property.COHESION).clone();
    IntStream.range(0, cohesion.length / 50).forEach(i -> cohesion[50 * i] = 0);
    Stability stability =
        slope
            .bounds()
            .check(
                List.of(slope.varied(Property.COHESION, cohesion)),
                StoppingRule.verdictAt(1.5),
                Kernels.vector())
            .get(0);
    assertThat(stability.ending()).isEqualTo(Stability.Ending.ANSWERED);
    assertThat(stability.lower()).isBetween(1.5, 1.734);
  }

  @Test
  void theIterationCapIsReported() {
    Slope slope = Slope.mapped(IMPROBABLE, 1, 32, 0);
    Stability stability =
        slope.bounds(new BoundsSolver.Settings(1e-3, 5)).factorOfSafety(slope.mean());
    assertThat(stability.ending()).isEqualTo(Stability.Ending.GAVE_UP);
    assertThat(1.734).isBetween(stability.lower(), stability.upper());
  }

  /**
   * The gentle side of an embankment, though its steep side is weaker, is as safe as that slope
   * alone.
   */
  @ParameterizedTest
  @CsvSource({"10, 25", "0, 35"})
  void oneSideCanBeChosen(double cohesion, double friction) {
    Section both = Section.of(Polyline.of(-18, 5, -8, 5, 0, 15, 10, 15, 30, 5, 40, 5), 0);
    Mesh mesh = FittedMesher.mesh(both, 1.2, 2);
    Slope right = Slope.of(both, mesh, Side.RIGHT, cohesion, friction);
    Section alone = Section.of(TWO_TO_ONE, 0);
    assertThat(right.factorOfSafety())
        .isCloseTo(
            Slope.of(alone, FittedMesher.mesh(alone, 1.2, 2), null, cohesion, friction)
                .factorOfSafety(),
            withinPercentage(1.5));
    assertThat(right.bounds().factorOfSafety(right.mean()).mechanism().body().direction())
        .isEqualTo(Side.RIGHT);
    assertThat(Slope.of(both, mesh, Side.LEFT, cohesion, friction).factorOfSafety())
        .isCloseTo(
            Slope.of(both, mesh, null, cohesion, friction).factorOfSafety(), withinPercentage(0.5));
  }
}
