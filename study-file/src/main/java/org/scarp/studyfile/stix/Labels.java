package org.scarp.studyfile.stix;

import java.util.HashSet;
import java.util.Set;

/** Makes names distinct. */
final class Labels {
  private final Set<String> taken = new HashSet<>();

  /** The name, or else with the first free number after it. */
  String distinct(String name) {
    String free = name;
    for (int number = 2; !taken.add(free); number++) {
      free = name + " " + number;
    }
    return free;
  }
}
