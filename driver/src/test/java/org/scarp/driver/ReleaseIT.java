package org.scarp.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.driver.cli.Main;

/** The packaged product, outside the checkout. */
@Tag("slow")
class ReleaseIT {
  @TempDir Path folder;

  @Test
  void theArchiveRunsAStudyAndPlainJavaGivesTheSameRows() throws Exception {
    Launched.start(
            folder,
            Map.of(),
            List.of(
                "tar",
                "xf",
                Path.of("target/scarp-release.tar").toAbsolutePath(),
                "--strip-components=1"))
        .succeeded();
    Path study = Cli.save(folder, Cli.SMALL);
    String output =
        Launched.start(
                folder,
                Map.of(),
                List.of("bin/scarp", "run", study.getFileName(), "--out", "at 12:30"))
            .succeeded()
            .output();
    assertThat(output)
        .contains("Probability of failure")
        .doesNotContain("INFO", "WARN ", "log4j", "vector module is not");
    assertThat(folder.resolve("examples/improbable-slope.yaml")).exists();
    assertThat(folder.resolve("study.schema.json"))
        .content(UTF_8)
        .isEqualTo(Cli.of("schema").out());

    List<Object> withoutVectors =
        Launched.java(
            "lib/scarp.jar:lib/spark/jars/*", Main.class.getName(), "run", study, "--out", "plain");
    assertThat(Launched.start(folder, Map.of(), withoutVectors).succeeded().output())
        .containsOnlyOnce("vector module is not loaded");
    new Stored(folder.resolve("plain")).assertSameAs(new Stored(folder.resolve("at 12:30")));
  }
}
