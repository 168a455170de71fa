package org.scarp.model.assess;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.scarp.model.analysis.Analysis;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.analysis.Extent;
import org.scarp.model.analysis.Findings;
import org.scarp.model.analysis.Insights;
import org.scarp.model.section.SectionModel;
import org.scarp.model.section.SurvivalModel;
import org.scarp.model.site.Action;
import org.scarp.model.site.Edition;
import org.scarp.model.study.Model;
import org.scarp.model.study.Setup;
import org.scarp.model.study.Study;
import org.scarp.sampler.Capability;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimator.DesignPoints;
import org.scarp.sampler.estimator.Guide;
import org.scarp.sampler.refine.Correction;
import org.scarp.sampler.refine.Refinement;
import org.scarp.sampler.work.Runner;

/**
 * One run of a study. Its parts build on a guide and not on each other's estimates, so extending
 * the study only adds rounds to each.
 *
 * @param model that of the setup
 */
public record Assessment(Study study, Setup setup, Model model, Runners runners, Extent extent) {
  /** Runs a study in this process, and stores nothing. */
  public static Findings of(Study study, Function<LimitState, Runner> runners) {
    Setup setup = study.setUp();
    return new Assessment(
            study, setup, setup.model(), Runners.of(runners), study.analysis().extent())
        .findings();
  }

  /** The failure of today's slope, whatever it has survived. */
  private record Today(Findings findings, Optional<Guide> guide) {
    Optional<Correction> correction() {
      return findings.refined().map(Findings.Refined::correction);
    }
  }

  /** The probability alone. */
  public Findings probability() {
    Today today = today(study.analysis().refines());
    return updating(today).map(Updating::findings).orElse(today.findings);
  }

  /** With all that the model can tell besides. */
  public Findings findings() {
    Optional<Action> level = study.subject().ground().flatMap(site -> site.exposure().level());
    if (!(model instanceof SectionModel section) || !hasInsights()) {
      Findings bare = probability();
      return level.isEmpty()
          ? bare
          : bare.with(
              bare.estimate()
                  .withWarning(
                      "There is no fragility curve: that needs the bounds solver or slices, without fosm or a fault tree."));
    }
    Today today = today(study.analysis().refines() || level.isPresent());
    Optional<Updating> updating = updating(today);
    Findings findings = updating.map(Updating::findings).orElse(today.findings);
    Influences influences = new Influences(study, section);
    List<DesignPoints.Found> modes = influences.modes(today.guide);
    Fragility.Curves curves = Fragility.Curves.NONE;
    if (level.isPresent()) {
      Fragility fragility =
          new Fragility(
              study.analysis(), section, level.get(), modes, runners, extent, today.correction());
      curves = fragility.curves(today.guide.orElseThrow(), updating.map(Updating::survival));
    }
    List<Insights.AtLevel> before = curves.before();
    Estimate estimate = findings.estimate().plusCalls(curves.calls());
    return findings
        .with(curves.doubtAbout(estimate.probability()).map(estimate::withWarning).orElse(estimate))
        .with(
            new Insights(
                curves.assessed(),
                updating.map(each -> new Insights.Survived(each.before(), before, each.survival())),
                estimate.probability().value() > 0 ? influences.of(modes) : Optional.empty()));
  }

  private boolean hasInsights() {
    return study.edition() != Edition.FIRST
        && study.analysis().method() != AnalysisMethod.FOSM
        && setup.capabilities().contains(Capability.GRADIENT);
  }

  private Optional<SurvivalModel> survival() {
    return model instanceof SectionModel section ? SurvivalModel.of(section) : Optional.empty();
  }

  private Optional<Updating> updating(Today today) {
    return survival()
        .map(joint -> Updating.of(study.analysis(), joint, runners, extent, today.findings));
  }

  private Today today(boolean needsGuide) {
    Analysis analysis = study.analysis();
    LimitState limitState = model.limitState();
    Runner runner =
        survival().isEmpty()
            ? runners.own(model)
            : runners.other(
                "before", "Estimating the probability before the survived load", limitState);
    Analysis.Run run = analysis.run(runner, limitState.dimension(), extent);
    Findings findings = run.findings();
    if (!needsGuide) {
      return new Today(findings, run.guide());
    }
    Guide guide =
        run.guide()
            .orElseGet(
                () ->
                    Guide.find(
                        runners.other("guide", "Finding the modes of failure", limitState),
                        analysis.target(),
                        analysis.seed()));
    if (run.guide().isEmpty()) {
      findings = findings.with(findings.estimate().plusCalls(guide.estimate().tally().calls()));
    }
    if (analysis.refines()) {
      Correction correction = refinement().correction(guide);
      findings = findings.refinedTo(correction.applyTo(findings.estimate()), correction);
    }
    return new Today(findings, Optional.of(guide));
  }

  private Refinement refinement() {
    AtomicInteger steps = new AtomicInteger();
    return new Refinement(
        setup.resolution(model),
        mesh -> {
          int step = steps.getAndIncrement();
          return runners.other(
              "refinement-" + step,
              step == 0
                  ? "Measuring the error of the mesh"
                  : String.format(Locale.ROOT, "Solving pairs at size %.3g", mesh.elementSize()),
              mesh.limitState());
        },
        study.analysis().target(),
        study.analysis().seed());
  }
}
