package org.scarp.sampler.system;

import java.util.List;
import org.scarp.sampler.estimate.Estimate;

/** The estimate for a system, and for each of its scenarios in the model's order. */
public record SystemEstimate(
    Estimate system, List<Scenario> scenarios, Correlations correlations) {}
