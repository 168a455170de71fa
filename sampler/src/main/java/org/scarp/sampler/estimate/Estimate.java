package org.scarp.sampler.estimate;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.scarp.sampler.work.Tally;

/**
 * The result of an estimator.
 *
 * @param undecidedPart how much of the probability comes from checks that were left undecided at
 *     the target, which count as failures
 * @param measures statistics given failure at the target
 * @param curve by rising threshold
 * @param histogram of the response, where every sample has a value; otherwise empty
 * @param diagnostics figures that belong to the method, by name
 */
public record Estimate(
    Probability probability,
    double undecidedPart,
    Tally tally,
    List<Level> levels,
    Map<String, Moments> measures,
    List<CurvePoint> curve,
    List<Bin> histogram,
    Map<String, Double> diagnostics,
    List<String> warnings) {

  /** The probability if every undecided check had been stable. */
  public double probabilityIfStable() {
    return Math.max(0, probability.value() - undecidedPart);
  }

  public Estimate withWarning(String warning) {
    return withWarnings(Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** With these in place of its own. */
  public Estimate withWarnings(List<String> all) {
    return new Estimate(
        probability,
        undecidedPart,
        tally,
        levels,
        measures,
        curve,
        histogram,
        diagnostics,
        List.copyOf(all));
  }

  public Estimate with(List<Level> otherLevels, Tally otherTally) {
    return new Estimate(
        probability,
        undecidedPart,
        otherTally,
        otherLevels,
        measures,
        curve,
        histogram,
        diagnostics,
        warnings);
  }

  public Estimate withProbability(Probability other) {
    return new Estimate(
        other, undecidedPart, tally, levels, measures, curve, histogram, diagnostics, warnings);
  }

  /** With this probability, and with weights that make its samples sum to it. */
  public Estimate scaledTo(Probability other, List<CurvePoint> otherCurve) {
    double ratio = probability.value() > 0 ? other.value() / probability.value() : 1;
    return new Estimate(
        other,
        ratio * undecidedPart,
        tally,
        levels.stream().map(level -> level.withWeight(ratio * level.weight())).toList(),
        measures,
        otherCurve,
        histogram,
        diagnostics,
        warnings);
  }

  /** With the checks of work whose samples are not its own. */
  public Estimate plusCalls(long calls) {
    return with(levels, tally.plus(new Tally(calls, 0, List.of(), Tally.Crossings.NONE)));
  }
}
