package org.scarp.sampler.work;

import java.util.List;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;

/**
 * A direction in standard normal space along which the response changes in a known way: a step s
 * multiplies it by exp(rate·s), wherever it starts. So one solve tells all of a line.
 *
 * @param direction of unit length
 */
public record Line(double[] direction, double rate) {
  /** A line that starts to fail further out than this carries no probability of note. */
  private static final double FARTHEST = 12;

  /** The response of a limit state that has a line. */
  public interface Scalable extends Response {
    /** That at the point of its line where it is so many times as large. */
    Response times(double factor);
  }

  /**
   * A draw among the failures of one line.
   *
   * @param probability that of all of them
   * @param step to it from the point that was solved
   */
  record Failure(double probability, double step) {}

  /** Any point of its line may be a close call, so the one that is solved is solved to the end. */
  public static Question question(boolean gradient) {
    return new Question(List.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, gradient);
  }

  public double[] from(double[] point, double step) {
    return Vectors.combine(1, point, step, direction);
  }

  public Response after(Response solved, double step) {
    return ((Scalable) solved).times(StrictMath.exp(rate * step));
  }

  /** The part of a point that is square to it. */
  double[] across(double[] point) {
    return from(point, -Vectors.dot(point, direction));
  }

  /**
   * @param uniform from 0 to 1; it chooses the failure
   */
  Failure failure(double[] point, Response solved, double target, double uniform) {
    double along = Vectors.dot(point, direction);
    double limit = along + StrictMath.log(target / solved.bracket().value()) / rate;
    if (limit < -FARTHEST) {
      return new Failure(1, 0);
    }
    // A check without an answer counts as failed all along its line.
    double probability = Double.isNaN(limit) ? 1 : StandardNormal.cumulative(limit);
    return new Failure(
        probability, StandardNormal.quantile(probability * (1e-12 + (1 - 1e-9) * uniform)) - along);
  }
}
