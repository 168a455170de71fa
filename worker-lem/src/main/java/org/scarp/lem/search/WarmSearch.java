package org.scarp.lem.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.scarp.ground.DefiniteSlope;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.slice.Slicer;
import org.scarp.lem.slice.Slices;
import org.scarp.lem.slice.SlipSurface;

/**
 * Gives each realization a search of its own, at a small share of the cost of a {@link
 * FreshSearch}: it solves a set of unlike surfaces, and moves the lowest to the nearest minimum.
 */
public record WarmSearch(SurfaceSet starts, Search search) implements SliceSolver {
  /** From the search at the reference values, and from each with one strength weakened. */
  private static final int OF_REFERENCE = 60;

  private static final int OF_EACH_PROBE = 12;
  private static final double WEAKENED = 0.6;

  public static WarmSearch of(FreshSearch fresh, DefiniteSlope reference) {
    Map<SlipSurface, Slices> starts = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(reference), Probes.weakened(fresh.cells(), reference, WEAKENED).stream())
        .parallel()
        .map(slope -> lowest(fresh, slope, slope.equals(reference) ? OF_REFERENCE : OF_EACH_PROBE))
        .toList()
        .forEach(
            trials ->
                trials.forEach(trial -> starts.putIfAbsent(trial.kept().surface(), trial.kept())));
    return new WarmSearch(
        new SurfaceSet(
            fresh.slicer(),
            fresh.procedure(),
            List.copyOf(starts.values()),
            new Census(starts.size(), Map.of()),
            null),
        fresh.search());
  }

  private static List<Trials.Trial> lowest(FreshSearch fresh, DefiniteSlope slope, int count) {
    List<Trials.Trial> kept = new ArrayList<>();
    fresh
        .search()
        .explore(
            new Trials(
                fresh.slicer(), fresh.procedure(), slope, fresh.search().limits(), kept::add));
    return Likeness.lowestUnlike(kept, slope.section(), count);
  }

  @Override
  public Slicer slicer() {
    return starts.slicer();
  }

  @Override
  public Procedure procedure() {
    return starts.procedure();
  }

  @Override
  public Answer solve(DefiniteSlope slope) {
    Slices lowest = starts.solve(slope).critical();
    Trials trials =
        new Trials(
            slicer().under(slope.section()), procedure(), slope, search.limits(), trial -> {});
    if (lowest == null) {
      search.explore(trials);
    } else {
      search.descend(trials, lowest.surface(), trials.attempt(lowest.surface()).factor());
    }
    return trials.answer();
  }
}
