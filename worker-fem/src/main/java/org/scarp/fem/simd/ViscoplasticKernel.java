package org.scarp.fem.simd;

/** One time step of viscoplastic flow, for one cell in all lanes. */
public interface ViscoplasticKernel {
  /**
   * Replaces the cell's strain, among its element's, by the stress that flow has relieved so far.
   */
  void flow(ViscoplasticState state, int cell, double[] strainThenRelief);
}
