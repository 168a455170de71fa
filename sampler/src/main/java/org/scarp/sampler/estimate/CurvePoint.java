package org.scarp.sampler.estimate;

/** One point of the exceedance curve: the probability of a response at or below a threshold. */
public record CurvePoint(double threshold, Probability probability) {}
