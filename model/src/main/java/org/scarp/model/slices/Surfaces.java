package org.scarp.model.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Point;
import org.scarp.lem.method.Rejection;
import org.scarp.lem.search.Answer;
import org.scarp.lem.search.Census;
import org.scarp.lem.search.CircleGrid;
import org.scarp.lem.search.FreshSearch;
import org.scarp.lem.search.GivenSurface;
import org.scarp.lem.search.Search;
import org.scarp.lem.search.SliceSolver;
import org.scarp.lem.search.SurfaceSet;
import org.scarp.lem.search.WarmSearch;
import org.scarp.lem.slice.Slicer;
import org.scarp.lem.slice.Slices;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.site.Site;

/** The slip surfaces of a study by slices. */
public sealed interface Surfaces {
  /** The solver at mean values. */
  SliceSolver solver(Slicer slicer, MethodOfSlices subject, DefiniteSlope mean);

  /** That for all realizations, which may take seconds to make. */
  default SliceSolver forRealizations(SliceSolver atMeans, DefiniteSlope mean) {
    return atMeans;
  }

  /** Whether the critical surface may be a slip of no size. */
  default boolean allowsAnyDepth() {
    return false;
  }

  List<String> assumptions();

  default List<String> warnings(Site site) {
    return List.of();
  }

  /** Those that a fault tree may name. */
  default List<Named> named() {
    return List.of();
  }

  /** When a search is made. */
  enum Searching {
    /** For a set of surfaces that serves all realizations. */
    ONCE,
    EACH_REALIZATION,
    /** For each realization too, but from the best of a set of surfaces. */
    WARM
  }

  /** Surfaces that a search finds. */
  record Searched(Search search, Searching when) implements Surfaces {
    @Override
    public SliceSolver solver(Slicer slicer, MethodOfSlices subject, DefiniteSlope mean) {
      return when != Searching.ONCE
          ? new FreshSearch(slicer, subject.procedure(), search)
          : BadKeyException.blaming(
              "model.search", () -> SurfaceSet.of(slicer, subject.procedure(), search, mean));
    }

    @Override
    public SliceSolver forRealizations(SliceSolver atMeans, DefiniteSlope mean) {
      return when == Searching.WARM && atMeans instanceof FreshSearch fresh
          ? WarmSearch.of(fresh, mean)
          : atMeans;
    }

    @Override
    public boolean allowsAnyDepth() {
      return search.limits().leastDepth() == 0;
    }

    @Override
    public List<String> assumptions() {
      return List.of(
          search.blindSpot(),
          switch (when) {
            case ONCE -> "Every realization is solved on the same set of surfaces.";
            case EACH_REALIZATION -> "Each realization has a search of its own.";
            case WARM ->
                "Each realization's search starts from the best of a set of surfaces, and can miss a lower one far from all of them. model.search.warm_start: false searches anew.";
          });
    }

    @Override
    public List<String> warnings(Site site) {
      return when == Searching.ONCE
              && (site.fields().findAny().isPresent() || !(search instanceof CircleGrid))
          ? List.of(
              "A fixed set of surfaces may miss a realization's own critical one, so the probability comes out low. Compare a run with model.search.each_realization: true, by a method other than generalized.")
          : List.of();
    }
  }

  /** Surfaces that the study states; each is a scenario. */
  record Given(List<Named> named, double leastDepth) implements Surfaces {
    public Given {
      named = List.copyOf(named);
      if (named.isEmpty()) {
        throw new BadKeyException("model.surfaces", "there must be at least one");
      }
    }

    @Override
    public SliceSolver solver(Slicer slicer, MethodOfSlices subject, DefiniteSlope mean) {
      List<Slices> surfaces = new ArrayList<>();
      for (Named each : named) {
        Answer answer =
            new FreshSearch(
                    slicer,
                    subject.procedure(),
                    new GivenSurface(each.surface(), subject.site().side()))
                .solve(mean);
        // A steep exit would give a given surface no more than a rough factor.
        if (answer.critical() == null || answer.unsolved() == Rejection.M_ALPHA) {
          throw new BadKeyException(each.key(), whyInadmissible(answer.census()));
        }
        if (answer.critical().depth() < leastDepth) {
          throw new BadKeyException(
              each.key(),
              "the surface is only "
                  + Point.format(answer.critical().depth(), 3)
                  + " deep, which is less than model.least_depth");
        }
        surfaces.add(answer.critical());
      }
      return new SurfaceSet(
          slicer,
          subject.procedure(),
          List.copyOf(surfaces),
          new Census(surfaces.size(), Map.of()),
          null);
    }

    private static String whyInadmissible(Census census) {
      return switch (census.rejected().keySet().iterator().next()) {
        case GEOMETRY -> "the surface cuts the base, overhangs, or cuts off next to nothing";
        case NOT_DRIVEN ->
            "nothing drives the body on this surface toward the side that is studied";
        case M_ALPHA ->
            "the surface rises so steeply at its exit that m-alpha is under 0.2; model.steep_exit: capped takes it as Dutch practice does";
        case NO_CONVERGENCE -> "the method does not converge on this surface at mean values";
      };
    }

    @Override
    public List<String> assumptions() {
      return List.of(GivenSurface.BLIND_SPOT);
    }
  }

  /**
   * One given surface.
   *
   * @param key where the study states it
   */
  record Named(String name, SlipSurface surface, String key) {}
}
