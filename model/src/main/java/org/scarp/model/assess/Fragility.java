package org.scarp.model.assess;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.model.analysis.Analysis;
import org.scarp.model.analysis.Extent;
import org.scarp.model.analysis.Insights;
import org.scarp.model.section.SectionModel;
import org.scarp.model.section.SurvivalModel;
import org.scarp.model.site.Action;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.estimator.Conditional;
import org.scarp.sampler.estimator.DesignPoints;
import org.scarp.sampler.estimator.Guide;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.refine.Correction;
import org.scarp.sampler.work.Runner;

/**
 * The probability of failure at each water level that matters. It starts where failures are
 * likeliest, and steps to either side for as long as a level adds to the annual probability.
 *
 * @param modes of failure; the curve reaches the level of each that matters
 * @param correction of a refined study. All levels get the one of the year's failures
 */
record Fragility(
    Analysis analysis,
    SectionModel model,
    Action level,
    List<DesignPoints.Found> modes,
    Runners runners,
    Extent extent,
    Optional<Correction> correction) {
  private static final int LEAST_STEPS = 3;
  private static final int MOST_STEPS = 40;

  /**
   * Of the largest contribution: a level under the first ends the curve, and one over the second is
   * drawn to the accuracy.
   */
  private static final double NEGLIGIBLE = 0.03;

  private static final double NOTABLE = 0.15;

  /** A point's CoV is this, or so many times the study's if that is less. */
  private static final double USUAL_COV = 0.15;

  private static final double COV_RATIO = 3;

  /** In deviations of the level among failures. */
  private static final double STEP = 0.7;

  /** No level is rarer than this score. */
  private static final double FARTHEST = 8;

  /**
   * The curves of a study.
   *
   * @param before that without the survived load; none if there is no such load
   * @param sum the annual probability that the assessed one gives
   */
  record Curves(
      List<Insights.AtLevel> assessed, List<Insights.AtLevel> before, double sum, long calls) {
    static final Curves NONE = new Curves(List.of(), List.of(), Double.NaN, 0);

    /** The sum is rough, so it may miss the interval by this factor. */
    private static final double SLACK = 1.5;

    /** The two have draws of their own, and so check each other. */
    Optional<String> doubtAbout(Probability annual) {
      Interval ends = annual.interval();
      return ends != null
              && annual.value() > 0
              && (SLACK * sum < ends.low() || sum > SLACK * ends.high())
          ? Optional.of(
              String.format(
                  Locale.ROOT,
                  "The fragility curve adds up to %.1e a year, which disagrees with the result. The lower of the two may lack a mode of failure, or the curve is too steep for its steps.",
                  sum))
          : Optional.empty();
    }
  }

  /**
   * One level.
   *
   * @param chance that the year's highest level is nearer to it than to the next
   * @param events failure, and then failure of ground that survived, if the study has that
   */
  private record Column(
      double level, double chance, Conditional draws, List<Conditional.Event> events) {
    long calls() {
      return draws.aimingCalls() + events.stream().mapToLong(Conditional.Event::calls).sum();
    }

    double contribution(int event) {
      return chance * events.get(event).roughly();
    }
  }

  Curves curves(Guide guide, Optional<Probability> survival) {
    double factor = correction.map(Correction::meshFactor).orElse(1.0);
    SectionModel weaker = model.with(model.slope().weakerBy(factor));
    Conditional.Setting setting =
        new Conditional.Setting(
            runners.other("fragility", "Drawing the fragility curve", weaker),
            guide,
            factor,
            (number, score) -> guideAt(weaker, number, score),
            model.slope().variableOf(level),
            level.marginal(),
            analysis.target(),
            analysis.seed());
    if (setting.scoresAtFailure().count() == 0) {
      return Curves.NONE;
    }
    List<Column> columns =
        columns(
            setting,
            SurvivalModel.of(weaker).map(both -> runners.other("fragility-survived", "", both)));
    List<Insights.AtLevel> before = curve(columns, 0, UnaryOperator.identity());
    Optional<List<Insights.AtLevel>> after =
        survival.map(chance -> curve(columns, 1, both -> both.given(chance)));
    return new Curves(
        after.orElse(before),
        after.isPresent() ? before : List.of(),
        columns.stream().mapToDouble(column -> column.contribution(column.events.size() - 1)).sum()
            / survival.map(Probability::value).orElse(1.0),
        columns.stream().mapToLong(Column::calls).sum());
  }

  /** Where another mode governs than at the last level. */
  private Guide guideAt(SectionModel weaker, int number, double score) {
    SectionModel fixed = weaker.with(weaker.slope().given(level, score));
    return Guide.find(
        runners.other("fragility-guide-" + number, "", fixed), analysis.target(), analysis.seed());
  }

  private List<Column> columns(Conditional.Setting setting, Optional<Runner> survived) {
    Marginal marginal = level.marginal();
    Moments scores = setting.scoresAtFailure();
    double spread = STEP * Math.max(0.2, Math.min(1, scores.standardDeviation()));
    BigDecimal step =
        round(marginal.at(scores.mean() + spread / 2) - marginal.at(scores.mean() - spread / 2));
    long middle = Math.round(marginal.at(scores.mean()) / step.doubleValue());
    List<Column> columns = new ArrayList<>();
    for (int direction : new int[] {1, -1}) {
      Optional<Conditional> last = columns.stream().findFirst().map(Column::draws);
      for (int steps = direction > 0 ? 0 : 1; steps <= MOST_STEPS; steps++) {
        double at =
            step.multiply(BigDecimal.valueOf(middle + (long) direction * steps)).doubleValue();
        double score = marginal.scoreOf(at);
        if (Math.abs(score) > FARTHEST) {
          break;
        }
        Conditional draws = new Conditional(setting, columns.size(), score, last);
        Column column =
            new Column(
                at,
                step.doubleValue() * StandardNormal.density(score) / marginal.slopeAt(score),
                draws,
                Stream.concat(Stream.of(draws.ofFailure()), survived.stream().map(draws::of))
                    .toList());
        columns.add(column);
        last = Optional.of(draws);
        if (steps >= LEAST_STEPS
            && isBeyondEveryMode(score, direction)
            && endsTheCurve(column, columns, direction)) {
          break;
        }
      }
    }
    columns.sort(Comparator.comparingDouble(Column::level));
    return columns;
  }

  private boolean isBeyondEveryMode(double score, int direction) {
    int variable = model.slope().variableOf(level);
    return modes.stream()
        .filter(mode -> mode.probability() > NEGLIGIBLE * modes.get(0).probability())
        .allMatch(mode -> direction * (score - mode.point()[variable]) > 0);
  }

  /** Ground that has survived may fail only at levels higher than any so far. */
  private static boolean endsTheCurve(Column column, List<Column> all, int direction) {
    return IntStream.range(0, column.events.size())
        .allMatch(
            event ->
                direction > 0
                    ? column.contribution(event) < NEGLIGIBLE * largest(all, event)
                    : column.contribution(event) <= NEGLIGIBLE * largest(all, event));
  }

  private static double largest(List<Column> columns, int event) {
    return columns.stream().mapToDouble(column -> column.contribution(event)).max().orElse(0);
  }

  /** The nearest of 1, 2, 2.5, 5 and 10 times a power of ten. */
  private static BigDecimal round(double step) {
    double size = Math.max(1e-6, step);
    int decade = (int) Math.floor(Math.log10(size));
    return DoubleStream.of(1, 2, 2.5, 5, 10)
        .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(decade))
        .min(
            Comparator.comparingDouble(each -> Math.abs(StrictMath.log(each.doubleValue() / size))))
        .orElseThrow();
  }

  private List<Insights.AtLevel> curve(
      List<Column> columns, int event, UnaryOperator<Probability> given) {
    List<Double> targets =
        DoubleStream.concat(
                DoubleStream.of(USUAL_COV),
                extent.targetCovs().stream()
                    .mapToDouble(cov -> COV_RATIO * cov)
                    .filter(cov -> cov < USUAL_COV))
            .boxed()
            .toList();
    double least = NOTABLE * largest(columns, event);
    columns.stream()
        .filter(column -> column.contribution(event) > least)
        .toList()
        .forEach(column -> column.events.get(event).drawTo(targets));
    double total = columns.stream().mapToDouble(column -> column.contribution(event)).sum();
    List<Insights.AtLevel> curve = new ArrayList<>();
    for (Column column : columns) {
      double share = total > 0 ? column.contribution(event) / total : 0;
      column
          .events
          .get(event)
          .probability()
          .ifPresent(
              found ->
                  curve.add(
                      new Insights.AtLevel(
                          column.level,
                          1 / StandardNormal.cumulative(-column.draws.score()),
                          widened(given.apply(found), column),
                          share)));
    }
    return curve;
  }

  private Probability widened(Probability found, Column column) {
    double steepness = column.draws.steepness();
    return correction
        .map(
            own ->
                own.times(Double.isNaN(steepness) ? 1 : steepness / own.steepness()).widened(found))
        .orElse(found);
  }
}
