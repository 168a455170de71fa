package org.scarp.sampler.work;

import java.util.List;
import org.scarp.sampler.LimitState;

/** Records the indicators of a ranked level, whose threshold is known only after its samples. */
public record Verdicts(Stage stage, double threshold, double target, List<Sample> judged)
    implements Work {
  @Override
  public int size() {
    return judged.size();
  }

  @Override
  public int samples() {
    return 0;
  }

  @Override
  public Verdicts slice(int from, int to) {
    return new Verdicts(stage, threshold, target, List.copyOf(judged.subList(from, to)));
  }

  @Override
  public Outcome run(LimitState model, Recorder recorder) {
    judged.forEach(
        sample -> recorder.indicator(Recorder.Indicator.of(stage, sample, threshold, target)));
    return Outcome.join(List.of());
  }
}
