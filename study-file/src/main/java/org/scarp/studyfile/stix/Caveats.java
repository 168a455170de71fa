package org.scarp.studyfile.stix;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What an import could not carry over as it stands. */
final class Caveats {
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** Of what may make the answer wrong. The study keeps it, and every result repeats it. */
  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Of what only makes it differ from the stored one. */
  void note(String sentence) {
    notes.add(sentence);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
