package org.scarp.sampler.field;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.scarp.sampler.math.StandardNormal;

/**
 * Distributions of a year's highest value. Each is a rising function of Gumbel's reduced variate.
 */
public final class Extremes {
  /** Beyond this shape the tail is too heavy for a standard deviation to mean much. */
  public static final double MOST_SHAPE = 0.4;

  /** A value that is passed with a probability of 1 over so many years, in any one year. */
  public record Return(double years, double value) {}

  private Extremes() {}

  /** F(h) = exp(−exp(−(h − location) / scale)). */
  public static Marginal gumbel(double location, double scale) {
    return generalized(location, scale, 0);
  }

  /**
   * The generalized extreme value distribution (Coles 2001, Eq. 3.2): a shape above 0 has a heavy
   * tail.
   */
  public static Marginal generalized(double location, double scale, double shape) {
    if (!(scale > 0 && shape <= MOST_SHAPE && Double.isFinite(location + scale + shape))) {
      throw new IllegalArgumentException(
          "the scale must be above 0, and the shape at most " + MOST_SHAPE);
    }
    return of(
        reduced ->
            location + scale * (shape == 0 ? reduced : StrictMath.expm1(shape * reduced) / shape));
  }

  /**
   * Straight on Gumbel paper between the entries, and beyond them.
   *
   * @param table two or more, rising in years from above 1, and in value
   */
  public static Marginal returnPeriods(List<Return> table) {
    double[] knots =
        table.stream().mapToDouble(each -> reduced(StrictMath.log1p(-1 / each.years))).toArray();
    return of(
        reduced -> {
          int next = 1;
          while (next < knots.length - 1 && knots[next] < reduced) {
            next++;
          }
          double from = table.get(next - 1).value;
          return from
              + (table.get(next).value - from)
                  * (reduced - knots[next - 1])
                  / (knots[next] - knots[next - 1]);
        });
  }

  private static Marginal of(DoubleUnaryOperator byReducedVariate) {
    return Marginal.Tabulated.of(
        z ->
            byReducedVariate.applyAsDouble(
                reduced(
                    z < 0
                        ? StrictMath.log(StandardNormal.cumulative(z))
                        : StrictMath.log1p(-StandardNormal.cumulative(-z)))));
  }

  private static double reduced(double logOfCumulative) {
    return -StrictMath.log(-logOfCumulative);
  }
}
