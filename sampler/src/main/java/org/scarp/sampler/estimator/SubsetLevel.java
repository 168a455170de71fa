package org.scarp.sampler.estimator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Sample;
import org.scarp.sampler.work.State;

/**
 * The samples of one level, judged at its threshold.
 *
 * @param failed those that fail at the threshold, repeated states included
 * @param given the probability of the subset that the level samples
 */
record SubsetLevel(Outcome outcome, double threshold, List<Sample> failed, double given) {
  int trials() {
    return outcome.samples().size();
  }

  int failures() {
    return failed.size();
  }

  /** As counted, never the nominal p0. */
  double probability() {
    return given * failures() / trials();
  }

  /** The state of each failed sample. */
  List<State> failedStates() {
    Map<Long, State> kept = new HashMap<>();
    outcome.kept().forEach(state -> kept.putIfAbsent(state.verdict().realization(), state));
    return failed.stream()
        .map(sample -> Objects.requireNonNull(kept.get(sample.verdict().realization())))
        .toList();
  }
}
