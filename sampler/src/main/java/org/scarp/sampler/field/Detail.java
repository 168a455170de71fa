package org.scarp.sampler.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.scarp.sampler.simd.Recurrence;

/**
 * Draws a field's values on other cells, given those on known ones. So finer cells get the weak
 * seams that coarse ones average away, and keep all else, such as what was measured.
 *
 * @param draw of the known values, and after them of the new ones
 * @param places by wanted cell, where its value stands among those
 */
public record Detail(int known, Recurrence draw, int[] places) {
  /**
   * Nearest in units of θ, and nearest in the section. In flat layers the first all lie in one row.
   */
  private static final int ALIKE = 14;

  private static final int BESIDE = 8;

  /** Each wanted cell takes the value of a known one. */
  static Detail copying(int known, int[] places) {
    return new Detail(
        known, new Recurrence(new int[0], new int[0][], new float[0][], new float[0]), places);
  }

  /** A wanted cell that is also a known one keeps its value. */
  static Detail ofAverages(
      List<Cell> known, List<Cell> wanted, Correlation correlation, double meanDeviation) {
    List<Cell> all = new ArrayList<>(known);
    Map<List<Double>, Integer> byCorners = new HashMap<>();
    IntStream.range(0, known.size())
        .forEach(cell -> byCorners.put(diagonal(known.get(cell)), cell));
    int[] places = new int[wanted.size()];
    for (int cell = 0; cell < places.length; cell++) {
      places[cell] = byCorners.getOrDefault(diagonal(wanted.get(cell)), all.size());
      if (places[cell] == all.size()) {
        all.add(wanted.get(cell));
      }
    }
    // A random order serves nearly as well as one from coarse to fine (Guinness 2018).
    int[] order = IntStream.range(0, all.size()).toArray();
    ArraySampler.shuffle(
        RandomSource.XO_SHI_RO_256_PP.create(1L), order, known.size(), order.length);
    int[] rank = new int[order.length];
    IntStream.range(0, order.length).forEach(place -> rank[order[place]] = place);

    Covariance covariance = CellCovariance.ofNested(all, correlation, meanDeviation);
    NearestPoints alike =
        new NearestPoints(positions(covariance, 0), positions(covariance, 1), rank);
    NearestPoints beside =
        new NearestPoints(
            all.stream().mapToDouble(Cell::centreX).toArray(),
            all.stream().mapToDouble(Cell::centreY).toArray(),
            rank);
    return new Detail(
        known.size(),
        Vecchia.draw(
            covariance,
            order,
            place ->
                place < known.size()
                    ? new int[0]
                    : IntStream.concat(
                            Arrays.stream(alike.before(order[place], ALIKE)),
                            Arrays.stream(beside.before(order[place], BESIDE)))
                        .distinct()
                        .sorted()
                        .toArray()),
        places);
  }

  private static List<Double> diagonal(Cell cell) {
    return List.of(cell.x()[0], cell.y()[0], cell.x()[2], cell.y()[2]);
  }

  private static double[] positions(Covariance covariance, int axis) {
    return IntStream.range(0, covariance.size())
        .mapToDouble(i -> covariance.position(i, axis))
        .toArray();
  }

  /**
   * The wanted values of correlated fields, by field and cell.
   *
   * @param mixing as in {@link CorrelatedFields}
   */
  public float[][] given(float[][] values, double[][] mixing, long seed) {
    int count = Math.max(known, draw.order().length);
    float[][] all =
        Arrays.stream(values)
            .map(field -> Arrays.copyOf(Arrays.copyOf(field, known), count))
            .toArray(float[][]::new);
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(seed));
    for (int place = known; place < count; place++) {
      int cell = draw.order()[place];
      for (int source = 0; source < mixing[0].length; source++) {
        double noise = draw.scale()[cell] * normal.sample();
        for (int field = 0; field < all.length; field++) {
          all[field][cell] += (float) (mixing[field][source] * noise);
        }
      }
      for (float[] field : all) {
        for (int k = 0; k < draw.earlier()[cell].length; k++) {
          field[cell] += draw.weights()[cell][k] * field[draw.earlier()[cell][k]];
        }
      }
    }
    float[][] wanted = new float[all.length][places.length];
    for (int field = 0; field < all.length; field++) {
      for (int cell = 0; cell < places.length; cell++) {
        wanted[field][cell] = all[field][places[cell]];
      }
    }
    return wanted;
  }
}
