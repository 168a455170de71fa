package org.scarp.sampler.field;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.scarp.sampler.math.Reproducible;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;

/** A distribution, as the rising map Ψ from a standard normal variable to its values. */
public sealed interface Marginal {
  double mean();

  double standardDeviation();

  double at(double z);

  /** The same for a whole field, to the precision of its values. */
  default double[] at(float[] z) {
    double[] values = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      values[i] = at(z[i]);
    }
    return values;
  }

  /** dΨ/dz. */
  double slopeAt(double z);

  /** The z at which it has this value, from −9 to 9. */
  default double scoreOf(double value) {
    double low = -9;
    double high = 9;
    for (int i = 0; i < 40; i++) {
      double z = (low + high) / 2;
      if (at(z) < value) {
        low = z;
      } else {
        high = z;
      }
    }
    return low;
  }

  /** The normal distribution. */
  record Normal(double mean, double standardDeviation) implements Marginal {
    public Normal {
      requireMoments(mean, standardDeviation);
    }

    @Override
    public double at(double z) {
      return mean + standardDeviation * z;
    }

    @Override
    public double slopeAt(double z) {
      return standardDeviation;
    }
  }

  /** van den Eijnden and Hicks (2017), Eq. 3. */
  record Lognormal(double mean, double standardDeviation, double logMean, double logDeviation)
      implements Marginal {
    public Lognormal {
      requireMoments(mean, standardDeviation);
      require(mean > 0, "the mean of a lognormal distribution must be above 0");
    }

    @Override
    public double at(double z) {
      return Reproducible.exp(logMean + logDeviation * z);
    }

    @Override
    public double[] at(float[] z) {
      double[] values = new double[z.length];
      for (int i = 0; i < z.length; i++) {
        values[i] = logDeviation * z[i];
      }
      Reproducible.expInPlace(values, Reproducible.exp(logMean));
      return values;
    }

    @Override
    public double slopeAt(double z) {
      return logDeviation * at(z);
    }
  }

  /** This distribution, or a table of it where that is quicker. */
  default Marginal tabulated() {
    return this;
  }

  /** Another distribution, moved to this mean and stretched about it. */
  record Moved(Marginal shape, double mean, double stretch) implements Marginal {
    @Override
    public double standardDeviation() {
      return Math.abs(stretch) * shape.standardDeviation();
    }

    @Override
    public double at(double z) {
      return mean + stretch * (shape.at(z) - shape.mean());
    }

    @Override
    public double slopeAt(double z) {
      return stretch * shape.slopeAt(z);
    }
  }

  /** A bounded distribution, whose quantiles are too slow to find for every cell of every field. */
  record Bounded(ContinuousDistribution standard, double offset, double scale) implements Marginal {
    @Override
    public double mean() {
      return offset + scale * standard.getMean();
    }

    @Override
    public double standardDeviation() {
      return scale * Math.sqrt(standard.getVariance());
    }

    @Override
    public double at(double z) {
      double tail = StandardNormal.cumulative(-Math.min(Math.abs(z), Tabulated.REACH));
      return offset
          + scale
              * (z < 0
                  ? standard.inverseCumulativeProbability(tail)
                  : standard.inverseSurvivalProbability(tail));
    }

    @Override
    public double slopeAt(double z) {
      double step = 0.5 / Tabulated.STEPS_PER_UNIT;
      return (at(z + step) - at(z - step)) * Tabulated.STEPS_PER_UNIT;
    }

    @Override
    public Marginal tabulated() {
      return new Tabulated(mean(), standardDeviation(), Tabulated.tableOf(this::at));
    }
  }

  /** Quantiles at even steps of z, and straight between them. */
  record Tabulated(double mean, double standardDeviation, double[] table) implements Marginal {
    private static final int REACH = 10;
    private static final int STEPS_PER_UNIT = 256;

    private static double score(int index) {
      return (double) index / STEPS_PER_UNIT - REACH;
    }

    private static double[] tableOf(DoubleUnaryOperator quantile) {
      return IntStream.rangeClosed(0, 2 * REACH * STEPS_PER_UNIT)
          .mapToDouble(i -> quantile.applyAsDouble(score(i)))
          .toArray();
    }

    /** With the moments that these quantiles give. */
    static Tabulated of(DoubleUnaryOperator quantile) {
      double[] table = tableOf(quantile);
      double[] weights = Vectors.times(1.0 / STEPS_PER_UNIT, tableOf(StandardNormal::density));
      double mean = Vectors.dot(table, weights);
      double[] squares =
          Arrays.stream(table).map(value -> (value - mean) * (value - mean)).toArray();
      return new Tabulated(mean, Math.sqrt(Vectors.dot(squares, weights)), table);
    }

    @Override
    public double at(double z) {
      double place = place(z);
      int i = (int) place;
      return table[i] + (place - i) * (table[i + 1] - table[i]);
    }

    @Override
    public double slopeAt(double z) {
      int i = (int) place(z);
      return (table[i + 1] - table[i]) * STEPS_PER_UNIT;
    }

    private double place(double z) {
      return Math.max(0, Math.min(Math.nextDown(table.length - 1.0), (z + REACH) * STEPS_PER_UNIT));
    }
  }

  /** The moments are those of the value, not of its logarithm. */
  static Marginal lognormal(double mean, double standardDeviation) {
    double cov = standardDeviation / mean;
    double logVariance = StrictMath.log1p(cov * cov);
    return new Lognormal(
        mean, standardDeviation, StrictMath.log(mean) - logVariance / 2, Math.sqrt(logVariance));
  }

  /** The moments are those of the normal distribution before it is cut. */
  static Marginal truncatedNormal(double mean, double standardDeviation, double min, double max) {
    requireMoments(mean, standardDeviation);
    require(
        standardDeviation > 0 && min < max,
        "a truncated normal distribution needs a deviation, and a min below its max");
    return new Bounded(TruncatedNormalDistribution.of(mean, standardDeviation, min, max), 0, 1);
  }

  static Marginal uniform(double min, double max) {
    require(
        min < max && Double.isFinite(max - min),
        "a uniform distribution needs a finite min below its max");
    return new Bounded(UniformContinuousDistribution.of(0, 1), min, max - min);
  }

  /** Needs a variance below (mean − min)(max − mean). */
  static Marginal beta(double mean, double standardDeviation, double min, double max) {
    requireMoments(mean, standardDeviation);
    require(
        min < mean
            && standardDeviation > 0
            && Double.isFinite(max - min)
            && standardDeviation * standardDeviation < (mean - min) * (max - mean),
        "a beta distribution needs a mean between finite bounds, and a variance below (mean - min)(max - mean)");
    double fraction = (mean - min) / (max - min);
    double shapeSum = (mean - min) * (max - mean) / (standardDeviation * standardDeviation) - 1;
    return new Bounded(
        BetaDistribution.of(fraction * shapeSum, (1 - fraction) * shapeSum), min, max - min);
  }

  private static void requireMoments(double mean, double standardDeviation) {
    require(
        Double.isFinite(mean + standardDeviation) && standardDeviation >= 0,
        "the mean must be finite, and the standard deviation finite and at least 0");
  }

  private static void require(boolean possible, String rule) {
    if (!possible) {
      throw new IllegalArgumentException(rule);
    }
  }
}
