package org.scarp.model.analysis;

import java.util.List;
import java.util.Optional;
import org.scarp.sampler.estimate.Probability;

/**
 * What a study of a section finds besides its probability.
 *
 * @param fragility by rising level; none unless the level is random
 */
public record Insights(
    List<AtLevel> fragility, Optional<Survived> survived, Optional<Influence> influence) {
  public static final Insights NONE = new Insights(List.of(), Optional.empty(), Optional.empty());

  /**
   * One point of a fragility curve.
   *
   * @param years the level's return period
   * @param share of the annual probability, that comes from levels nearer to this than to the next
   */
  public record AtLevel(double level, double years, Probability probability, double share) {}

  /**
   * What the study would have found without the survived load.
   *
   * @param survival the probability of surviving that load
   */
  public record Survived(Probability before, List<AtLevel> fragilityBefore, Probability survival) {
    /** A model that gives its own slope less of a chance is more likely wrong than right. */
    private static final double PLAUSIBLE = 0.05;

    public static boolean isPlausible(Probability survival) {
      return survival.value() >= PLAUSIBLE;
    }
  }

  /**
   * What failure depends on, and its most likely values.
   *
   * @param shares of β², the largest first
   * @param index the distance to the most likely failure
   */
  public record Influence(List<Named> shares, double index, List<Named> values) {}

  /** A figure of something random, by its key in the study. */
  public record Named(String name, double figure) {}
}
