package org.scarp.model.analysis;

import java.util.List;

/**
 * How far a study has been taken, so that an extended one repeats its earlier rounds.
 *
 * @param targetCovs every target that it has had, falling
 * @param repeatsBegun the repeats that it had begun before its last extension
 */
public record Extent(List<Double> targetCovs, int repeatsBegun) {}
