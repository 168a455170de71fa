package org.scarp.sampler.system;

import java.util.ArrayList;
import java.util.List;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.work.Leads;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Recorder;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Work;

/** Cuts all work into slices, and keeps the indicators as a store of results would. */
public final class SlicingRunner implements Runner, Recorder {
  private final LimitState model;
  private final int parts;
  private final List<Indicator> indicators = new ArrayList<>();

  public SlicingRunner(LimitState model, int parts) {
    this.model = model;
    this.parts = parts;
  }

  @Override
  public Outcome run(Work work) {
    return Outcome.join(work.split(parts).stream().map(part -> part.run(model, this)).toList());
  }

  @Override
  public Leads leads() {
    return Leads.of(model);
  }

  @Override
  public void realization(Realization realization) {}

  @Override
  public void indicator(Indicator indicator) {
    indicators.add(indicator);
  }

  public List<Indicator> rows(Level level) {
    return indicators.stream().filter(row -> row.stage().equals(level.stage())).toList();
  }

  /** The sum of weight times likelihood ratio over the rows that failed at the target. */
  public double storedProbability(Estimate estimate) {
    return estimate.levels().stream()
        .flatMapToDouble(
            level ->
                rows(level).stream()
                    .filter(Indicator::failedAtTarget)
                    .mapToDouble(row -> level.weight() * row.sample().likelihoodRatio()))
        .sum();
  }
}
