package org.scarp.fem.simd;

/** The two pointwise halves of an iteration of the bounds solver, for one cell in all lanes. */
public interface BoundsKernels {
  /** Projects z onto the yield set, giving s, and puts z − 2s in the element's stresses. */
  void project(BoundsState state, int cell, double[] stress);

  /** Forms the balanced stress σ = Dε − (z − 2s), adds to the sums, and moves z toward σ − s. */
  void update(BoundsState state, int cell, double[] strain);
}
