package org.scarp.model.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Probability;

/**
 * What a section's probability is held against.
 *
 * @param probability the most that is allowed: for the reach if there is one, and else for the
 *     section
 */
public record Requirement(OptionalDouble probability, Optional<Reach> reach) {
  public static final Requirement NONE = new Requirement(OptionalDouble.empty(), Optional.empty());

  /**
   * The length of dike that the section stands for.
   *
   * @param a the share of it that can fail in this way
   * @param b the length of a stretch that fails independently
   */
  public record Reach(double length, double a, double b) {
    /** The customary N. */
    public double lengthFactor() {
      return 1 + a * length / b;
    }
  }

  /** How an interval lies to the required probability. */
  public enum Judgement {
    MET("is met"),
    NOT_MET("is not met"),
    WITHIN_INTERVAL("lies within the interval, so it is not known to be met"),
    NO_INTERVAL("cannot be judged, since this method has no interval that holds its error");

    private final String words;

    Judgement(String words) {
      this.words = words;
    }

    /** They follow "the requirement". */
    public String words() {
      return words;
    }
  }

  public double lengthFactor() {
    return reach.map(Reach::lengthFactor).orElse(1.0);
  }

  /** The most that is allowed for the section. */
  public OptionalDouble perSection() {
    return probability.stream().map(whole -> whole / lengthFactor()).findFirst();
  }

  /** Empty if nothing is required. */
  public Optional<Judgement> judge(Probability section) {
    Interval ends = section.interval();
    return perSection().stream()
        .mapToObj(
            most ->
                ends == null
                    ? Judgement.NO_INTERVAL
                    : ends.high() <= most
                        ? Judgement.MET
                        : ends.low() > most ? Judgement.NOT_MET : Judgement.WITHIN_INTERVAL)
        .findFirst();
  }
}
