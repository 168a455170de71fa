package org.scarp.model.study;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.scarp.ground.Face;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Side;

/** The figures that are averaged over the failures, by their names in results. */
public final class FailureMeasures {
  public static final String SLIDING_VOLUME = "sliding_volume";
  public static final String SLIDING_DEPTH = "sliding_depth";

  /** The surfaces that could slide, but that the method of slices cannot solve. */
  public static final String UNSOLVED_SURFACES = "unsolved_surfaces";

  /** The year's highest. */
  public static final String WATER_LEVEL = "water_level";

  // Each of the rest is 1 where it holds, and otherwise 0.
  public static final String TOUCHES_SIDE = "touches_side";
  public static final String TOUCHES_HELD_GROUND = "touches_held_ground";
  public static final String SLIDES_OTHER_WAY = "slides_other_way";
  public static final String SIMPLER_METHOD = "simpler_method";

  public static final String EXTRAPOLATED_WATER = "extrapolated_water";

  private FailureMeasures() {}

  /**
   * Depth is below the toe of the side that slides, as in van den Eijnden and Hicks (2017), Figure
   * 15.
   */
  public static Map<String, Double> ofBody(
      Polyline ground, Side direction, double volume, double lowestLevel) {
    Face face = Face.of(ground, direction);
    Point toe = (face.height() > 0 ? face : Face.highest(ground)).toe();
    return Map.of(SLIDING_VOLUME, volume, SLIDING_DEPTH, toe.y() - lowestLevel);
  }

  /** The sliding body of these measures in words; empty if they have none. */
  public static Optional<String> describeBody(
      ToDoubleFunction<String> measures, DoubleFunction<String> volumeText) {
    double volume = measures.applyAsDouble(SLIDING_VOLUME);
    double depth = measures.applyAsDouble(SLIDING_DEPTH);
    return Double.isNaN(volume)
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "volume %s per unit length, reaching %.2f %s the toe",
                volumeText.apply(volume),
                Math.abs(depth),
                depth < 0 ? "above" : "below"));
  }
}
