package org.scarp.model.study;

import java.util.List;
import java.util.stream.IntStream;
import org.scarp.sampler.refine.Remainder;

/**
 * The factor of safety at mean values on ever finer meshes, and its limit.
 *
 * @param steps from coarse to fine
 * @param low with {@code high}, the range of the limit; 0 if the falls do not shrink
 */
public record Convergence(List<Step> steps, double factor, double low, double high) {
  /** Of the logarithm of a factor. */
  private static final double SOLVER_NOISE = 7e-4;

  public record Step(double elementSize, int elements, double factor) {}

  public static Convergence of(List<Step> steps) {
    Remainder remainder =
        Remainder.after(
            IntStream.range(1, steps.size())
                .mapToObj(i -> StrictMath.log(steps.get(i - 1).factor / steps.get(i).factor))
                .toList(),
            SOLVER_NOISE);
    double finest = steps.get(steps.size() - 1).factor;
    return new Convergence(
        List.copyOf(steps),
        finest * StrictMath.exp(-remainder.likely()),
        finest * StrictMath.exp(-remainder.most()),
        finest * StrictMath.exp(-remainder.least()));
  }

  public Step finest() {
    return steps.get(steps.size() - 1);
  }

  /** Otherwise the factor is the finest mesh's, and only an upper limit. */
  public boolean settles() {
    return low > 0;
  }
}
