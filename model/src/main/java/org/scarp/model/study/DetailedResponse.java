package org.scarp.model.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.scarp.fem.solver.Mechanism;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.model.site.Action;
import org.scarp.sampler.Response;

/** A response with what a store may keep of it. Each kind of model gives the parts that it has. */
public interface DetailedResponse extends Response {
  /**
   * How a failure moves.
   *
   * @param sliding by node, from the check itself, which need not have given the displacements
   */
  record Motion(Mechanism displacements, boolean[] sliding) {}

  /** A response that is worked out from a model's own. */
  interface Derived extends Response {
    Response base();

    @Override
    default Map<String, Double> measures() {
      return base().measures();
    }
  }

  /** The model's own details. A user's model has none. */
  static DetailedResponse of(Response response) {
    if (response instanceof Derived derived) {
      return of(derived.base());
    }
    return response instanceof DetailedResponse detailed ? detailed : response::bracket;
  }

  /** A soil property by cell, in the precision that it is stored in. */
  default Optional<float[]> field(Property property) {
    return Optional.empty();
  }

  /** That by which the factor of safety was divided. */
  default double modelFactor() {
    return 1;
  }

  /** The value that a random load or water level had. */
  default double valueOf(Action action) {
    return Double.NaN;
  }

  /** The ends and bends of the slip surface; none if the check did not find it. */
  default List<Point> slipLine() {
    return List.of();
  }

  /** That of a method of slices. */
  default Optional<SlipSurface> surface() {
    return Optional.empty();
  }

  default Optional<Motion> motion() {
    return Optional.empty();
  }

  default OptionalLong iterations() {
    return OptionalLong.empty();
  }

  /** The values of a model that has a few, and no cells. */
  default Optional<double[]> variableValues() {
    return Optional.empty();
  }

  /** Whether the factor of safety is only known to be above its bracket. */
  default boolean isCapped() {
    return false;
  }
}
