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
}
