package org.scarp.model.study;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.scarp.fem.solver.Stability;
import org.scarp.ground.Point;
import org.scarp.ground.Side;
import org.scarp.lem.search.Census;
import org.scarp.lem.slice.SlipSurface;

/**
 * What solving a model at its mean values found.
 *
 * @param factor of safety; NaN if it is not finite in a stored summary
 * @param measures of the sliding body, by the names in {@link FailureMeasures}
 * @param mode of a rock wedge
 * @param convergence where the factor is refined; all else is then of the first mesh
 */
public record MeanSolution(
    double factor,
    Map<String, Double> measures,
    Optional<OnMesh> mesh,
    Optional<BySlices> slices,
    Optional<String> mode,
    Optional<Convergence> convergence) {
  /** The measure that holds the least total stress over pore pressure, where there are heads. */
  public static final String UPLIFT_FACTOR = "uplift_factor";

  /** Where it is {@code capped}, the factor of safety is only known to be higher than it says. */
  public record OnMesh(int elements, int cells, int iterations, boolean capped) {}

  /**
   * The critical surface, and the search for it.
   *
   * @param count of its slices
   * @param kept the surfaces that serve all realizations, where one set does
   */
  public record BySlices(
      int cells, SlipSurface critical, Side side, int count, Census census, OptionalInt kept) {}

  public MeanSolution {
    measures = Collections.unmodifiableMap(new TreeMap<>(measures));
  }

  public static MeanSolution of(double factor) {
    return new MeanSolution(
        factor, Map.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  }

  public MeanSolution with(Map<String, Double> body, OnMesh elements) {
    return new MeanSolution(factor, body, Optional.of(elements), slices, mode, convergence);
  }

  public MeanSolution with(Map<String, Double> body, BySlices surface) {
    return new MeanSolution(factor, body, mesh, Optional.of(surface), mode, convergence);
  }

  public MeanSolution inMode(String name) {
    return new MeanSolution(factor, measures, mesh, slices, Optional.of(name), convergence);
  }

  public MeanSolution refined(Convergence limit) {
    return new MeanSolution(limit.factor(), measures, mesh, slices, mode, Optional.of(limit));
  }

  /** NaN if there is no sliding body. */
  public double measure(String name) {
    return measures.getOrDefault(name, Double.NaN);
  }

  /** Empty without a cross-section. */
  public Optional<Integer> cells() {
    return mesh.map(OnMesh::cells).or(() -> slices.map(BySlices::cells));
  }

  public boolean isCapped() {
    return mesh.filter(OnMesh::capped).isPresent();
  }

  /** The factor, as users are shown it. */
  public String factorText() {
    return isCapped()
        ? "above " + Point.format(Stability.GREATEST)
        : String.format(Locale.ROOT, "%.3f", factor);
  }
}
