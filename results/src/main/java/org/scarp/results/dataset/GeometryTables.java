package org.scarp.results.dataset;

import static org.scarp.results.parquet.Column.integer;
import static org.scarp.results.parquet.Column.integers;
import static org.scarp.results.parquet.Column.optionalInteger;
import static org.scarp.results.parquet.Column.optionalReals;
import static org.scarp.results.parquet.Column.real;
import static org.scarp.results.parquet.Column.reals;
import static org.scarp.results.parquet.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.model.soil.CellGrid;
import org.scarp.model.study.SolvedSection;
import org.scarp.results.parquet.Column;
import org.scarp.results.parquet.ParquetTable;

/** The columns that say where things are: the mesh, the cells and slip surfaces. */
final class GeometryTables {
  private GeometryTables() {}

  static ParquetTable<Integer> nodes(Mesh mesh) {
    return new ParquetTable<>(
        "nodes",
        List.of(
            integer("node", node -> node),
            real("x", node -> mesh.x()[node]),
            real("y", node -> mesh.y()[node])));
  }

  static ParquetTable<Integer> elements(Mesh mesh, Section section) {
    return new ParquetTable<>(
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

  static ParquetTable<Integer> cells(SolvedSection solved) {
    CellGrid grid = solved.grid();
    boolean meshed = solved.mesh().isPresent();
    List<Column<Integer>> columns =
        new ArrayList<>(
            List.of(
                integer("cell", cell -> cell),
                optionalInteger(
                    "element",
                    cell -> meshed ? Optional.of(cell / Mesh.CELLS_PER_ELEMENT) : Optional.empty()),
                text("soil", cell -> solved.section().soils().get(grid.soil()[cell]).name()),
                real("x", cell -> grid.x()[cell]),
                real("y", cell -> grid.y()[cell]),
                real("area", cell -> grid.area()[cell]),
                reals("corner_x", cell -> grid.shapes().get(cell).x()),
                reals("corner_y", cell -> grid.shapes().get(cell).y())));
    for (Property property : solved.mean().soil().properties()) {
      columns.add(real("mean_" + property.key(), cell -> solved.mean().soil().get(property)[cell]));
    }
    return new ParquetTable<>("cells", columns);
  }

  /** Null where a row has no surface, and the circle's figures where it is no circle. */
  static <R> List<Column<R>> surface(
      Function<R, Optional<SlipSurface>> surface, Function<R, List<Point>> line) {
    Function<R, Optional<Arc>> arc =
        row -> surface.apply(row).filter(Arc.class::isInstance).map(Arc.class::cast);
    return List.of(
        real("centre_x", row -> arc.apply(row).map(each -> each.centre().x()).orElse(Double.NaN)),
        real("centre_y", row -> arc.apply(row).map(each -> each.centre().y()).orElse(Double.NaN)),
        real("radius", row -> arc.apply(row).map(Arc::radius).orElse(Double.NaN)),
        optionalReals("surface_x", row -> coordinates(line.apply(row), Point::x)),
        optionalReals("surface_y", row -> coordinates(line.apply(row), Point::y)));
  }

  private static Optional<double[]> coordinates(List<Point> line, ToDoubleFunction<Point> axis) {
    return line.isEmpty()
        ? Optional.empty()
        : Optional.of(line.stream().mapToDouble(axis).toArray());
  }
}
