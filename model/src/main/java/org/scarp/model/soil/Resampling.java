package org.scarp.model.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.GeometryItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.scarp.ground.CellValues;
import org.scarp.ground.Property;
import org.scarp.model.site.RandomGroup;
import org.scarp.model.site.Site;
import org.scarp.sampler.field.Cell;

/**
 * Carries soil values from the cells that they were drawn on to other cells of the same site. Each
 * of those takes the Gaussian value of the cell that its centre lies in, and its own depth's
 * distribution. So it gets no finer detail than was drawn.
 */
public final class Resampling {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final CellValues mean;
  private final Set<Property> random;
  private final List<FieldBlock> blocks = new ArrayList<>();

  /** By block and other cell, the place of its source among the block's own cells. */
  private final List<int[]> sources = new ArrayList<>();

  public Resampling(Site site, SoilFields fields, CellGrid own, CellGrid other) {
    mean = SoilFields.meanValues(site, other);
    random = fields.randomProperties();
    for (FieldBlock block : fields.blocks()) {
      List<RandomGroup.Use> uses = block.driven().stream().map(FieldBlock.Driven::use).toList();
      int[] cells =
          IntStream.range(0, other.count())
              .filter(cell -> uses.stream().anyMatch(use -> use.soil() == other.soil()[cell]))
              .toArray();
      blocks.add(
          new FieldBlock(
              cells,
              FieldBlock.driven(site, other, cells, uses, UnaryOperator.identity()),
              block.fields(),
              block.rows(),
              block.offset()));
      sources.add(nearest(own.shapesOf(block.cells()), other, cells));
    }
  }

  private static int[] nearest(List<Cell> shapes, CellGrid other, int[] cells) {
    STRtree index = new STRtree();
    for (int place = 0; place < shapes.size(); place++) {
      Cell shape = shapes.get(place);
      Geometry outline =
          FACTORY
              .createMultiPointFromCoords(
                  IntStream.range(0, shape.x().length)
                      .mapToObj(k -> new Coordinate(shape.x()[k], shape.y()[k]))
                      .toArray(Coordinate[]::new))
              .convexHull();
      outline.setUserData(place);
      index.insert(outline.getEnvelopeInternal(), outline);
    }
    return Arrays.stream(cells)
        .mapToObj(cell -> FACTORY.createPoint(new Coordinate(other.x()[cell], other.y()[cell])))
        .map(
            centre ->
                (Geometry)
                    index.nearestNeighbour(
                        centre.getEnvelopeInternal(), centre, new GeometryItemDistance()))
        .mapToInt(outline -> (Integer) outline.getUserData())
        .toArray();
  }

  public CellValues of(SoilFields.Drawn drawn) {
    CellValues soil = mean.withCopiesOf(random);
    for (int b = 0; b < blocks.size(); b++) {
      int[] source = sources.get(b);
      float[][] z = new float[blocks.get(b).rows()][source.length];
      for (int row = 0; row < z.length; row++) {
        for (int i = 0; i < source.length; i++) {
          z[row][i] = drawn.gaussian()[b][row][source[i]];
        }
      }
      blocks.get(b).transform(z, soil);
    }
    return soil;
  }
}
