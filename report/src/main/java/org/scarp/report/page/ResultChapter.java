package org.scarp.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.scarp.model.site.Edition;
import org.scarp.model.study.Convergence;
import org.scarp.model.study.FailureMeasures;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.Subject;
import org.scarp.report.draw.Words;
import org.scarp.results.StoredStudy;
import org.scarp.results.summary.Compliance;
import org.scarp.results.summary.MeshCheck;
import org.scarp.results.summary.Summary;
import org.scarp.sampler.estimate.Probability;

/** The result in a sentence, with its warnings, main figures and assumptions. */
final class ResultChapter {
  private ResultChapter() {}

  static void write(Page page, StoredStudy stored) {
    Summary summary = stored.summary();
    page.lead(sentence(summary));
    summary.compliance().sentence(Words::probability).ifPresent(page::lead);
    summary.warnings().forEach(page::warning);
    page.facts(facts(summary, stored.study().subject()));
    List<MeshCheck.Entry> meshes = summary.meshCheck().entries();
    if (!meshes.isEmpty()) {
      meshCheck(page, meshes);
    }
    page.note(
        (summary.meshError().isPresent()
                ? "Intervals hold the errors of sampling and of the mesh,"
                : "Intervals hold sampling error only,")
            + " not that of the model or its parameters."
            + (stored.isMeshed() && meshes.isEmpty() && summary.meshError().isEmpty()
                ? " The effect of the mesh was not checked; a finer one can raise a small probability severalfold."
                : ""));
    if (stored.site().isPresent() && stored.study().edition() != Edition.LATEST) {
      page.note(
          "This study keeps the rules of an earlier edition of Scarp. 'scarp run' on its folder names any later correction that bears on it.");
    }
    summary.assumptions().forEach(page::note);
  }

  private static String sentence(Summary summary) {
    Probability probability = summary.probability();
    if (summary.isUpperBoundOnly()) {
      return Words.of(
          "No failure was seen. The probability %s is below %s; this is an upper bound and not an estimate.",
          summary.failure(), Words.probability(probability.upperEnd()));
    }
    if (summary.isLowerLimitOnly()) {
      return Words.of(
          "The probability %s is at least %s; finer meshes gave no bound, so this is only a lower limit.",
          summary.failure(), Words.probability(probability.value()));
    }
    return Words.of(
        "%s probability %s is %s%s%s.",
        switch (summary.method()) {
          case FOSM -> "By FOSM, which is for screening only, the";
          case FORM -> "By FORM, which takes the limit state to be a plane, the";
          case SURROGATE -> "By the surrogate network, the";
          default -> "The";
        },
        summary.failure(),
        Words.probability(probability.value()),
        odds(probability.value()),
        probability.interval() == null
            ? ", with no interval"
            : ", with a 95% interval of " + Words.interval(probability));
  }

  private static String odds(double probability) {
    if (probability > 0.1 || probability < 1.1e-12) {
      return "";
    }
    double odds = Double.parseDouble(Words.rounded(1 / probability, 2));
    String text =
        odds >= 1e9
            ? Words.number(odds / 1e9) + " billion"
            : odds >= 1e6 ? Words.number(odds / 1e6) + " million" : Words.count(odds);
    return " (about 1 in " + text + ")";
  }

  private static List<List<String>> facts(Summary summary, Subject subject) {
    List<List<String>> rows = new ArrayList<>();
    Probability probability = summary.probability();
    if (Double.isFinite(probability.cov())) {
      rows.add(
          List.of(
              "Probability of failure",
              Words.of(
                  "%.2e, with a coefficient of variation of %s",
                  probability.value(), Words.percent(probability.cov()))));
    }
    if (Double.isFinite(probability.reliabilityIndex())) {
      rows.add(List.of("Reliability index", Words.of("%.2f", probability.reliabilityIndex())));
    }
    summary
        .insights()
        .survived()
        .ifPresent(
            survived -> {
              rows.add(List.of("Before the survived load", Words.estimate(survived.before())));
              rows.add(List.of("Chance of surviving it", Words.estimate(survived.survival())));
            });
    reach(summary.compliance()).ifPresent(rows::add);
    MeanSolution mean = summary.atMeans();
    if (Double.isFinite(mean.factor())) {
      rows.add(
          List.of(
              subject.response().startsWith(Subject.FACTOR_OF_SAFETY)
                  ? "Factor of safety, F"
                  : "Response",
              mean.factorText()
                  + " at mean values"
                  + mean.convergence().map(ResultChapter::range).orElse("")
                  + mean.mode().map(mode -> ", in the mode " + mode).orElse("")));
    }
    if (Double.isFinite(summary.diagnostic("response_mean"))) {
      rows.add(
          List.of(
              "Its distribution"
                  + (subject.response().endsWith(Subject.OVER_MODEL_FACTOR)
                      ? Subject.OVER_MODEL_FACTOR
                      : ""),
              Words.of(
                  "mean %.3f, standard deviation %.3f",
                  summary.diagnostic("response_mean"), summary.diagnostic("response_sd"))));
    }
    body(summary::meanGivenFailure)
        .ifPresent(text -> rows.add(List.of("Mean sliding body, given failure", text)));
    body(mean::measure).ifPresent(text -> rows.add(List.of("Sliding body at mean values", text)));
    rows.add(List.of("Model", subject.description(mean)));
    rows.add(List.of("Method", summary.effort()));
    return rows;
  }

  /** A row of facts; empty if the section stands for no reach. */
  static Optional<List<String>> reach(Compliance compliance) {
    return compliance
        .ofReach()
        .map(
            whole ->
                List.of(
                    "Probability for the reach",
                    Words.estimate(whole)
                        + ", with a length factor of "
                        + Words.number(compliance.requirement().lengthFactor())));
  }

  private static String range(Convergence convergence) {
    return convergence.settles()
        ? Words.of(
            ", between %.3f and %.3f with the error of the mesh",
            convergence.low(), convergence.high())
        : ", or less";
  }

  private static Optional<String> body(ToDoubleFunction<String> measures) {
    return FailureMeasures.describeBody(measures, Words::number);
  }

  private static void meshCheck(Page page, List<MeshCheck.Entry> meshes) {
    List<List<String>> rows = new ArrayList<>();
    for (MeshCheck.Entry mesh : meshes) {
      rows.add(
          List.of(
              Words.number(mesh.elementSize()),
              Words.count(mesh.elements()),
              Words.rounded(mesh.factor(), 4),
              Words.probability(mesh.probability().value()),
              Words.interval(mesh.probability())));
    }
    page.table(
        "The mesh check. The middle row is the study's own mesh.",
        1,
        List.of("Element size", "Elements", "F at mean values", "Probability", "95% interval"),
        rows);
  }
}
