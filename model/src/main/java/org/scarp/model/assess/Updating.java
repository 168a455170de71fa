package org.scarp.model.assess;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.scarp.model.analysis.Analysis;
import org.scarp.model.analysis.Extent;
import org.scarp.model.analysis.Findings;
import org.scarp.model.analysis.Insights;
import org.scarp.model.section.SurvivalModel;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.estimator.Effort;
import org.scarp.sampler.estimator.MonteCarlo;
import org.scarp.sampler.estimator.SubsetSettings;
import org.scarp.sampler.estimator.SubsetSimulation;
import org.scarp.sampler.refine.Correction;
import org.scarp.sampler.work.Runner;

/**
 * The probability of failure, given a survived load: that of both, over that of survival.
 *
 * @param before the probability without that knowledge
 * @param survival the probability of surviving, for the slope itself if the study is refined
 */
record Updating(Findings findings, Probability before, Probability survival) {
  /** Survival is usually likely, and then a few plain draws tell it well. */
  private static final Effort PLAIN_DRAWS = Effort.until(1000, 0.02, 20_000);

  /** Those draws say too little where their CoV is above this. */
  private static final double ROUGH = 0.15;

  private static final int CHAINS = 200;

  /**
   * @param today what was found without that knowledge
   */
  static Updating of(
      Analysis analysis, SurvivalModel model, Runners runners, Extent extent, Findings today) {
    Updating onMesh =
        given(
            analysis,
            extent,
            model,
            runners.own(model),
            runners.other("survival", "Estimating the probability of survival", model.then()),
            today);
    Updating result =
        today
            .refined()
            .map(Findings.Refined::correction)
            .map(
                correction ->
                    onMesh.refined(
                        inTheLimit(analysis, extent, model, runners, today, correction),
                        correction))
            .orElse(onMesh);
    Estimate estimate = result.doubted().plusCalls(today.estimate().tally().calls());
    for (String warning : today.estimate().warnings()) {
      estimate =
          estimate.warnings().contains(warning)
              ? estimate
              : estimate.withWarning("Before the survived load: " + warning);
    }
    return new Updating(result.findings.with(estimate), result.before, result.survival);
  }

  /** The mesh is too strong on both days, so the event itself changes: it is sampled again. */
  private static Updating inTheLimit(
      Analysis analysis,
      Extent extent,
      SurvivalModel model,
      Runners runners,
      Findings today,
      Correction correction) {
    SurvivalModel weaker =
        SurvivalModel.of(
                model.today().with(model.today().slope().weakerBy(correction.meshFactor())))
            .orElseThrow();
    return given(
        analysis,
        extent,
        weaker,
        runners.other("limit", "Updating again, without the error of the mesh", weaker),
        runners.other("survival-limit", "", weaker.then()),
        today);
  }

  private static Updating given(
      Analysis analysis,
      Extent extent,
      SurvivalModel model,
      Runner ofBoth,
      Runner ofSurvival,
      Findings today) {
    Findings both = analysis.run(ofBoth, model.dimension(), extent).findings();
    Estimate survival = survival(ofSurvival, analysis);
    Probability given = both.estimate().probability().given(survival.probability());
    // Its other thresholds are not those of a factor of safety.
    Estimate estimate =
        both.estimate()
            .scaledTo(given, List.of(new CurvePoint(analysis.target(), given)))
            .plusCalls(survival.tally().calls());
    return new Updating(
        both.with(estimate), today.estimate().probability(), survival.probability());
  }

  /** By other random numbers than the study's own. */
  private static Estimate survival(Runner runner, Analysis analysis) {
    long seed = analysis.seed() ^ (1L << 62);
    Estimate plain =
        new MonteCarlo(
                analysis.target(), PLAIN_DRAWS, /* values= */ false, /* latinHypercube= */ false)
            .estimate(runner, seed, 0);
    return plain.probability().cov() <= ROUGH
        ? plain
        : new SubsetSimulation(SubsetSettings.of(analysis.target(), CHAINS))
            .estimate(runner, seed, 1)
            .plusCalls(plain.tally().calls());
  }

  /** The two estimates tell how much of the mesh's error comes through to this probability. */
  private Updating refined(Updating limit, Correction ofToday) {
    Estimate own = findings.estimate();
    Estimate other = limit.findings.estimate();
    double ratio =
        (own.probability().reliabilityIndex() - other.probability().reliabilityIndex())
            / ofToday.fall();
    Correction correction =
        ofToday.times(Double.isFinite(ratio) ? Math.max(-3, Math.min(3, ratio)) : 1);
    Probability refined = correction.widened(other.probability());
    Estimate estimate =
        own.scaledTo(refined, List.of(new CurvePoint(own.curve().get(0).threshold(), refined)))
            .plusCalls(other.tally().calls())
            .withWarnings(
                Stream.of(own.warnings(), other.warnings(), correction.warnings())
                    .flatMap(List::stream)
                    .distinct()
                    .toList());
    return new Updating(findings.refinedTo(estimate, correction), before, limit.survival);
  }

  /** Where survival is hard to believe, the interval also allows that it tells nothing. */
  private Estimate doubted() {
    Estimate estimate = findings.estimate();
    if (Insights.Survived.isPlausible(survival)) {
      return estimate;
    }
    Probability given = estimate.probability();
    Interval ends = Objects.requireNonNull(given.interval());
    return estimate
        .withProbability(
            new Probability(
                given.value(),
                given.cov(),
                given.degreesOfFreedom(),
                new Interval(ends.low(), Math.max(ends.high(), before.upperEnd()))))
        .withWarning(
            String.format(
                Locale.ROOT,
                "The model could hardly have survived that load: its chance is %s%.1e. So the model or the load is probably wrong, and the updated probability is not to be trusted. The interval reaches up to that before survival.",
                survival.value() == 0 ? "below " : "",
                survival.value() == 0 ? survival.upperEnd() : survival.value()));
  }
}
