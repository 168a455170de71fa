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
    Optional<Refined> refined,
    Insights insights) {
  /** The probability on the first mesh, and what took it to that of the estimate. */
  public record Refined(Probability onMesh, Correction correction) {}

  public Findings(
      Estimate estimate, List<Scenario> scenarios, List<Pnet.Representative> representatives) {
    this(estimate, scenarios, representatives, Optional.empty(), Insights.NONE);
  }

  public Findings with(Estimate other) {
    return new Findings(other, scenarios, representatives, refined, insights);
  }

  public Findings with(Insights other) {
    return new Findings(estimate, scenarios, representatives, refined, other);
  }

  /** With an estimate for the slope itself, in place of its own for the first mesh. */
  public Findings refinedTo(Estimate limit, Correction correction) {
    return new Findings(
        limit,
        scenarios,
        representatives,
        Optional.of(new Refined(estimate.probability(), correction)),
        insights);
  }
}
