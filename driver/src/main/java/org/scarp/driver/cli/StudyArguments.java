package org.scarp.driver.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.model.site.Edition;
import org.scarp.studyfile.reader.StudyFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that name a study. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class StudyArguments {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      paramLabel = "STUDY",
      description =
          "The study, or a D-Stability file (.stix): a local path, or a URI such as hdfs://host/study.yaml.")
  private String location = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Overrides one key, as in analysis.seed=7 or soils[0].cohesion.mean=30. The value is YAML; null removes the key.")
  private List<String> overrides = new ArrayList<>();

  StudyFile read() {
    return read(Edition.LATEST);
  }

  /**
   * @param unstated the edition of a study that names none
   */
  StudyFile read(Edition unstated) {
    return remarked(StudyFile.read(location, overrides, unstated), spec);
  }

  /** The same study, once what there is to say about its file has been said. */
  static StudyFile remarked(StudyFile study, CommandSpec spec) {
    PrintWriter err = spec.commandLine().getErr();
    study.warnings().forEach(warning -> err.println(ResultText.warning(warning)));
    study.notes().forEach(note -> err.println(ResultText.note(note)));
    return study;
  }

  /** With one more key set. */
  StudyFile readWith(String assignment) {
    return StudyFile.read(
        location, Stream.concat(overrides.stream(), Stream.of(assignment)).toList());
  }

  String stem() {
    return stem(location);
  }

  /** A file's name without its folder and extension. */
  static String stem(String location) {
    return location.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
