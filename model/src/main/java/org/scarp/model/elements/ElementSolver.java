package org.scarp.model.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.scarp.fem.load.Loads;
import org.scarp.fem.solver.BoundsSolver;
import org.scarp.fem.solver.DeepSolver;
import org.scarp.fem.solver.Solver;
import org.scarp.fem.solver.ViscoplasticSolver;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Flow;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.model.section.SoilAdvice;
import org.scarp.model.site.Site;
import org.scarp.model.study.Store;
import org.scarp.sampler.Capability;

/** A finite element solver, with its settings. */
public sealed interface ElementSolver {
  String name();

  /** How it takes the dilation angle into the strengths. */
  Flow flow();

  /** The relative width at which a bracket counts as closed. */
  double tolerance();

  /** 0 if every slip counts. */
  default double leastDepth() {
    return 0;
  }

  /**
   * Factorizes for this slope.
   *
   * @param floods the slope under the highest water that realizations may have
   */
  Solver build(Loads loads, DefiniteSlope mean, List<Section> floods);

  Set<Capability> capabilities();

  /** As {@link Subject#displacements}. */
  List<Store.Displacements> displacements();

  List<String> assumptions(Site site);

  /** Slips that are shallower than the least depth do not count. */
  record Bounds(BoundsSolver.Settings settings, Flow flow, double leastDepth)
      implements ElementSolver {
    @Override
    public String name() {
      return "bounds";
    }

    @Override
    public double tolerance() {
      return settings.tolerance();
    }

    @Override
    public Solver build(Loads loads, DefiniteSlope mean, List<Section> floods) {
      return leastDepth > 0 || DeepSolver.isNeededFor(loads, mean, floods)
          ? DeepSolver.of(loads, mean, settings, leastDepth, floods)
          : BoundsSolver.of(loads, mean, settings);
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.GRADIENT);
    }

    @Override
    public List<Store.Displacements> displacements() {
      return List.of(Store.Displacements.MECHANISM, Store.Displacements.VISCOPLASTIC);
    }

    @Override
    public List<String> assumptions(Site site) {
      String proof =
          "For the meshed slope, a lower bound is proved by a stress field in equilibrium. An upper bound comes from a"
              + " mechanism, with an allowance for its error. Within "
              + Point.format(100 * tolerance(), 2)
              + "% of a threshold, the midpoint decides.";
      List<String> notes = new ArrayList<>(List.of(proof));
      if (site.hasFriction()) {
        notes.add(SoilAdvice.flow(flow));
      }
      if (site.laws(flow).areCurved()) {
        notes.add(
            "Each cell takes the tangent to its tau_table at the normal stress that it has at mean values. That can overstate the strength of a realization with other stresses; slices have no such error.");
      }
      return notes;
    }
  }

  record Viscoplastic(ViscoplasticSolver.Settings settings) implements ElementSolver {
    @Override
    public String name() {
      return "viscoplastic";
    }

    /** It models the dilation itself. */
    @Override
    public Flow flow() {
      return Flow.ASSOCIATED;
    }

    @Override
    public double tolerance() {
      return settings.tolerance();
    }

    @Override
    public Solver build(Loads loads, DefiniteSlope mean, List<Section> floods) {
      return ViscoplasticSolver.of(loads, mean, settings);
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.YIELD_SUM);
    }

    @Override
    public List<Store.Displacements> displacements() {
      return List.of(Store.Displacements.VISCOPLASTIC);
    }

    @Override
    public List<String> assumptions(Site site) {
      return List.of(
          "The slope counts as failed if it has not settled after "
              + settings.ceiling()
              + " viscoplastic iterations. That proves neither verdict.");
    }
  }
}
