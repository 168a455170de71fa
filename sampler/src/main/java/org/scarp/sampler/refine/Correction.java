package org.scarp.sampler.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.StandardNormal;

/**
 * What a {@link Refinement} found, in falls of the reliability index.
 *
 * @param steps from the first mesh on; only that if nothing could be measured
 * @param error the standard error of the whole fall, with the likely remainder
 * @param steepness the fall of the index when all responses fall by one in their logarithm
 * @param unanswered the checks that gave no response, and are left out
 */
public record Correction(
    List<Step> steps,
    Remainder remainder,
    double error,
    double degreesOfFreedom,
    double steepness,
    List<Pair> pairs,
    long calls,
    long unanswered) {
  /** One mesh, with the fall from the first one and its standard error. */
  public record Step(double elementSize, int elements, double fall, double error) {}

  static Correction unmeasured(Resolution first, long calls, long unanswered) {
    return new Correction(
        List.of(new Step(first.elementSize(), first.elements(), 0, 0)),
        Remainder.after(List.of(), 0),
        0,
        1,
        1,
        List.of(),
        calls,
        unanswered);
  }

  public boolean isMeasured() {
    return steps.size() > 1;
  }

  /** From the first mesh to the limit. */
  public double fall() {
    return steps.get(steps.size() - 1).fall + remainder.likely();
  }

  /** Responses on the first mesh that are divided by this fail as often as those in the limit. */
  public double meshFactor() {
    return StrictMath.exp(fall() / steepness);
  }

  /** That of another event, whose index falls so many times as far with the same responses. */
  public Correction times(double ratio) {
    double size = Math.max(1e-6, Math.abs(ratio));
    double likely = ratio * remainder.likely();
    return new Correction(
        steps.stream()
            .map(
                step ->
                    new Step(step.elementSize, step.elements, ratio * step.fall, size * step.error))
            .toList(),
        new Remainder(likely, likely - size * below(), likely + size * above()),
        size * error,
        degreesOfFreedom,
        size * steepness,
        pairs,
        calls,
        unanswered);
  }

  private double below() {
    return remainder.likely() - remainder.least();
  }

  private double above() {
    return remainder.most() - remainder.likely();
  }

  /** A probability that was found with the {@link #meshFactor}, with the error of that factor. */
  public Probability widened(Probability withFactor) {
    return !isMeasured() && withFactor.value() == 0
        ? withFactor
        : moved(withFactor, 0, error, below(), above());
  }

  /** On one of the meshes, given the probability on the first. */
  public Probability on(Step step, Probability first) {
    return step.equals(steps.get(0)) ? first : moved(first, step.fall, step.error, 0, 0);
  }

  /** In the limit; or on the finest mesh, as a lower limit, if the remainder has no bound. */
  public Probability refined(Probability first) {
    return !isMeasured() && first.value() == 0
        ? first
        : moved(first, fall(), error, below(), above());
  }

  /** On either side the three errors are independent, so their squares add. */
  private Probability moved(
      Probability first, double fall, double standardError, double below, double above) {
    Interval ends = Objects.requireNonNull(first.interval());
    double reach = Probability.studentQuantile(degreesOfFreedom) * standardError;
    if (first.value() == 0) {
      return Probability.below(
          StandardNormal.cumulative(
              StandardNormal.quantile(ends.high()) + fall + Math.hypot(reach, above)));
    }
    if (first.value() >= 1) {
      return first;
    }
    double score = StandardNormal.quantile(first.value());
    double value = StandardNormal.cumulative(score + fall);
    double down = Math.hypot(score - StandardNormal.quantile(ends.low()), Math.hypot(reach, below));
    double up = Math.hypot(StandardNormal.quantile(ends.high()) - score, Math.hypot(reach, above));
    // The remainder's range counts as two standard errors to either side.
    double spread = Math.hypot(standardError, Double.isFinite(above) ? (below + above) / 4 : 0);
    return new Probability(
        value,
        Math.hypot(
            first.cov() * growth(score + fall) / growth(score), spread * growth(score + fall)),
        first.degreesOfFreedom(),
        new Interval(
            StandardNormal.cumulative(score + fall - down),
            StandardNormal.cumulative(score + fall + up)));
  }

  /** The derivative of ln Φ. */
  private static double growth(double score) {
    return StandardNormal.density(score) / StandardNormal.cumulative(score);
  }

  /**
   * The weights of its levels carry the correction, so that its samples sum to the new probability.
   */
  public Estimate applyTo(Estimate first) {
    return first
        .scaledTo(
            refined(first.probability()),
            first.curve().stream()
                .map(point -> new CurvePoint(point.threshold(), refined(point.probability())))
                .toList())
        .plusCalls(calls)
        .withWarnings(Stream.concat(first.warnings().stream(), warnings().stream()).toList());
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!isMeasured()) {
      warnings.add(
          "The mesh's error could not be measured: too few realizations came near failure, or a finer mesh would pass the limit on elements. The result is the first mesh's, and the slope's own probability may be higher.");
    } else if (!remainder.isBounded()) {
      warnings.add(
          "The probability does not settle as the mesh is refined, so that of the finest mesh is only a lower limit. A slip of no depth in sand does this; model.least_depth leaves it out.");
    }
    if (unanswered > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%,d checks on finer meshes gave no answer, and are left out of the mesh's error.",
              unanswered));
    }
    return warnings;
  }
}
