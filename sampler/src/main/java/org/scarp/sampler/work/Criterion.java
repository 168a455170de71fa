package org.scarp.sampler.work;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;

/**
 * How the samples of a level are judged.
 *
 * @param inside the level's samples all have a score at or below this
 * @param threshold a sample fails if its score is at or below this; {@link #RANKED} if the level's
 *     own samples will decide it
 * @param union if not null, this decides in place of the score which samples are inside
 */
public record Criterion(
    Score score, double inside, double threshold, double target, Kept kept, @Nullable Union union) {
  public static final double RANKED = Double.NaN;

  /** Mechanisms and gradients are good at this relative width of a bracket. */
  private static final double DETAIL_WIDTH = 0.01;

  private static final double VALUE_WIDTH = 0.005;

  /** What samples are compared by. */
  public enum Score {
    /** The response, known only as far as the thresholds need: direct stability analysis. */
    VERDICT,
    /** The response as a value: full strength reduction. */
    VALUE,
    /** The cumulative yield function, negated so that lower is weaker. */
    YIELD,
    /** Only the response's side of the target, without the details of a failure. */
    SIDE
  }

  /** What goes back to the estimator: of the samples that fail, or of all if they are scored. */
  public enum Kept {
    NOTHING,
    POINTS,
    POINTS_AND_GRADIENTS
  }

  /** For samples that their score alone judges. */
  public Criterion(Score score, double inside, double threshold, double target, Kept kept) {
    this(score, inside, threshold, target, kept, null);
  }

  /** For unconditional samples that are judged at the target and not kept. */
  public static Criterion atTarget(Score score, double target) {
    return atTarget(score, target, Kept.NOTHING);
  }

  /** The same, with what is kept of them. */
  public static Criterion atTarget(Score score, double target, Kept kept) {
    return new Criterion(score, Double.POSITIVE_INFINITY, target, target, kept);
  }

  /** For points that are all wanted back, with their values and gradients. */
  public static Criterion withGradients(double target) {
    return atTarget(Score.VALUE, target, Kept.POINTS_AND_GRADIENTS);
  }

  public boolean gradient() {
    return kept == Kept.POINTS_AND_GRADIENTS;
  }

  boolean ranked() {
    return Double.isNaN(threshold);
  }

  public Question question() {
    double none = Double.NEGATIVE_INFINITY;
    return switch (score) {
      case VERDICT ->
          new Question(
              List.of(inside, threshold, target), none, threshold, DETAIL_WIDTH, gradient());
      // A value must not depend on the level, so the level's thresholds are not among these.
      case VALUE -> new Question(List.of(target), inside, inside, VALUE_WIDTH, gradient());
      case SIDE -> Question.verdictAt(target);
      case YIELD -> Question.verdictAt(target).withDetails(target, DETAIL_WIDTH);
    };
  }

  double scoreOf(Response response, float @Nullable [] margins) {
    if (union != null && margins != null) {
      return union.score(response.bracket().value(), margins, inside);
    }
    if (score != Score.YIELD) {
      return response.bracket().value();
    }
    return Double.isNaN(response.yieldSum()) ? Double.NEGATIVE_INFINITY : -response.yieldSum();
  }

  boolean needsAnotherLookAt(Verdict verdict) {
    return score == Score.VERDICT && !verdict.bracket().settles(threshold);
  }

  boolean keeps(Verdict verdict) {
    return kept != Kept.NOTHING && (score != Score.VERDICT || verdict.score() <= threshold);
  }
}
