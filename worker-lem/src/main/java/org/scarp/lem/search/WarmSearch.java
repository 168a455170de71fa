package org.scarp.lem.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.ground.DefiniteSlope;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.slice.Slicer;
import org.scarp.lem.slice.Slices;
import org.scarp.lem.slice.SlipSurface;

/**
 * Gives each realization a search of its own, at a small share of the cost of a {@link
 * FreshSearch}: it solves a set of unlike surfaces, and moves the lowest two kinds to their nearest
 * minima.
 */
public record WarmSearch(SurfaceSet starts, Search search) implements SliceSolver {
  /** From the search at the reference values, and from each with one strength weakened. */
  private static final int OF_REFERENCE = 60;

  private static final int OF_EACH_PROBE = 12;
  private static final double WEAKENED = 0.6;

  /**
   * A field has weak seams at any level. So many are tried, each from the lowest of so many
   * surfaces.
   */
  private static final int SEAMS = 40;

  private static final int FOR_SEAMS = 500;
  private static final double IN_A_SEAM = 0.4;

  /**
   * A start of another kind is moved too, if it lies no more than this far above the least so far.
   */
  private static final double CONTENDER = 1.08;

  private static final int MOST_DESCENTS = 2;

  public static WarmSearch of(FreshSearch fresh, DefiniteSlope reference) {
    List<List<Trials.Trial>> searched =
        Stream.concat(
                Stream.of(reference), Probes.weakened(fresh.cells(), reference, WEAKENED).stream())
            .parallel()
            .map(slope -> lowest(fresh, slope, FOR_SEAMS))
            .toList();
    Map<SlipSurface, Slices> starts = new LinkedHashMap<>();
    Consumer<Slices> keep = slices -> starts.putIfAbsent(slices.surface(), slices);
    for (int i = 0; i < searched.size(); i++) {
      searched.get(i).stream()
          .limit(i == 0 ? OF_REFERENCE : OF_EACH_PROBE)
          .map(Trials.Trial::kept)
          .forEach(keep);
    }
    List<Slices> near =
        searched.stream()
            .flatMap(each -> each.stream().limit(FOR_SEAMS / searched.size()))
            .map(Trials.Trial::kept)
            .toList();
    WarmSearch wide = of(fresh, near);
    Probes.seams(fresh.cells(), reference, SEAMS, IN_A_SEAM).parallelStream()
        .map(seam -> Optional.ofNullable(wide.solve(seam).critical()))
        .toList()
        .forEach(critical -> critical.ifPresent(keep));
    return of(fresh, List.copyOf(starts.values()));
  }

  private static WarmSearch of(FreshSearch fresh, List<Slices> starts) {
    return new WarmSearch(
        new SurfaceSet(
            fresh.slicer(), fresh.procedure(), starts, new Census(starts.size(), Map.of()), null),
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
    double[] factors = Objects.requireNonNull(starts.solve(slope).factors());
    Trials trials =
        new Trials(
            slicer().under(slope.section()), procedure(), slope, search.limits(), trial -> {});
    List<SlipSurface> moved = new ArrayList<>();
    for (int index :
        IntStream.range(0, factors.length)
            .filter(each -> Double.isFinite(factors[each]))
            .boxed()
            .sorted(Comparator.comparingDouble(each -> factors[each]))
            .toList()) {
      if (moved.size() == MOST_DESCENTS || factors[index] > CONTENDER * trials.least()) {
        break;
      }
      SlipSurface start = starts.surfaces().get(index).surface();
      if (moved.stream().noneMatch(other -> Likeness.areOfOneKind(start, other))) {
        search.descend(trials, start, trials.attempt(start).factor());
        moved.add(start);
      }
    }
    if (moved.isEmpty()) {
      search.explore(trials);
    }
    return trials.answer();
  }
}
