package org.scarp.driver.store;

import static org.scarp.driver.store.Column.count;
import static org.scarp.driver.store.Column.flag;
import static org.scarp.driver.store.Column.flags;
import static org.scarp.driver.store.Column.floats;
import static org.scarp.driver.store.Column.integer;
import static org.scarp.driver.store.Column.integers;
import static org.scarp.driver.store.Column.optionalCount;
import static org.scarp.driver.store.Column.real;
import static org.scarp.driver.store.Column.reals;
import static org.scarp.driver.store.Column.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scarp.driver.model.SlopeResponse;
import org.scarp.driver.model.SlopeSetup;
import org.scarp.fem.mesh.IntegrationPoints;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.solver.Mechanism;
import org.scarp.fem.solver.SlidingBody;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Recorder;
import org.scarp.sampler.work.Sample;
import org.scarp.sampler.work.Stage;

/** The columns of every dataset. docs/results.md describes them; they are a promise to users. */
final class Tables {
  /** A realization, with the properties whose fields are to be kept. */
  record RealizationRow(Recorder.Realization realization, Set<Property> fields) {
    Sample sample() {
      return realization.first();
    }

    Bracket bracket() {
      return sample().verdict().bracket();
    }

    double measure(String name) {
      return sample().verdict().measures().getOrDefault(name, Double.NaN);
    }

    Optional<SlopeResponse> slope() {
      return realization.response() instanceof SlopeResponse slope
          ? Optional.of(slope)
          : Optional.empty();
    }

    Optional<float[]> field(Property property) {
      return slope()
          .filter(slope -> fields.contains(property))
          .map(slope -> slope.soil().get(property))
          .map(values -> Vectors.toFloats(values, 0, values.length));
    }
  }

  record DisplacementRow(long realization, Mechanism mechanism, SlidingBody body) {}

  static final Table<Recorder.Indicator> INDICATORS =
      staged(
          "indicators",
          Recorder.Indicator::stage,
          List.of(
              integer("chain", row -> row.sample().chain()),
              integer("step", row -> row.sample().step()),
              count("realization_id", row -> row.sample().verdict().realization()),
              real("threshold", Recorder.Indicator::threshold),
              flag("failed", Recorder.Indicator::failed),
              flag("failed_at_target", Recorder.Indicator::failedAtTarget),
              flag("accepted", row -> row.sample().accepted()),
              real("likelihood_ratio", row -> row.sample().likelihoodRatio())));

  static final Table<RealizationRow> REALIZATIONS = realizations();

  static final Table<DisplacementRow> DISPLACEMENTS =
      new Table<>(
          "displacements",
          List.of(
              count("realization_id", DisplacementRow::realization),
              text(
                  "kind",
                  row -> row.mechanism.inLengthUnits() ? "displacement" : "normalized_mechanism"),
              floats("ux", row -> Optional.of(row.mechanism.ux())),
              floats("uy", row -> Optional.of(row.mechanism.uy())),
              flags("sliding", row -> row.body.nodes())));

  static final Table<Level> LEVELS =
      staged(
          "levels",
          Level::stage,
          List.of(
              real("threshold", Level::threshold),
              count("trials", Level::trials),
              count("failures", Level::failures),
              real("weight", Level::weight),
              real("probability", Level::probability),
              real("acceptance", Level::acceptance)));

  private Tables() {}

  /** A table whose first columns are repeat, phase and level. */
  private static <R> Table<R> staged(String name, Function<R, Stage> stage, List<Column<R>> rest) {
    List<Column<R>> columns = new ArrayList<>();
    columns.add(integer("repeat", row -> stage.apply(row).repeat()));
    columns.add(text("phase", row -> stage.apply(row).phase().key()));
    columns.add(integer("level", row -> stage.apply(row).level()));
    columns.addAll(rest);
    return new Table<>(name, List.copyOf(columns));
  }

  private static Table<RealizationRow> realizations() {
    List<Column<RealizationRow>> columns =
        new ArrayList<>(
            List.of(
                integer("chain", row -> row.sample().chain()),
                integer("step", row -> row.sample().step()),
                count("id", row -> row.sample().verdict().realization()),
                optionalCount("parent_id", row -> row.realization.parent()),
                integer("ancestor", row -> row.sample().ancestor()),
                real("lower_bound", row -> row.bracket().lower()),
                real("upper_bound", row -> row.bracket().upper()),
                flag("undecided", row -> row.bracket().status() == Bracket.Status.UNDECIDED),
                flag("failed_at_target", row -> row.realization.failedAtTarget()),
                optionalCount(
                    "iterations",
                    row ->
                        row.slope().stream()
                            .mapToLong(slope -> slope.stability().iterations())
                            .findFirst()),
                real("yield_sum", row -> row.realization.response().yieldSum()),
                real(
                    SlopeResponse.SLIDING_VOLUME, row -> row.measure(SlopeResponse.SLIDING_VOLUME)),
                real(
                    SlopeResponse.SLIDING_DEPTH, row -> row.measure(SlopeResponse.SLIDING_DEPTH))));
    Arrays.stream(Property.values())
        .filter(property -> !property.isStiffness())
        .forEach(property -> columns.add(floats(property.key(), row -> row.field(property))));
    return staged("realizations", row -> row.realization.stage(), columns);
  }

  static Table<Integer> nodes(Mesh mesh) {
    return new Table<>(
        "nodes",
        List.of(
            integer("node", node -> node),
            real("x", node -> mesh.x()[node]),
            real("y", node -> mesh.y()[node])));
  }

  static Table<Integer> elements(Mesh mesh, Section section) {
    return new Table<>(
        "elements",
        List.of(
            integer("element", element -> element),
            text("soil", element -> section.soils().get(mesh.soil()[element]).name()),
            integers(
                "nodes",
                element ->
                    IntStream.range(0, Mesh.NODES_PER_ELEMENT)
                        .map(k -> mesh.node(element, k))
                        .toArray())));
  }

  static Table<Integer> cells(SlopeSetup setup) {
    Mesh mesh = setup.mesh();
    IntegrationPoints points = setup.equations().points();
    List<Column<Integer>> columns =
        new ArrayList<>(
            List.of(
                integer("cell", cell -> cell),
                integer("element", cell -> cell / Mesh.CELLS_PER_ELEMENT),
                text("soil", cell -> setup.section().soils().get(mesh.soilOfCell(cell)).name()),
                real("x", cell -> points.x()[cell]),
                real("y", cell -> points.y()[cell]),
                real("area", cell -> points.weight()[cell]),
                reals(
                    "corner_x",
                    cell -> mesh.cellCorners(cell).stream().mapToDouble(Point::x).toArray()),
                reals(
                    "corner_y",
                    cell -> mesh.cellCorners(cell).stream().mapToDouble(Point::y).toArray())));
    for (Property property : Property.values()) {
      columns.add(real("mean_" + property.key(), cell -> setup.mean().get(property)[cell]));
    }
    return new Table<>("cells", columns);
  }
}
