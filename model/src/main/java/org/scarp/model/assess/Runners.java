package org.scarp.model.assess;

import java.util.function.Function;
import org.scarp.model.study.Model;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.work.Runner;

/** Where the parts of a study run. */
public interface Runners {
  /** For the estimate whose samples are the study's own. It is asked once. */
  Runner own(Model model);

  /**
   * For other work.
   *
   * @param name a word that no other part of the study has
   * @param task what it is for, as a line for the user; empty if the last one serves
   */
  Runner other(String name, String task, LimitState model);

  /** With nothing stored. */
  static Runners of(Function<LimitState, Runner> runners) {
    return new Runners() {
      @Override
      public Runner own(Model model) {
        return runners.apply(model.limitState());
      }

      @Override
      public Runner other(String name, String task, LimitState model) {
        return runners.apply(model);
      }
    };
  }
}
