package org.scarp.sampler.estimate;

import java.util.Map;

/** The samples whose response lies above {@code from} and at or below {@code to}. */
public record Bin(double from, double to, long count, Map<String, Moments> measures) {}
