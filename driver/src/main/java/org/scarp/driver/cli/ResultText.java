package org.scarp.driver.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.scarp.ground.Point;
import org.scarp.lem.method.Rejection;
import org.scarp.lem.search.Census;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.analysis.Insights;
import org.scarp.model.study.Convergence;
import org.scarp.model.study.FailureMeasures;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.ScenarioLabel;
import org.scarp.model.study.Setup;
import org.scarp.model.study.Subject;
import org.scarp.report.draw.Words;
import org.scarp.results.summary.Compliance;
import org.scarp.results.summary.Events;
import org.scarp.results.summary.MeshCheck;
import org.scarp.results.summary.Summary;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Probability;

/** A result as a few aligned lines. */
final class ResultText {
  private static final int INFLUENCES_SHOWN = 4;

  private final StringBuilder text = new StringBuilder();

  ResultText(String title) {
    text.append(plain(title)).append('\n');
  }

  /** A user's text, without the control characters that a terminal would obey. */
  static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  static String warning(String text) {
    return "Warning: " + plain(text);
  }

  static String note(String text) {
    return "Note: " + plain(text);
  }

  static String of(Summary summary, String folder) {
    ResultText text = new ResultText(summary.name());
    text.probability(summary);
    text.insights(summary.insights());
    text.compliance(summary.compliance());
    MeanSolution mean = summary.atMeans();
    if (Double.isFinite(mean.factor())) {
      text.row(
          "Factor of safety",
          "%s at mean values%s",
          mean.factorText(),
          mean.convergence().map(ResultText::range).orElse(""));
    }
    text.figures(
        "Its distribution",
        "mean %.3f, standard deviation %.3f"
            + (summary.failure().contains(Subject.OVER_MODEL_FACTOR)
                ? "," + Subject.OVER_MODEL_FACTOR
                : ""),
        summary.diagnostic("response_mean"),
        summary.diagnostic("response_sd"));
    text.slidingBody("Mean sliding body", summary::meanGivenFailure);
    text.uplift(mean);
    mean.slices().ifPresent(text::surfaces);
    summary.events().ifPresent(text::events);
    if (summary.method() == AnalysisMethod.SURROGATE) {
      text.surrogate(summary);
    }
    for (MeshCheck.Entry mesh : summary.meshCheck().entries()) {
      text.row(
          "Mesh check",
          "element size %.3g: factor of safety %.3f, probability %.2e (CoV %.2f)",
          mesh.elementSize(),
          mesh.factor(),
          mesh.probability().value(),
          mesh.probability().cov());
    }
    text.row("Method", "%s", summary.effort());
    text.row("Results", "%s", plain(folder));
    return text.withNotes(summary.assumptions());
  }

  /** What {@code check} found. */
  static String ofCheck(String name, Setup setup) {
    ResultText text = new ResultText(name);
    Bracket bracket = setup.atMeans();
    MeanSolution mean = setup.solution();
    if (mean.convergence().isPresent()) {
      text.convergence(mean.convergence().get());
    } else if (Double.isFinite(mean.factor())) {
      text.row(
          "Factor of safety",
          "%s at mean values%s",
          mean.factorText(),
          bracket.lower() == bracket.upper() || mean.isCapped()
              ? ""
              : String.format(
                  Locale.ROOT, " (between %.4f and %.4f)", bracket.lower(), bracket.upper()));
    } else {
      text.row("Factor of safety", "not finite at mean values");
    }
    mean.mode().ifPresent(mode -> text.row("Mode", "%s", mode));
    mean.slices()
        .ifPresent(
            slices ->
                text.row("Critical surface", "%s", ScenarioLabel.of(slices.critical()).name()));
    text.slidingBody("Sliding body", mean::measure);
    text.uplift(mean);
    mean.mesh()
        .ifPresent(
            mesh -> text.row("Mesh", "%,d elements, %,d cells", mesh.elements(), mesh.cells()));
    mean.slices().ifPresent(text::surfaces);
    return text.withNotes(setup.assumptions());
  }

  private void probability(Summary summary) {
    Probability probability = summary.probability();
    Interval interval = probability.interval();
    if (summary.isUpperBoundOnly()) {
      row("Probability of failure", "below %.2e %s", probability.upperEnd(), summary.failure());
      row("", "an upper bound: no failure was seen");
    } else if (summary.isLowerLimitOnly()) {
      row("Probability of failure", "at least %.2e %s", probability.value(), summary.failure());
      row("", "a lower limit: finer meshes gave no bound");
    } else {
      row("Probability of failure", "%.2e %s", probability.value(), summary.failure());
      if (interval != null) {
        row(
            "95% interval",
            "%.2e to %.2e (CoV %.3f; %s)",
            interval.low(),
            interval.high(),
            probability.cov(),
            summary.meshError().isPresent() ? "with the mesh's error" : "sampling error only");
      }
    }
    figures("Reliability index", "%.2f", probability.reliabilityIndex());
    summary
        .meshError()
        .filter(unused -> !summary.isUpperBoundOnly())
        .ifPresent(
            error ->
                row(
                    "On each mesh",
                    "%s",
                    error.meshes().stream()
                        .map(
                            mesh ->
                                String.format(
                                    Locale.ROOT,
                                    "%.2e (size %.3g)",
                                    mesh.probability().value(),
                                    mesh.elementSize()))
                        .collect(Collectors.joining(", "))));
    figures(
        "CoV bounds of one run",
        "%.2f to %.2f",
        summary.diagnostic("cov_lower"),
        summary.diagnostic("cov_upper"));
    figures("Effective sample size", "%,.0f failures", summary.diagnostic("effective_sample_size"));
  }

  static String estimate(Probability probability) {
    return Words.estimate(probability, ResultText::scientific);
  }

  static String scientific(double probability) {
    return String.format(Locale.ROOT, "%.2e", probability);
  }

  private void insights(Insights insights) {
    insights
        .survived()
        .ifPresent(
            survived -> {
              row("Before that load", "%s", estimate(survived.before()));
              row("Chance of surviving it", "%s", estimate(survived.survival()));
            });
    insights.fragility().stream()
        .max(Comparator.comparingDouble(Insights.AtLevel::share))
        .filter(most -> most.share() > 0)
        .ifPresent(
            most ->
                row(
                    "Level that adds most",
                    "%s, at which the probability is %s",
                    Point.format(most.level()),
                    estimate(most.probability())));
    insights
        .influence()
        .map(Insights.Influence::shares)
        .filter(shares -> shares.size() > 1)
        .ifPresent(
            shares ->
                row(
                    "Influence",
                    "%s",
                    shares.stream()
                        .limit(INFLUENCES_SHOWN)
                        .filter(each -> each.figure() >= 0.005)
                        .map(
                            each ->
                                String.format(
                                    Locale.ROOT,
                                    "%s %.0f%%",
                                    plain(each.name()),
                                    100 * each.figure()))
                        .collect(Collectors.joining(", "))));
  }

  void compliance(Compliance compliance) {
    compliance
        .ofReach()
        .ifPresent(
            whole ->
                row(
                    "For the reach",
                    "%s, with a length factor of %.3g",
                    estimate(whole),
                    compliance.requirement().lengthFactor()));
    compliance
        .sentence(ResultText::scientific)
        .ifPresent(sentence -> row("Judgement", "%s", sentence));
  }

  private static String range(Convergence convergence) {
    return convergence.settles()
        ? String.format(
            Locale.ROOT,
            " (between %.3f and %.3f, with the mesh's error)",
            convergence.low(),
            convergence.high())
        : ", or less";
  }

  private void convergence(Convergence convergence) {
    row("Factor of safety", "%.3f at mean values%s", convergence.factor(), range(convergence));
    row(
        "On each mesh",
        "%s",
        convergence.steps().stream()
            .map(
                step ->
                    String.format(
                        Locale.ROOT, "%.3f (%,d elements)", step.factor(), step.elements()))
            .collect(Collectors.joining(", ")));
  }

  private void uplift(MeanSolution mean) {
    figures(
        "Uplift factor",
        "%.2f at the least; under 1 the water lifts the ground",
        mean.measure(MeanSolution.UPLIFT_FACTOR));
  }

  private void surfaces(MeanSolution.BySlices slices) {
    Census census = slices.census();
    if (census.tried() > 1) {
      row(
          "Surfaces",
          "%,d tried at mean values%s",
          census.tried(),
          slices.kept().isPresent()
              ? String.format(
                  Locale.ROOT, "; a set of %,d serves all realizations", slices.kept().getAsInt())
              : "");
    }
    if (census.tried() > census.admissible()) {
      row(
          "Not solved",
          "%,d do not fit, %,d not driven, %,d by m-alpha, %,d not converged",
          census.rejectedFor(Rejection.GEOMETRY),
          census.rejectedFor(Rejection.NOT_DRIVEN),
          census.rejectedFor(Rejection.M_ALPHA),
          census.rejectedFor(Rejection.NO_CONVERGENCE));
    }
  }

  private void events(Events events) {
    row(
        "Scenarios",
        "%,d, of which %,d were reached; %,d representative",
        events.scenarios(),
        events.reached(),
        events.representative());
    events.listed().forEach(each -> row("", "%s", event(each)));
    for (Events.KeyEvent key : events.keyEvents()) {
      row(
          "Key event",
          "%s; %.0f%% of the system's, standing for %,d",
          event(key.event()),
          100 * key.contribution(),
          key.represents());
    }
  }

  private static String event(Events.Event event) {
    Probability probability = event.probability();
    String figure =
        probability.value() == 0
            ? String.format(Locale.ROOT, "below %.2e", probability.upperEnd())
            : String.format(
                Locale.ROOT,
                "%.2e (CoV %.2f%s)",
                probability.value(),
                probability.cov(),
                event.reached() ? "" : ", not reached");
    return figure + " " + plain(event.name());
  }

  private void surrogate(Summary summary) {
    row(
        "Network validation",
        "%.0f%% of lessons within 0.01; mean deviation %.4f, largest %.4f",
        100 * summary.diagnostic("validation_within_0.01"),
        summary.diagnostic("validation_mean_absolute_deviation"),
        summary.diagnostic("validation_max_absolute_deviation"));
    double error = summary.diagnostic("tail_relative_error");
    row(
        "Tail check",
        "%.2e by the real model; %s (%.0f of %.0f verdicts differ)",
        summary.diagnostic("tail_probability"),
        Double.isFinite(error)
            ? String.format(Locale.ROOT, "the network is off by %+.1f%%", 100 * error)
            : "it saw no failure",
        summary.diagnostic("tail_disagreements"),
        summary.diagnostic("tail_checks"));
  }

  /** A row that is left out unless all its figures are known. */
  private void figures(String label, String format, double... values) {
    if (Arrays.stream(values).allMatch(Double::isFinite)) {
      row(label, format, Arrays.stream(values).boxed().toArray());
    }
  }

  private void slidingBody(String label, ToDoubleFunction<String> measures) {
    FailureMeasures.describeBody(measures, volume -> String.format(Locale.ROOT, "%.1f", volume))
        .ifPresent(body -> row(label, "%s", body));
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would be a dependency for this line alone.
  void row(String label, String format, Object... values) {
    text.append(String.format(Locale.ROOT, "  %-24s", label))
        .append(String.format(Locale.ROOT, format, values))
        .append('\n');
  }

  String withNotes(List<String> notes) {
    notes.forEach(note -> text.append(note(note)).append('\n'));
    return text.toString();
  }
}
