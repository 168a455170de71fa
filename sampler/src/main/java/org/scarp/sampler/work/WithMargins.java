package org.scarp.sampler.work;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.scarp.sampler.LimitState;

/** Work whose verdicts come back with their scenarios' margins. */
public record WithMargins(Work work, double target) implements Work {
  /** A runner that asks this of all its work. */
  public static Runner on(Runner runner, double target) {
    return new Runner() {
      @Override
      public Outcome run(Work work) {
        return runner.run(new WithMargins(work, target));
      }

      @Override
      public void progress(Stage stage, double probability) {
        runner.progress(stage, probability);
      }
    };
  }

  @Override
  public Stage stage() {
    return work.stage();
  }

  @Override
  public int size() {
    return work.size();
  }

  @Override
  public int samples() {
    return work.samples();
  }

  @Override
  public WithMargins slice(int from, int to) {
    return new WithMargins(work.slice(from, to), target);
  }

  @Override
  public Outcome run(LimitState model, Recorder recorder) {
    Map<Long, Verdict> fresh = new HashMap<>();
    Recorder noting =
        new Recorder() {
          @Override
          public void realization(Realization realization) {
            Verdict verdict = realization.first().verdict();
            float[] margins = Union.margins(realization.response(), target);
            fresh.put(verdict.realization(), verdict.with(verdict.score(), margins));
            recorder.realization(realization);
          }

          @Override
          public void indicator(Indicator indicator) {
            recorder.indicator(indicator);
          }
        };
    Outcome outcome = work.run(model, noting);
    // A state that a chain started from has its margins already.
    UnaryOperator<Verdict> full = verdict -> fresh.getOrDefault(verdict.realization(), verdict);
    UnaryOperator<State> fullState =
        state ->
            new State(
                state.point(), state.ancestor(), full.apply(state.verdict()), state.gradient());
    return new Outcome(
        rejudged(outcome.samples(), full),
        outcome.kept().stream().map(fullState).toList(),
        outcome.chains().stream()
            .map(chain -> new Chain(chain.index(), chain.steps(), fullState.apply(chain.head())))
            .toList(),
        outcome.tally());
  }

  /** The same samples with other verdicts. */
  public static List<Sample> rejudged(List<Sample> samples, UnaryOperator<Verdict> change) {
    return samples.stream()
        .map(
            sample ->
                new Sample(
                    sample.chain(),
                    sample.step(),
                    sample.ancestor(),
                    change.apply(sample.verdict()),
                    sample.accepted(),
                    sample.likelihoodRatio()))
        .toList();
  }
}
