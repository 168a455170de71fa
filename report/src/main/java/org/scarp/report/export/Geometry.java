package org.scarp.report.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scarp.fem.mesh.Mesh;
import org.scarp.files.Folder;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.model.key.BadInputException;
import org.scarp.report.export.Grid.Values;
import org.scarp.results.ResultFolder;
import org.scarp.results.dataset.StoredMesh;
import org.scarp.results.parquet.RowReader;
import org.scarp.results.parquet.StoredRow;

/**
 * A study's cells and, for finite elements, its mesh. The cells' corners begin with the mesh's
 * nodes, in their own numbering; the centres of the elements follow.
 */
final class Geometry {
  private final Map<Point, Integer> corners = new LinkedHashMap<>();
  private final List<Point> points = new ArrayList<>();
  private final StoredMesh mesh;
  private final List<int[]> elements;
  private final List<Cell> cells = new ArrayList<>();
  private final List<String> soils = new ArrayList<>();
  private final int nodeCount;

  private record Cell(int[] corners, int element, int soil, Map<Property, Double> means) {}

  /**
   * @throws BadInputException if the study has no section
   */
  Geometry(ResultFolder results) throws IOException {
    Folder study = results.root();
    mesh = StoredMesh.read(study);
    elements = mesh.elements();
    nodeCount = mesh.nodes().size();
    points.addAll(mesh.nodes());
    List<String> columns =
        new ArrayList<>(List.of("cell", "element", "soil", "corner_x", "corner_y"));
    Arrays.stream(Property.values()).map(Geometry::meanName).forEach(columns::add);
    new RowReader(study, "cells", columns).inOrderOf("cell", row -> add(study, row));
    if (cells.isEmpty()) {
      throw new BadInputException(
          study + " has no cells/ to export; a wedge or a custom model has no section");
    }
    if (cells.size() < mesh.cellCount()) {
      throw RowReader.incomplete(study, "cells");
    }
  }

  private static String meanName(Property property) {
    return "mean_" + property.key();
  }

  private void add(Folder study, StoredRow row) {
    double[] x = row.reals("corner_x").orElseThrow();
    double[] y = row.reals("corner_y").orElseThrow();
    int[] numbers = new int[x.length];
    int element = row.integer("element");
    if (element < 0) {
      Arrays.setAll(numbers, k -> number(new Point(x[k], y[k])));
    } else if (element >= elements.size()) {
      throw RowReader.incomplete(study, "elements");
    } else {
      // A cell's third corner is the centre of its element.
      if (cells.size() % Mesh.CELLS_PER_ELEMENT == 0) {
        points.add(new Point(x[2], y[2]));
      }
      int[] nodes = mesh.nodesOfCell(cells.size());
      numbers = new int[] {nodes[0], nodes[1], nodeCount + element, nodes[2]};
    }
    if (!soils.contains(row.text("soil"))) {
      soils.add(row.text("soil"));
    }
    Map<Property, Double> means = new EnumMap<>(Property.class);
    Arrays.stream(Property.values())
        .filter(each -> Property.BASIC.contains(each) || !row.isNull(meanName(each)))
        .forEach(each -> means.put(each, row.real(meanName(each))));
    cells.add(new Cell(numbers, element, soils.indexOf(row.text("soil")), means));
  }

  private int number(Point corner) {
    if (corners.putIfAbsent(corner, points.size()) == null) {
      points.add(corner);
    }
    return corners.getOrDefault(corner, -1);
  }

  boolean isMeshed() {
    return !elements.isEmpty();
  }

  /** By the number that stands for each in the grids. */
  List<String> soils() {
    return List.copyOf(soils);
  }

  /** The eight-node elements. */
  Grid mesh() {
    int[] soil = new int[elements.size()];
    cells.forEach(cell -> soil[cell.element] = cell.soil);
    return withSoils(Grid.ofElements(points.subList(0, nodeCount), elements), soil);
  }

  /** The cells, with their soils and mean values. */
  Grid cells() {
    Grid grid =
        withSoils(
            Grid.ofPolygons(points, cells.stream().map(Cell::corners).toList()),
            cells.stream().mapToInt(Cell::soil).toArray());
    for (Property property : cells.get(0).means.keySet()) {
      double[] means =
          cells.stream()
              .mapToDouble(cell -> cell.means.getOrDefault(property, Double.NaN))
              .toArray();
      grid.byCell(meanName(property), Values.of(means));
    }
    return grid;
  }

  /** The names are those of arrays, because not every reader takes an array of strings. */
  private Grid withSoils(Grid grid, int[] soil) {
    for (int i = 0; i < soils.size(); i++) {
      grid.ofTheWhole("soil " + i + ": " + soils.get(i), Values.of(new int[] {i}));
    }
    return grid.byCell("soil", Values.of(soil));
  }

  /** A vector by node, with its values at the elements' centres by their shape functions. */
  Values vectors(float[] ux, float[] uy) {
    double[] vectors = new double[3 * points.size()];
    for (int node = 0; node < nodeCount; node++) {
      vectors[3 * node] = ux[node];
      vectors[3 * node + 1] = uy[node];
    }
    for (int element = 0; element < elements.size(); element++) {
      for (int k = 0; k < 8; k++) {
        double shape = k < 4 ? -0.25 : 0.5;
        vectors[3 * (nodeCount + element)] += shape * ux[elements.get(element)[k]];
        vectors[3 * (nodeCount + element) + 1] += shape * uy[elements.get(element)[k]];
      }
    }
    return Values.of(3, vectors);
  }

  /** A mask by node. A centre is in it if at least half of its element's nodes are. */
  Values mask(boolean[] nodes) {
    IntStream own = IntStream.range(0, nodeCount).map(node -> nodes[node] ? 1 : 0);
    IntStream centres =
        elements.stream()
            .mapToInt(each -> Arrays.stream(each).filter(node -> nodes[node]).count() >= 4 ? 1 : 0);
    return Values.ofBytes(IntStream.concat(own, centres).toArray());
  }
}
