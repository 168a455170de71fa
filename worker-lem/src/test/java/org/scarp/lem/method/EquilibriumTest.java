package org.scarp.lem.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scarp.lem.Slope.level;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.ground.Side;
import org.scarp.lem.Slope;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.search.Answer;
import org.scarp.lem.search.GivenSurface;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.Polygonal;
import org.scarp.lem.slice.Slicer;
import org.scarp.lem.slice.Slices;

class EquilibriumTest {
  private static final Slope EVERYTHING =
      Slope.ACADS_1C
          .water(Polyline.of(20, 27, 36, 27, 70, 30), 9.81)
          .load(50, 54, 20)
          .seismic(-0.1)
          .ru(0.1);

  /** Spencer's parallel side forces include the water's, so only his factor differs a little. */
  @ParameterizedTest
  @EnumSource(names = {"ORDINARY", "BISHOP"})
  void aSubmergedSlopeIsADryOneOfBuoyantWeight(Method method) {
    Polyline stepped = Polyline.of(0, 60, 60, 60, 100, 45, 100, 35, 140, 20, 180, 20);
    double buoyant = Slope.of(stepped, 0, 600, 20, 120 - 62.4).circle(method, 120, 90, 80);
    for (double level : new double[] {60, 5000}) {
      Slope wet = Slope.of(stepped, 0, 600, 20, 120).water(level(level), 62.4);
      assertThat(wet.circle(method, 120, 90, 80)).isCloseTo(buoyant, withinPercentage(0.3));
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UPLIFT_VAN")
  void facingAndSurveyCoordinatesChangeNothing(Method method) {
    assertThat(EVERYTHING.mirrored(1e6).circle(method, 1e6 - 35, 45, 22))
        .isCloseTo(EVERYTHING.circle(method, 35, 45, 22), withinPercentage(1e-3));
  }

  @Test
  void aPlaneIsASlidingBlock() {
    Slope slope =
        Slope.of(Polyline.of(0, 15, 30, 15, 40, 5, 50, 5), 0, 10, 25, 20)
            .load(22, 28, 15)
            .seismic(0.1);
    Polygonal plane = Polygonal.of(slope.section(), Polyline.of(10, 20, 40, 5));
    double length = Math.hypot(20, 10);
    double normal = ((1000 + 90) * 20 - 100 * 10) / length;
    double push = ((1000 + 90) * 10 + 100 * 20) / length;
    Answer answer = slope.solve(Method.SPENCER, new GivenSurface(plane, null));
    assertThat(answer.factorOfSafety())
        .isCloseTo((10 * length + normal * Math.tan(Math.toRadians(25))) / push, within(1e-9));
    assertThat(answer.slidingVolume()).isCloseTo(50, within(1e-9));
    assertThatThrownBy(() -> slope.solve(Method.BISHOP, new GivenSurface(plane, null)))
        .hasMessageContaining("Spencer");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UPLIFT_VAN")
  void theGradientPredictsASmallChange(Method method) {
    Cells cells = Cells.of(EVERYTHING.section(), 2, 1, List.of());
    Arc arc = Arc.of(EVERYTHING.section(), new Point(35, 45), 22);
    Slices slices = new Slicer(cells, 30).cut(arc, Side.LEFT).orElseThrow();
    DefiniteSlope values = EVERYTHING.values(cells);
    Equilibrium equilibrium = new Equilibrium(cells, Procedure.of(method), values);
    CellValues gradient = equilibrium.gradient(slices);
    Random random = new Random(1);
    for (Property property :
        List.of(Property.COHESION, Property.FRICTION_ANGLE, Property.UNIT_WEIGHT, Property.RU)) {
      double[] moved = values.soil().get(property).clone();
      double predicted = 0;
      for (int cell = 0; cell < moved.length; cell++) {
        double change = 1e-4 * random.nextDouble();
        moved[cell] += change;
        predicted += change * gradient.get(property)[cell];
      }
      double found =
          new Equilibrium(cells, Procedure.of(method), Slope.varied(values, property, moved))
                  .factor(slices)
                  .value()
              - equilibrium.factor(slices).value();
      assertThat(predicted).as(property.key()).isCloseTo(found, withinPercentage(0.1));
    }
  }

  @Test
  void aSteepExitInSandFailsTheMAlphaTest() {
    Slope slope = Slope.of(Polyline.of(0, 30, 60, 30), 0, 0, 40, 20).load(20, 30, 500);
    Arc arc = Arc.of(slope.section(), new Point(30, 31), 10);
    Answer answer = slope.solve(Method.BISHOP, new GivenSurface(arc, null));
    assertThat(answer.unsolved()).isEqualTo(Rejection.M_ALPHA);
    assertThat(answer.census().rejectedFor(Rejection.M_ALPHA)).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UPLIFT_VAN")
  void noStrengthIsAFactorOfZero(Method method) {
    Slope slurry = Slope.of(Slope.FREDLUND_KRAHN.section().ground(), 0, 0, 0, 120);
    assertThat(slurry.circle(method, 120, 90, 80)).isZero();
  }

  @Test
  void circlesThatMissOrCutTheBaseAreNotTaken() {
    assertThatThrownBy(() -> Slope.FREDLUND_KRAHN.circle(Method.BISHOP, 120, 90, 20))
        .isInstanceOf(GeometryException.class);
    assertThat(Slope.FREDLUND_KRAHN.circle(Method.BISHOP, 100, 70, 75)).isNaN();
  }
}
