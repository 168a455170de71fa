package org.scarp.model.study;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Point;
import org.scarp.model.analysis.Analysis;
import org.scarp.model.analysis.Requirement;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.key.Keyword;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Exposure;
import org.scarp.model.site.Site;
import org.scarp.sampler.Capability;

/**
 * What to estimate, how, and what to keep.
 *
 * @param faultTree what counts as failure; null for the subject's own response
 */
public record Study(
    String name,
    Edition edition,
    Subject subject,
    Analysis analysis,
    Store store,
    @Nullable FaultGate faultTree,
    Requirement requirement) {
  public Study {
    if (store.displacements() != Store.Displacements.NONE
        && !subject.displacements().contains(store.displacements())) {
      throw new BadKeyException("store.displacements", "this model gives no such displacements");
    }
    if (exposureOf(subject).survived() != null
        && (faultTree != null || !analysis.method().canBeRefined())) {
      throw new BadKeyException(
          "survived", "needs the method guided, subset or monte-carlo, and no fault_tree");
    }
  }

  /**
   * Builds its model, and solves that at mean values.
   *
   * @throws BadKeyException if the model cannot be built, or lacks what the method needs
   */
  public Setup setUp() {
    Setup own = subject.setUp(this);
    Setup setup =
        faultTree != null
            ? TreeSetup.stated(own, NamedTree.of(faultTree, own.events()), analysis.target())
            : own.usualTree()
                .<Setup>map(tree -> new TreeSetup(own, tree, analysis.target(), List.of()))
                .orElse(own);
    for (Capability needed : needs(setup.dimension())) {
      if (!setup.capabilities().contains(needed)) {
        throw new BadKeyException(
            "analysis.method", Keyword.of(analysis.method()) + " needs " + remedy(needed));
      }
    }
    return setup;
  }

  private static Exposure exposureOf(Subject subject) {
    return subject.ground().map(Site::exposure).orElse(Exposure.NONE);
  }

  private Set<Capability> needs(int dimension) {
    try {
      return analysis.estimator(dimension).needs();
    } catch (IllegalArgumentException e) {
      throw new BadKeyException("analysis.method", String.valueOf(e.getMessage()));
    }
  }

  private static String remedy(Capability needed) {
    return switch (needed) {
      case GRADIENT ->
          "gradients, which the bounds solver and slices give and a custom model may; a wedge or a fault tree has none";
      case YIELD_SUM ->
          "the cumulative yield function; set model.solver to viscoplastic, or use slices without a fault tree";
      case SCENARIOS -> "scenarios, which slices and the wedge give and a custom model may";
    };
  }

  /** Words that follow "the probability". */
  public String failure() {
    Exposure exposure = exposureOf(subject);
    return (exposure.level().isPresent() ? "per year " : "")
        + (faultTree != null
            ? "of the fault tree's top event"
            : "that the " + subject.response() + " is at most " + Point.format(analysis.target()))
        + (exposure.survived() != null ? " (given the survived load)" : "");
  }
}
