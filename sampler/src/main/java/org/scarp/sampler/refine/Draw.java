package org.scarp.sampler.refine;

/**
 * A realization near failure, solved on the first mesh.
 *
 * @param number among all that were drawn
 * @param margin the logarithm of its response over the target
 * @param gradient of the response
 * @param steepness the length of the margin's gradient
 * @param chance uniform from 0 to 1, for its selection
 */
record Draw(
    int number,
    double[] point,
    double response,
    double margin,
    double[] gradient,
    double steepness,
    double likelihoodRatio,
    double chance) {}
