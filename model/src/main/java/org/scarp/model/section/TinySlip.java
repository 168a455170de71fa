package org.scarp.model.section;

import java.util.Locale;
import java.util.Optional;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.model.study.FailureMeasures;
import org.scarp.sampler.estimate.Estimate;

/**
 * Warns of a slip that is too small to be the failure of the slope, such as that of a ditch wall.
 */
public final class TinySlip {
  /** Shares of the section's relief, and of its square. */
  private static final double THIN = 0.1;

  private static final double SMALL = 0.05;

  private static final String REMEDY =
      " If that is not the failure in question, set model.least_depth.";

  private TinySlip() {}

  /** Of the body between two abscissae. */
  public static Optional<String> atMeans(
      Section section, double from, double to, double depth, double volume) {
    return depth < THIN * section.relief() || isSmall(section, volume)
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "At mean values the factor of safety is that of a small, shallow slip: from x = %.1f to %.1f, %s deep and %s in volume.%s",
                from,
                to,
                Point.format(depth, 2),
                Point.format(volume, 2),
                REMEDY))
        : Optional.empty();
  }

  public static Optional<String> givenFailure(Section section, Estimate estimate) {
    return Optional.ofNullable(estimate.measures().get(FailureMeasures.SLIDING_VOLUME))
        .filter(volume -> isSmall(section, volume.mean()))
        .map(
            volume ->
                "The failures are small slips, with a mean volume of "
                    + Point.format(volume.mean(), 2)
                    + "."
                    + REMEDY);
  }

  private static boolean isSmall(Section section, double volume) {
    return volume < SMALL * section.relief() * section.relief();
  }
}
