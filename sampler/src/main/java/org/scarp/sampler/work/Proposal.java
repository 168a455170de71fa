package org.scarp.sampler.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scarp.sampler.math.Reproducible;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;

/** Where independent draws come from. */
public sealed interface Proposal
    permits Proposal.Prior,
        Proposal.LatinHypercube,
        Proposal.Wide,
        Proposal.Origin,
        Proposal.Pinned,
        Mixture {
  /** The draws with these numbers; each depends on its number alone. */
  List<double[]> draw(Stage stage, int first, int count, int dimension);

  /** What it takes to make the draw with this number again. */
  default Source source(Stage stage, int number) {
    return new Source.Drawn(this);
  }

  /** Per point, the prior density over this proposal's. */
  default double[] likelihoodRatios(List<double[]> points) {
    double[] ones = new double[points.size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Independent standard normal variables. */
  record Prior() implements Proposal {
    @Override
    public List<double[]> draw(Stage stage, int first, int count, int dimension) {
      return IntStream.range(first, first + count)
          .mapToObj(i -> normals(stage.stream(i, 0), dimension))
          .toList();
    }

    static double[] normals(UniformRandomProvider random, int count) {
      ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
      double[] values = new double[count];
      for (int i = 0; i < count; i++) {
        values[i] = normal.sample();
      }
      return values;
    }
  }

  /** The prior, with every variable stratified within each independent block of draws. */
  record LatinHypercube() implements Proposal {
    public static final int BLOCK = 100;

    @Override
    public List<double[]> draw(Stage stage, int first, int count, int dimension) {
      List<double[]> points = new ArrayList<>();
      for (int block = first / BLOCK; block * BLOCK < first + count; block++) {
        int[][] strata = strata(stage.stream(Stage.Purpose.STRATA, block), dimension);
        for (int i = Math.max(first, block * BLOCK);
            i < Math.min(first + count, (block + 1) * BLOCK);
            i++) {
          UniformRandomProvider random = stage.stream(i, 0);
          double[] point = new double[dimension];
          for (int k = 0; k < dimension; k++) {
            double probability = (strata[k][i % BLOCK] + random.nextDouble()) / BLOCK;
            point[k] =
                StandardNormal.quantile(
                    Math.max(0x1p-60, Math.min(Math.nextDown(1.0), probability)));
          }
          points.add(point);
        }
      }
      return points;
    }

    private static int[][] strata(UniformRandomProvider random, int dimension) {
      int[][] strata = new int[dimension][];
      Arrays.setAll(strata, k -> ArraySampler.shuffle(random, IntStream.range(0, BLOCK).toArray()));
      return strata;
    }
  }

  /** Normal variables of such a deviation that points lie at about a reliability index of 5. */
  record Wide() implements Proposal {
    /** No variable goes further, since no probability of note lies there, and a model may balk. */
    private static final double REACH = 7;

    private static double deviation(int dimension) {
      return Math.sqrt(1 + 25.0 / dimension);
    }

    @Override
    public List<double[]> draw(Stage stage, int first, int count, int dimension) {
      return IntStream.range(first, first + count)
          .mapToObj(
              i ->
                  ZigguratSampler.NormalizedGaussian.of(stage.stream(i, 0))
                      .samples()
                      .map(normal -> deviation(dimension) * normal)
                      .filter(x -> Math.abs(x) < REACH)
                      .limit(dimension)
                      .toArray())
          .toList();
    }

    @Override
    public double[] likelihoodRatios(List<double[]> points) {
      return points.stream().mapToDouble(Wide::likelihoodRatio).toArray();
    }

    private static double likelihoodRatio(double[] point) {
      double deviation = deviation(point.length);
      double kept = 1 - 2 * StandardNormal.cumulative(-REACH / deviation);
      return StrictMath.pow(kept * deviation, point.length)
          * Reproducible.exp(Vectors.dot(point, point) * (1 / (deviation * deviation) - 1) / 2);
    }
  }

  /** The point where every variable is zero. */
  record Origin() implements Proposal {
    @Override
    public List<double[]> draw(Stage stage, int first, int count, int dimension) {
      return Collections.nCopies(count, new double[dimension]);
    }
  }

  /**
   * Another proposal, given one variable.
   *
   * @param free it must draw that variable as the prior does
   */
  record Pinned(Proposal free, int variable, double score) implements Proposal {
    @Override
    public List<double[]> draw(Stage stage, int first, int count, int dimension) {
      return free.draw(stage, first, count, dimension).stream()
          .map(point -> Vectors.with(point, variable, score))
          .toList();
    }

    @Override
    public double[] likelihoodRatios(List<double[]> points) {
      return free.likelihoodRatios(points);
    }
  }
}
