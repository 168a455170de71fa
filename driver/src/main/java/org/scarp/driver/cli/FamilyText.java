package org.scarp.driver.cli;

import java.util.List;
import org.scarp.results.summary.Combination;
import org.scarp.results.summary.Design;
import org.scarp.results.summary.Member;

/** What several studies say together, as a few aligned lines. */
final class FamilyText {
  private FamilyText() {}

  static String of(Combination combination, String page) {
    ResultText text = new ResultText("Soil scenarios");
    text.row(
        "Probability of failure",
        "%s %s",
        ResultText.estimate(combination.probability()),
        combination.failure());
    text.compliance(combination.compliance());
    for (int i = 0; i < combination.scenarios().size(); i++) {
      Member each = combination.scenarios().get(i);
      text.row(
          i == 0 ? "Scenarios" : "",
          "%s: weight %.3g, probability %s, %.0f%% of the whole",
          ResultText.plain(each.name()),
          combination.weights().get(i),
          ResultText.estimate(each.summary().trusted()),
          100 * combination.share(i));
    }
    return text.withNotes(
            combination.hasSurvived()
                ? List.of("The weights are those after the survived load.")
                : List.of())
        + report(page);
  }

  static String of(Design design, String page) {
    ResultText text =
        new ResultText(design.first().name() + ". " + design.sentence(ResultText::scientific));
    design
        .trials()
        .forEach(
            (value, trial) ->
                text.row(
                    "At " + Design.number(value),
                    "%s",
                    ResultText.estimate(trial.summary().trusted())));
    return text.withNotes(List.of()) + report(page);
  }

  private static String report(String page) {
    return "Report: " + ResultText.plain(page) + "\n";
  }
}
