package org.scarp.model.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.CellValues;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.site.Edition;
import org.scarp.model.site.FieldSpec;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.RandomGroup;
import org.scarp.model.site.Site;
import org.scarp.sampler.field.Decomposition;
import org.scarp.sampler.field.GaussianFields;

/**
 * The map from a point of standard normal space to soil properties per cell, and back for
 * gradients.
 */
public record SoilFields(CellValues mean, List<FieldBlock> blocks, int dimension) {

  /** Soil values, with the Gaussian values behind them by block, row and cell. */
  public record Drawn(CellValues soil, float[][][] gaussian) {}

  /** The derivatives by each cell's properties, of the realizations that have them. */
  public interface Gradients {
    @Nullable CellValues of(int realization);
  }

  /** As the study states them, before any measurement. */
  public static CellValues meanValues(Site site, CellGrid grid) {
    double[] groundLevel = Arrays.stream(grid.x()).map(site.section().ground()::levelAt).toArray();
    return CellValues.of(
        site.properties(),
        property ->
            IntStream.range(0, grid.count())
                .mapToDouble(
                    cell ->
                        property.clamp(
                            site.materials()
                                .get(grid.soil()[cell])
                                .get(property)
                                .meanAt(groundLevel[cell], grid.y()[cell])))
                .toArray());
  }

  /**
   * Builds the fields, conditioned on any measurements.
   *
   * @param shape gives the distribution that is drawn from, for each that the study states
   */
  public static SoilFields of(Site site, CellGrid grid, UnaryOperator<Quantity> shape) {
    List<FieldBlock> blocks = new ArrayList<>();
    int offset = 0;
    for (RandomGroup group : site.randomGroups()) {
      int[] cells = grid.cellsOf(group);
      // A soil that was too thin to keep has no cells.
      if (cells.length > 0) {
        GaussianFields fields = Evidence.of(site, group, shape).fields(grid.shapesOf(cells));
        blocks.add(
            new FieldBlock(
                cells,
                FieldBlock.driven(site, grid, cells, group.uses(), shape),
                fields,
                group.mixing().length,
                offset));
        offset += fields.dimension();
      }
    }
    return new SoilFields(meanValues(site, grid), List.copyOf(blocks), offset);
  }

  /** What a quantity's trend adds to its mean in each of these cells. */
  public static double[] rises(Site site, CellGrid grid, int[] cells, Quantity quantity) {
    Polyline ground = site.section().ground();
    return Arrays.stream(cells)
        .mapToDouble(cell -> quantity.riseAt(ground.levelAt(grid.x()[cell]), grid.y()[cell]))
        .toArray();
  }

  static void requireFit(Site site, CellGrid grid) {
    if (site.edition() != Edition.FIRST) {
      List<BadKeyException.Fault> faults = Trends.faults(site, grid);
      if (!faults.isEmpty()) {
        throw new BadKeyException(faults);
      }
    }

    for (RandomGroup group : site.randomGroups()) {
      int cells = grid.cellsOf(group).length;
      FieldSpec field = group.field();
      if (field != null && field.layerThickness() == 0 && !field.decomposition().canTake(cells)) {
        throw new BadKeyException(
            group.key() + ".field.decomposition",
            "a dense matrix is limited to "
                + Decomposition.MAX_DENSE
                + " cells, and this soil has "
                + cells
                + "; leave the key out");
      }
    }
  }

  /** No fewer than the variables that {@link #of} would use, without building a field. */
  public static int mostVariables(Site site, CellGrid grid) {
    int variables = Evidence.all(site).stream().mapToInt(Evidence::furtherVariables).sum();
    for (RandomGroup group : site.randomGroups()) {
      FieldSpec field = group.field();
      double values =
          field == null
              ? 1
              : Math.min(
                  grid.cellsOf(group).length,
                  Math.ceil(site.section().thickness() / field.layerThickness()));
      variables += group.mixing()[0].length * (int) values;
    }
    return variables;
  }

  /** The properties that are random in some soil. */
  public Set<Property> randomProperties() {
    return blocks.stream()
        .flatMap(block -> block.driven().stream())
        .map(driven -> driven.use().property())
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Property.class)));
  }

  /** A value outside its property's range is moved to the nearest end of it. */
  public List<Drawn> draw(List<double[]> points) {
    Set<Property> random = randomProperties();
    List<Drawn> drawn =
        Stream.generate(
                () ->
                    new Drawn(
                        mean.withCopiesOf(random),
                        blocks.stream()
                            .map(block -> new float[block.rows()][])
                            .toArray(float[][][]::new)))
            .limit(points.size())
            .toList();
    for (int b = 0; b < blocks.size(); b++) {
      FieldBlock block = blocks.get(b);
      float[][][] z = block.fields().generate(points, block.offset());
      for (int p = 0; p < points.size(); p++) {
        for (int row = 0; row < z.length; row++) {
          drawn.get(p).gaussian[b][row] = z[row][p];
        }
        block.transform(drawn.get(p).gaussian[b], drawn.get(p).soil);
      }
    }
    return drawn;
  }

  /**
   * The chain rule: per realization its gradient by the variables, or null if it has none by the
   * cells.
   */
  public List<double @Nullable []> pullBack(List<Drawn> drawn, Gradients gradients) {
    Map<Integer, CellValues> graded = new TreeMap<>();
    for (int i = 0; i < drawn.size(); i++) {
      graded.compute(i, (place, absent) -> gradients.of(place));
    }
    double[][] byVariable = new double[graded.size()][dimension];
    for (int b = 0; b < blocks.size() && !graded.isEmpty(); b++) {
      FieldBlock block = blocks.get(b);
      for (int k = 0; k < block.rows(); k++) {
        List<double[]> byCell = new ArrayList<>();
        for (Map.Entry<Integer, CellValues> gradient : graded.entrySet()) {
          Drawn each = drawn.get(gradient.getKey());
          byCell.add(block.byGaussian(k, each.gaussian[b][k], each.soil, gradient.getValue()));
        }
        block.fields().pullBack(k, byCell.toArray(double[][]::new), byVariable, block.offset());
      }
    }
    List<double @Nullable []> pulled = new ArrayList<>();
    for (int i = 0, next = 0; i < drawn.size(); i++) {
      pulled.add(graded.containsKey(i) ? byVariable[next++] : null);
    }
    return pulled;
  }
}
