package org.scarp.studyfile.stix;

import java.util.List;
import java.util.stream.Stream;

/**
 * A calculation as the text of a study.
 *
 * @param warnings what may make its answer wrong; the text holds them under {@code caveats}
 * @param notes what may make it differ from the stored one; the text holds them as comments
 */
public record ImportedStudy(String yaml, List<String> warnings, List<String> notes) {
  /** One that is said first, and that the text does not need. */
  ImportedStudy withNote(String note) {
    return new ImportedStudy(
        yaml, warnings, Stream.concat(Stream.of(note), notes.stream()).toList());
  }
}
