package org.scarp.model.analysis;

import java.util.List;
import java.util.Optional;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.refine.Correction;
import org.scarp.sampler.system.Pnet;
import org.scarp.sampler.system.Scenario;

/**
 * What an analysis found. Only the generalized method finds scenarios and their representatives.
 */
public record Findings(
    Estimate estimate,
    List<Scenario> scenarios,
    List<Pnet.Representative> representatives,
    Optional<Refined> refined) {
  /** The probability on the first mesh, and what took it to that of the estimate. */
  public record Refined(Probability onMesh, Correction correction) {}

  public Findings(
      Estimate estimate, List<Scenario> scenarios, List<Pnet.Representative> representatives) {
    this(estimate, scenarios, representatives, Optional.empty());
  }

  Findings corrected(Correction correction) {
    return new Findings(
        correction.applyTo(estimate),
        scenarios,
        representatives,
        Optional.of(new Refined(estimate.probability(), correction)));
  }
}
