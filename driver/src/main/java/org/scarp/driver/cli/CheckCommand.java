package org.scarp.driver.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.files.Json;
import org.scarp.model.key.BadInputException;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.Setup;
import org.scarp.model.study.SolvedSection;
import org.scarp.report.draw.SectionDrawing;
import org.scarp.results.summary.SolutionJson;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.simd.VectorSupport;
import org.scarp.studyfile.reader.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description =
        "Validates a study and finds the factor of safety at mean values. Starts no Spark.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private StudyArguments arguments;

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draws the section, with its mesh and mechanism or its critical surface.")
  private @Nullable Path svg;

  @Override
  public Integer call() {
    StudyFile file = arguments.read();
    String name = file.study().name();
    Setup setup = file.setUp().refined();
    if (svg != null) {
      draw(name, setup, svg);
    }
    Stream.concat(VectorSupport.fallbackReason().stream(), setup.warnings().stream())
        .forEach(warning -> spec.commandLine().getErr().println(ResultText.warning(warning)));
    spec.commandLine()
        .getOut()
        .print(json ? Json.text(asJson(name, setup)) : ResultText.ofCheck(name, setup));
    return 0;
  }

  private static void draw(String name, Setup setup, Path file) {
    SolvedSection section =
        setup
            .solvedSection()
            .orElseThrow(() -> new BadInputException("--svg: this model has no section to draw"));
    try {
      if (Files.exists(file) && Files.size(file) > 0 && !isOwnDrawing(file)) {
        throw new BadInputException(
            "--svg "
                + file
                + ": this exists and is not one of Scarp's drawings, so it is left as it is");
      }
      Files.writeString(file, SectionDrawing.of(name, section, setup.solution()));
    } catch (IOException e) {
      throw new BadInputException("--svg " + file + ": cannot be written; is its folder there?");
    }
  }

  private static boolean isOwnDrawing(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return SectionDrawing.isOwn(new String(in.readNBytes(200), StandardCharsets.UTF_8));
    }
  }

  private static ObjectNode asJson(String name, Setup setup) {
    Bracket bracket = setup.atMeans();
    MeanSolution solution = setup.solution();
    ObjectNode result = Json.object().put("name", name);
    result.set("factor_of_safety", Json.number(solution.factor()));
    double upper = solution.isCapped() ? Double.POSITIVE_INFINITY : bracket.upper();
    result.putArray("bracket").add(Json.number(bracket.lower())).add(Json.number(upper));
    result.setAll(SolutionJson.of(solution));
    setup.assumptions().forEach(result.putArray("assumptions")::add);
    setup.warnings().forEach(result.putArray("warnings")::add);
    return result;
  }
}
