package org.scarp.results.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.analysis.Findings;
import org.scarp.model.analysis.Insights;
import org.scarp.model.analysis.Requirement;
import org.scarp.model.key.Keyword;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.Setup;
import org.scarp.model.study.Study;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.Tally;

/**
 * What a study found. It holds no times or hosts, so that equal studies have equal summaries.
 *
 * @param failure words that follow "the probability"
 * @param estimate with every warning of the study. The seed of its stages is not stored, and reads
 *     as 0
 * @param events of a method that finds scenarios
 * @param meshError of a refined study
 */
public record Summary(
    String name,
    AnalysisMethod method,
    double target,
    String failure,
    Estimate estimate,
    MeanSolution atMeans,
    Optional<Events> events,
    List<String> assumptions,
    MeshCheck meshCheck,
    Optional<MeshError> meshError,
    Insights insights,
    Requirement requirement) {
  public static Summary of(Study study, Setup setup, Findings findings, MeshCheck meshCheck) {
    Estimate estimate = findings.estimate();
    AnalysisMethod method = study.analysis().method();
    List<String> warnings = new ArrayList<>(setup.warnings());
    warnings.addAll(estimate.warnings());
    warnings.addAll(setup.warningsAbout(estimate));
    Tally tally = estimate.tally();
    if (tally.undecided() > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%,d checks gave no verdict (the first is realization %d). They count as failures; counted as stable, the probability is %.2e.",
              tally.undecided(),
              tally.undecidedIds().get(0),
              estimate.probabilityIfStable()));
    }
    if (isUpperBoundOnly(method, estimate)) {
      warnings.add("No failure was seen, so the result is an upper bound and not an estimate.");
    }
    meshCheck.warning().ifPresent(warnings::add);
    return new Summary(
        study.name(),
        method,
        study.analysis().target(),
        study.failure(),
        estimate.withWarnings(warnings),
        setup.solution(),
        Events.of(findings, setup.scenarios()),
        setup.assumptions(),
        meshCheck,
        findings.refined().map(MeshError::of),
        findings.insights(),
        study.requirement());
  }

  public Probability probability() {
    return estimate.probability();
  }

  /** The same, but without the interval of FOSM, which leaves out that method's largest error. */
  public Probability trusted() {
    Probability own = probability();
    return method.isFirstOrder() ? new Probability(own.value(), Double.NaN, 0, null) : own;
  }

  public Compliance compliance() {
    return new Compliance(requirement, trusted());
  }

  public List<String> warnings() {
    return estimate.warnings();
  }

  /** Whether no failure was seen, so that only the upper end of the interval says anything. */
  public boolean isUpperBoundOnly() {
    return isUpperBoundOnly(method, estimate);
  }

  private static boolean isUpperBoundOnly(AnalysisMethod method, Estimate estimate) {
    return estimate.probability().value() == 0 && !method.isFirstOrder();
  }

  /** Whether refining did not settle, so that the slope's own probability is higher. */
  public boolean isLowerLimitOnly() {
    return !isUpperBoundOnly() && meshError.filter(MeshError::lowerLimitOnly).isPresent();
  }

  /** With those of the mesh check. */
  public long modelCalls() {
    return estimate.tally().calls() + meshCheck.furtherCalls();
  }

  public long repeats() {
    return levels().stream().map(level -> level.stage().repeat()).distinct().count();
  }

  /** The method, with the work that it took. */
  public String effort() {
    return String.format(
        Locale.ROOT,
        "%s, %,d model calls%s",
        Keyword.of(method),
        modelCalls(),
        repeats() > 1 ? " in " + repeats() + " repeats" : "");
  }

  /** A figure that belongs to the method; NaN if it has none. */
  public double diagnostic(String key) {
    return estimate.diagnostics().getOrDefault(key, Double.NaN);
  }

  /** The mean of a figure given failure; NaN if no failure has it. */
  public double meanGivenFailure(String measure) {
    return Moments.meanIn(estimate.measures(), measure);
  }

  public List<Level> levels() {
    return estimate.levels();
  }

  /** The levels of every repeat that step down by Markov chains. */
  public List<Level> subsetLevels() {
    if (method == AnalysisMethod.MONTE_CARLO || method == AnalysisMethod.FOSM) {
      return List.of();
    }
    Stage.Phase phase =
        method == AnalysisMethod.GUIDED || method == AnalysisMethod.FORM
            ? Stage.Phase.GUIDE
            : Stage.Phase.MAIN;
    return levels().stream().filter(level -> level.stage().phase() == phase).toList();
  }

  /** Those of them whose failures are samples of "the response is at most the threshold". */
  public List<Level> thresholdLevels() {
    return method == AnalysisMethod.SUBSET_YIELD
            || method == AnalysisMethod.GENERALIZED
            || insights.survived().isPresent()
        ? List.of()
        : subsetLevels().stream().filter(level -> level.failures() > 0).toList();
  }
}
