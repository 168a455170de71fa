package org.scarp.lem.search;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.GeometryException;
import org.scarp.lem.method.Equilibrium;
import org.scarp.lem.method.Factor;
import org.scarp.lem.method.Frictionless;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.method.Rejection;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.Slicer;
import org.scarp.lem.slice.Slices;
import org.scarp.lem.slice.SlipSurface;

/**
 * Surfaces that are sliced once and solved for every realization. Each is one failure scenario.
 *
 * @param census of the search at the reference values
 * @param frictionless null unless all surfaces are circles, in plain soils
 */
public record SurfaceSet(
    Slicer slicer,
    Procedure procedure,
    List<Slices> surfaces,
    Census census,
    @Nullable Frictionless frictionless)
    implements SliceSolver {

  /**
   * The surfaces that a search keeps at the reference values, and with one strength halved at a
   * time: realizations that fail have other critical surfaces than the mean has.
   *
   * @throws GeometryException if no surface is admissible at the reference values
   */
  public static SurfaceSet of(
      Slicer slicer, Procedure procedure, Search search, DefiniteSlope reference) {
    Map<SlipSurface, Slices> kept = new LinkedHashMap<>();
    Answer found = explore(slicer, procedure, search, reference, kept);
    Census census = found.census();
    if (found.critical() == null) {
      throw new GeometryException(census.whyNone());
    }
    for (DefiniteSlope probe : Probes.weakened(slicer.cells(), reference, 0.5)) {
      explore(slicer, procedure, search, probe, kept);
    }
    List<Slices> surfaces = List.copyOf(kept.values());
    boolean circles =
        reference.laws().arePlain()
            && surfaces.stream().allMatch(slices -> slices.surface() instanceof Arc);
    return new SurfaceSet(
        slicer,
        procedure,
        surfaces,
        census,
        circles ? Frictionless.of(slicer.cells(), surfaces) : null);
  }

  private static Answer explore(
      Slicer slicer,
      Procedure procedure,
      Search search,
      DefiniteSlope values,
      Map<SlipSurface, Slices> kept) {
    Trials trials =
        new Trials(
            slicer,
            procedure,
            values,
            search.limits(),
            trial -> kept.putIfAbsent(trial.kept().surface(), trial.kept()));
    search.explore(trials);
    return trials.answer();
  }

  @Override
  public Optional<SurfaceSet> fixedSet() {
    return Optional.of(this);
  }

  @Override
  public Answer solve(DefiniteSlope slope) {
    @Nullable Rejection[] rejections = new Rejection[surfaces.size()];
    Optional<double[]> tabled =
        frictionless == null ? Optional.empty() : frictionless.factors(cells(), surfaces, slope);
    if (tabled.isPresent()) {
      Arrays.setAll(
          rejections, surface -> Double.isNaN(tabled.get()[surface]) ? Rejection.NOT_DRIVEN : null);
      return answer(surfaces, tabled.get(), rejections);
    }
    Slicer own = slicer.under(slope.section());
    // Water and loads are part of the slices, so other ones need the same surfaces cut again. One
    // that then cuts off next to nothing is too small for its old loads to matter.
    List<Slices> cut =
        own.equals(slicer)
            ? surfaces
            : surfaces.stream()
                .map(each -> own.cut(each.surface(), each.side()).orElse(each))
                .toList();
    Equilibrium equilibrium = new Equilibrium(own.cells(), procedure, slope);
    double[] factors = new double[cut.size()];
    for (int surface = 0; surface < factors.length; surface++) {
      Factor factor = equilibrium.factor(cut.get(surface));
      factors[surface] = factor.value();
      rejections[surface] = factor.rejection();
    }
    return answer(cut, factors, rejections);
  }

  private static Answer answer(
      List<Slices> cut, double[] factors, @Nullable Rejection[] rejections) {
    Map<Rejection, Integer> rejected = new EnumMap<>(Rejection.class);
    for (Rejection reason : rejections) {
      if (reason != null) {
        rejected.merge(reason, 1, Integer::sum);
      }
    }
    Census counted = new Census(factors.length, rejected);
    int least = indexOfLeast(factors);
    return least < 0
        ? new Answer(Double.NaN, null, null, counted, factors)
        : new Answer(factors[least], cut.get(least), rejections[least], counted, factors);
  }

  private static int indexOfLeast(double[] factors) {
    int index = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int surface = 0; surface < factors.length; surface++) {
      if (factors[surface] < least) {
        least = factors[surface];
        index = surface;
      }
    }
    return index;
  }
}
