package org.scarp.fem.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.HeldFace;
import org.scarp.fem.linear.Supports;
import org.scarp.fem.load.Loads;
import org.scarp.fem.mesh.IntegrationPoints;
import org.scarp.fem.mesh.MappedMesher;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Flow;
import org.scarp.ground.Laws;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.ground.Side;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

/** A meshed section with uniform soil, for tests. */
record Slope(Loads loads, DefiniteSlope mean) {
  static final Polyline IMPROBABLE = Polyline.of(0, 10, 10, 10, 15, 5, 25, 5);

  static Slope mapped(Section section, double size, double cohesion, double friction) {
    return of(section, MappedMesher.mesh(section, size, size), null, cohesion, friction);
  }

  static Slope of(Section section, Mesh mesh, Side side, double cohesion, double friction) {
    Map<Property, Double> values =
        Map.of(
            Property.COHESION,
            cohesion,
            Property.FRICTION_ANGLE,
            friction,
            Property.UNIT_WEIGHT,
            20.0,
            Property.YOUNGS_MODULUS,
            1e5,
            Property.POISSON_RATIO,
            0.3);
    return new Slope(
        new Loads(
            Equations.of(
                mesh,
                Supports.of(
                    mesh,
                    section,
                    side == null ? List.of() : HeldFace.around(section.ground(), side))),
            section),
        new DefiniteSlope(
            section,
            CellValues.of(
                property ->
                    DoubleStream.generate(() -> values.getOrDefault(property, 0.0))
                        .limit(mesh.cellCount())
                        .toArray()),
            Laws.ASSOCIATED));
  }

  static Section section(
      Polyline ground, double base, Water water, List<Surcharge> loads, double seismic) {
    return new Section(ground, base, Section.of(ground, base).soils(), water, loads, seismic);
  }

  CellValues soil() {
    return mean.soil();
  }

  Slope with(Property property, double value) {
    return new Slope(
        loads, varied(property, Arrays.stream(soil().get(property)).map(old -> value).toArray()));
  }

  Slope with(Flow flow) {
    return new Slope(loads, new DefiniteSlope(mean.section(), soil(), new Laws(flow, List.of())));
  }

  DefiniteSlope varied(Property property, double[] values) {
    return mean.with(soil().with(property, values));
  }

  BoundsSolver bounds() {
    return bounds(BoundsSolver.Settings.standard(soil().get(Property.FRICTION_ANGLE)[0] > 0));
  }

  BoundsSolver bounds(BoundsSolver.Settings settings) {
    return BoundsSolver.of(loads, mean, settings);
  }

  ViscoplasticSolver viscoplastic() {
    return ViscoplasticSolver.of(loads, mean, ViscoplasticSolver.Settings.STANDARD);
  }

  double factorOfSafety() {
    Stability stability = bounds().factorOfSafety(mean);
    assertThat(stability.ending()).isEqualTo(Stability.Ending.AT_TOLERANCE);
    return stability.midpoint();
  }

  /** Realizations in which these properties are multiplied by random waves. */
  List<DefiniteSlope> wavy(int count, double amplitude, Property... properties) {
    SplittableRandom random = new SplittableRandom(1);
    IntegrationPoints points = loads.equations().points();
    List<DefiniteSlope> realizations = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      CellValues realization = soil();
      for (Property property : properties) {
        double[] k = random.doubles(4, -2, 2).toArray();
        double[] values = soil().get(property).clone();
        Arrays.setAll(
            values,
            cell ->
                values[cell]
                    * Math.exp(
                        amplitude
                                * Math.sin(
                                    k[0] * points.x()[cell] / 4 + k[1] * points.y()[cell] + k[2])
                            + amplitude * k[3] / 4));
        realization = realization.with(property, values);
      }
      realizations.add(mean.with(realization));
    }
    return realizations;
  }
}
