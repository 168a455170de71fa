package org.scarp.sampler.refine;

/**
 * One realization, solved on a mesh and on the next coarser one.
 *
 * @param step of the finer mesh, where the first is 0
 * @param draw tells the same realization at other steps
 * @param weight its share among those of its step
 * @param first with {@code coarse} and {@code fine}, its response on the first mesh and on these
 *     two
 */
public record Pair(int step, int draw, double weight, double first, double coarse, double fine) {
  double fallBefore() {
    return StrictMath.log(first / coarse);
  }

  double fall() {
    return StrictMath.log(first / fine);
  }
}
