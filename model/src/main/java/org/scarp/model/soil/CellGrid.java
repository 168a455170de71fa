package org.scarp.model.soil;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.fem.mesh.IntegrationPoints;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Point;
import org.scarp.lem.cell.Cells;
import org.scarp.model.site.RandomGroup;
import org.scarp.sampler.field.Cell;

/**
 * The cells that carry soil values, whichever worker made them.
 *
 * @param x with {@code y}, the point at which a cell's mean values are taken
 */
public record CellGrid(List<Cell> shapes, int[] soil, double[] x, double[] y, double[] area) {
  public static CellGrid of(Mesh mesh, IntegrationPoints points) {
    List<Cell> shapes =
        IntStream.range(0, mesh.cellCount())
            .mapToObj(mesh::cellCorners)
            .map(
                corners ->
                    new Cell(
                        corners.stream().mapToDouble(Point::x).toArray(),
                        corners.stream().mapToDouble(Point::y).toArray()))
            .toList();
    int[] soil = IntStream.range(0, mesh.cellCount()).map(mesh::soilOfCell).toArray();
    return new CellGrid(shapes, soil, points.x(), points.y(), points.weight());
  }

  public static CellGrid of(Cells cells) {
    return new CellGrid(
        cells.all().stream().map(cell -> new Cell(cell.x(), cell.y())).toList(),
        cells.all().stream().mapToInt(cell -> cell.soil()).toArray(),
        cells.all().stream().mapToDouble(cell -> cell.centreX()).toArray(),
        cells.all().stream().mapToDouble(cell -> cell.centreY()).toArray(),
        cells.all().stream().mapToDouble(cell -> cell.area()).toArray());
  }

  public int count() {
    return soil.length;
  }

  public int[] cellsOf(int wanted) {
    return IntStream.range(0, count()).filter(cell -> soil[cell] == wanted).toArray();
  }

  public int[] cellsOf(RandomGroup group) {
    return IntStream.range(0, count()).filter(cell -> group.drives(soil[cell])).toArray();
  }

  public List<Cell> shapesOf(int[] cells) {
    return Arrays.stream(cells).mapToObj(shapes::get).toList();
  }
}
