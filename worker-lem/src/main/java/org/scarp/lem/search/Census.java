package org.scarp.lem.search;

import java.util.Map;
import org.scarp.lem.method.Rejection;

/** How many surfaces were tried, and how many of them were inadmissible for each reason. */
public record Census(int tried, Map<Rejection, Integer> rejected) {
  public Census {
    rejected = Map.copyOf(rejected);
  }

  public int rejectedFor(Rejection reason) {
    return rejected.getOrDefault(reason, 0);
  }

  public int admissible() {
    return tried - rejected.values().stream().mapToInt(count -> count).sum();
  }

  /** The reasons, for a search that found no surface admissible. */
  public String whyNone() {
    if (tried == 0) {
      return "no surface can run from the entry zone down to the exit zone, toward the side that is studied; the entry is the upper end";
    }
    return "no slip surface is admissible: %d do not fit the section and the limits, %d are not driven, %d fail the m-alpha test and %d do not converge"
        .formatted(
            rejectedFor(Rejection.GEOMETRY),
            rejectedFor(Rejection.NOT_DRIVEN),
            rejectedFor(Rejection.M_ALPHA),
            rejectedFor(Rejection.NO_CONVERGENCE));
  }
}
