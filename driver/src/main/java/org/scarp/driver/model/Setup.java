package org.scarp.driver.model;

import java.util.List;
import java.util.Set;
import org.scarp.driver.input.Value;
import org.scarp.driver.study.Study;
import org.scarp.driver.study.Subject;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;

/**
 * A study's model, checked and solved at its mean values. Making one takes no Spark and no random
 * field.
 */
public sealed interface Setup permits SlopeSetup, CustomSetup {
  /**
   * @throws BadInputException if the model cannot be built, or lacks what the method needs
   */
  static Setup of(Study study) {
    Setup setup =
        study.subject() instanceof Subject.FiniteElements elements
            ? SlopeSetup.of(study, elements)
            : CustomSetup.of(study, (Subject.Custom) study.subject());
    for (Capability needed : study.analysis().estimator().needs()) {
      if (!setup.capabilities().contains(needed)) {
        String remedy =
            switch (needed) {
              case GRADIENT -> "gradients, which the bounds solver gives and a custom model may";
              case YIELD_SUM -> "the cumulative yield function; set model.solver to viscoplastic";
            };
        throw study
            .source()
            .refuse(
                "analysis.method", Value.wordFor(study.analysis().method()) + " needs " + remedy);
      }
    }
    return setup;
  }

  /** The factor of safety at mean values. */
  Bracket atMeans();

  Set<Capability> capabilities();

  /** At least the number of standard normal variables. */
  int dimension();

  /** What the result takes for granted. */
  List<String> assumptions();

  List<String> warnings();

  /** Builds the random fields, which takes seconds. */
  Model model();
}
