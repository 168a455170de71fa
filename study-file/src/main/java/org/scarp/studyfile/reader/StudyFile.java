package org.scarp.studyfile.reader;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.scarp.model.key.BadInputException;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.key.Stated;
import org.scarp.model.site.Edition;
import org.scarp.model.site.StoredInputs;
import org.scarp.model.study.Setup;
import org.scarp.model.study.Study;
import org.scarp.studyfile.stix.ImportedStudy;
import org.scarp.studyfile.stix.StixFile;
import org.scarp.studyfile.text.Text;
import org.scarp.studyfile.text.TextFile;
import org.scarp.studyfile.yaml.Value;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** A study as it was read: its values, and the text's keys and lines that they came from. */
public final class StudyFile {
  private static final int MAX_BYTES = 1 << 20;

  private final Value source;
  private final Study study;
  private final List<String> warnings;
  private final List<String> notes;

  private StudyFile(
      Text text,
      String location,
      List<String> overrides,
      Edition unstated,
      Attachments attachments,
      List<String> notes) {
    this.notes = notes;
    source = Value.parse(text.content(), location, overrides);
    study =
        source.readAll(() -> StudyReader.read(source, unstated, attachments), StudySchema::json);
    // A guessed code page does no harm in a comment.
    warnings =
        text.warning().stream()
            .filter(unused -> resolved().toString().chars().anyMatch(c -> c > 127))
            .toList();
  }

  public static StudyFile read(String location, List<String> overrides) {
    return read(location, overrides, Edition.LATEST);
  }

  /** Takes a study that names no edition to be of this one. */
  public static StudyFile read(String location, List<String> overrides, Edition unstated) {
    if (StixFile.isNamedBy(location)) {
      StixFile project = new StixFile(location);
      return imported(
          project.study(project.usualCalculation(), StixFile.Surface.OF_SETTINGS),
          location,
          overrides,
          unstated);
    }
    TextFile file = new TextFile(location);
    return new StudyFile(
        file.read(MAX_BYTES),
        location,
        overrides,
        unstated,
        new Attachments.Named(file),
        List.of());
  }

  /** A refusal gives the lines of the imported text, which {@code scarp import} prints. */
  public static StudyFile imported(
      ImportedStudy study, String location, List<String> overrides, Edition unstated) {
    return new StudyFile(
        Text.decode(location, study.yaml().getBytes(StandardCharsets.UTF_8)),
        location + " as imported",
        overrides,
        unstated,
        new Attachments.Named(new TextFile(location)),
        study.notes());
  }

  /** From text in place of the file at this location, which messages and relative paths go by. */
  public static StudyFile parse(
      String yaml, String location, List<String> overrides, Edition unstated) {
    return new StudyFile(
        Text.decode(location, yaml.getBytes(StandardCharsets.UTF_8)),
        location,
        overrides,
        unstated,
        new Attachments.Named(new TextFile(location)),
        List.of());
  }

  /** The study.yaml of a finished study. Only format 1 names no edition. */
  public static StudyFile readStored(String location, StoredInputs inputs) {
    return new StudyFile(
        new TextFile(location).read(MAX_BYTES),
        location,
        List.of(),
        Edition.FIRST,
        new Attachments.Stored(inputs),
        List.of());
  }

  public Study study() {
    return study;
  }

  /** About the file itself. */
  public List<String> warnings() {
    return warnings;
  }

  /** On how it was imported, if it was. */
  public List<String> notes() {
    return notes;
  }

  /** As {@link Study#setUp}, with the line in a refusal. */
  public Setup setUp() {
    return locating(study::setUp);
  }

  /** Takes a step with the study, and adds the lines to its refusal. */
  public <T> T locating(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadKeyException e) {
      throw located(e);
    }
  }

  /** The same refusal, with the file and line of each key. */
  public BadInputException located(BadKeyException refusal) {
    return source.located(refusal);
  }

  /** The study as maps and lists, with every default filled in. */
  public Object resolved() {
    return Objects.requireNonNull(source.resolved());
  }

  /** Its keys as they were written. */
  public Stated stated() {
    return source.stated();
  }

  public String toYaml() {
    DumpSettings settings =
        DumpSettings.builder().setWidth(100).setSchema(new CoreSchema()).build();
    return new Dump(settings).dumpToString(resolved());
  }
}
