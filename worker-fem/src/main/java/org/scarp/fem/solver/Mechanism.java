package org.scarp.fem.solver;

/**
 * How a slope fails.
 *
 * @param inLengthUnits true for displacements; false for a velocity field whose fastest node is 1
 */
public record Mechanism(float[] ux, float[] uy, boolean inLengthUnits, SlidingBody body) {}
