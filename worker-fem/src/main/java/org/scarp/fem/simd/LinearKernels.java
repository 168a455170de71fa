package org.scarp.fem.simd;

import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.PanelFactor;

/** Linear operations on all lanes. An element's strains or stresses are three numbers a point. */
public interface LinearKernels {
  /** x = K⁻¹x. The spare entry is cleared. */
  void solve(PanelFactor factor, double[] x);

  /** strain = B·u, for one element. */
  void strain(Equations equations, int element, double[] u, double[] strain);

  /** force += Σ w Bᵀ·stress, for one element. */
  void addForce(Equations equations, int element, double[] stress, double[] force);

  /** Per lane, a·b. */
  void dot(double[] a, double[] b, double[] result);

  /** Per lane, x += factor·v. */
  void addScaled(double[] x, double[] factor, double[] v);

  /** Per lane, max |u − old| / max |u|; then old = u. */
  void relativeChange(double[] u, double[] old, double[] result);
}
