package org.scarp.sampler.system;

import java.util.List;
import org.scarp.sampler.estimate.Probability;

/**
 * What a generalized subset simulation found of one way to fail.
 *
 * @param index its place among the model's scenarios
 * @param reached whether a level had its full share of failures in it. If not, the probability
 *     rests on the few of the last level, or is 0 with an upper bound
 * @param level the level that gave the probability; of several runs, the deepest
 */
public record Scenario(int index, Probability probability, boolean reached, int level) {
  /** One scenario over independent runs. It counts as reached if at least half reached it. */
  public static Scenario mean(List<Scenario> runs) {
    return new Scenario(
        runs.get(0).index,
        Probability.mean(runs.stream().map(Scenario::probability).toList()),
        2 * runs.stream().filter(Scenario::reached).count() >= runs.size(),
        runs.stream().mapToInt(Scenario::level).max().orElseThrow());
  }
}
