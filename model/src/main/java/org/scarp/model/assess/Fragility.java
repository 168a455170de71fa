package org.scarp.model.assess;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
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
  private static final double USUAL_COV = 0.2;

  private static final double COV_RATIO = 4;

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
   */
  private record Column(double level, double chance, Conditional draws, Conditional.Event event) {
    double contribution() {
      return chance * event.roughly();
    }
  }

  /** The standard normal values of the level among some failures, and those at their modes. */
  private record Scores(double mean, double deviation, List<Double> modes) {}

  /**
   * @param survival its probability, if the study has a survived load
   */
  Curves curves(Guide guide, Optional<Probability> survival) {
    Conditional.Setting setting = setting("fragility", guide);
    Moments scores = setting.scoresAtFailure();
    if (scores.count() == 0) {
      return Curves.NONE;
    }
    List<Column> columns =
        columns(
            setting,
            new Scores(
                scores.mean(),
                scores.standardDeviation(),
                survival.isEmpty() ? scoresAtModes() : List.of()),
            Conditional::ofFailure);
    List<Insights.AtLevel> before = curve(columns, UnaryOperator.identity());
    if (survival.isEmpty()) {
      return new Curves(before, List.of(), sum(columns), calls(columns));
    }
    // Ground that has survived fails at other levels.
    Runner both = runners.other("fragility-survived", "", SurvivalModel.of(weaker()).orElseThrow());
    List<Column> given =
        modes.isEmpty()
            ? List.of()
            : columns(
                setting("fragility-today", guide), aroundTheFirstMode(), draws -> draws.of(both));
    List<Insights.AtLevel> after = curve(given, each -> each.given(survival.get()));
    return new Curves(
        after,
        before,
        given.isEmpty() ? Double.NaN : sum(given) / survival.get().value(),
        calls(columns) + calls(given));
  }

  private double meshFactor() {
    return correction.map(Correction::meshFactor).orElse(1.0);
  }

  private SectionModel weaker() {
    return model.with(model.slope().weakerBy(meshFactor()));
  }

  private Conditional.Setting setting(String name, Guide guide) {
    SectionModel weaker = weaker();
    return new Conditional.Setting(
        runners.other(name, "Drawing a fragility curve", weaker),
        guide,
        meshFactor(),
        (number, score) ->
            Guide.find(
                runners.other(
                    name + "-guide-" + number, "", weaker.with(weaker.slope().given(level, score))),
                analysis.target(),
                analysis.seed()),
        model.slope().variableOf(level),
        level.marginal(),
        analysis.target(),
        analysis.seed());
  }

  private List<Double> scoresAtModes() {
    return modes.stream()
        .filter(mode -> mode.probability() >= NEGLIGIBLE * modes.get(0).probability())
        .map(mode -> mode.point()[model.slope().variableOf(level)])
        .toList();
  }

  /**
   * Along a mode's plane failures scatter as all draws do, and beyond it by about 1 over its index.
   */
  private Scores aroundTheFirstMode() {
    double share = modes.get(0).plane().normal()[model.slope().variableOf(level)];
    double beyond = share * 1.5 / Math.max(1.5, modes.get(0).index());
    return new Scores(
        scoresAtModes().get(0) + beyond,
        Math.sqrt(1 - share * share + beyond * beyond),
        scoresAtModes());
  }

  private List<Column> columns(
      Conditional.Setting setting, Scores scores, Function<Conditional, Conditional.Event> event) {
    Marginal marginal = level.marginal();
    double spread = STEP * Math.max(0.2, Math.min(1, scores.deviation));
    BigDecimal step =
        round(marginal.at(scores.mean + spread / 2) - marginal.at(scores.mean - spread / 2));
    long middle = Math.round(marginal.at(scores.mean) / step.doubleValue());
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
                event.apply(draws));
        columns.add(column);
        last = Optional.of(draws);
        if (steps >= LEAST_STEPS
            && scores.modes.stream().allMatch(mode -> direction * (score - mode) > 0)
            && column.contribution() <= NEGLIGIBLE * largest(columns)) {
          break;
        }
      }
    }
    columns.sort(Comparator.comparingDouble(Column::level));
    return columns;
  }

  private static double largest(List<Column> columns) {
    return columns.stream().mapToDouble(Column::contribution).max().orElse(0);
  }

  private static double sum(List<Column> columns) {
    return columns.stream().mapToDouble(Column::contribution).sum();
  }

  private static long calls(List<Column> columns) {
    return columns.stream().mapToLong(column -> column.draws.calls()).sum();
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

  private List<Insights.AtLevel> curve(List<Column> columns, UnaryOperator<Probability> given) {
    List<Double> targets =
        DoubleStream.concat(
                DoubleStream.of(USUAL_COV),
                extent.targetCovs().stream()
                    .mapToDouble(cov -> COV_RATIO * cov)
                    .filter(cov -> cov < USUAL_COV))
            .boxed()
            .toList();
    double least = NOTABLE * largest(columns);
    columns.stream()
        .filter(column -> column.contribution() > least)
        .toList()
        .forEach(column -> column.event.drawTo(targets));
    double total = sum(columns);
    List<Insights.AtLevel> curve = new ArrayList<>();
    for (Column column : columns) {
      double years = 1 / StandardNormal.cumulative(-column.draws.score());
      double share = total > 0 ? column.contribution() / total : 0;
      column
          .event
          .probability()
          .ifPresent(
              found ->
                  curve.add(
                      new Insights.AtLevel(
                          column.level, years, widened(given.apply(found), column), share)));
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
