package org.scarp.driver.cli;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scarp.model.site.Edition;
import org.scarp.studyfile.reader.StudyFile;
import org.scarp.studyfile.stix.ImportedStudy;
import org.scarp.studyfile.stix.StixFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description = "Prints a calculation of a D-Stability file as a study. Starts no Spark.",
    footer = {
      "",
      "  scarp import dike.stix > dike.yaml",
      "",
      "What it cannot carry over is refused, or named on standard error and in the study."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ImportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The .stix file.")
  private String location = "";

  @Option(
      names = "--calculation",
      paramLabel = "N",
      description =
          "Counted from 0. Default: the first that has a stored result, or else the first.")
  private @Nullable Integer calculation;

  @Option(
      names = "--stored-surface",
      description =
          "Gives the study the stored critical surface, in place of the calculation's search.")
  private boolean storedSurface;

  @Override
  public void run() {
    StixFile file = new StixFile(location);
    ImportedStudy study =
        file.study(
            calculation != null ? calculation : file.usualCalculation(),
            storedSurface ? StixFile.Surface.STORED : StixFile.Surface.OF_SETTINGS);
    PrintWriter err = spec.commandLine().getErr();
    study.notes().forEach(note -> err.println(ResultText.note(note)));
    study.warnings().forEach(warning -> err.println(ResultText.warning(warning)));
    // A study that Scarp refuses is still printed, since the refusal gives its lines.
    spec.commandLine().getOut().print(study.yaml());
    StudyFile.imported(study, location, List.of(), Edition.LATEST);
  }
}
