package org.scarp.driver.dike;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.driver.Cli;
import org.scarp.driver.Stored;

/** The example, made small, from the command line to what is read from its folder. */
class DikeOnSparkTest {
  @ParameterizedTest
  @ValueSource(strings = {"model.search={trials: 300, refinements: 2}", "model.kind=fem"})
  void itIsStoredDrawnAndReplayed(String model, @TempDir Path folder) throws IOException {
    Stored stored = new Stored(folder.resolve("out"));
    Cli run =
        Cli.run(
                Dike.EXAMPLE.study(),
                stored.folder(),
                model,
                "model.element_size=2.5",
                "analysis={method: monte-carlo, samples: 16, target: 1.4}")
            .succeeded();

    assertThat(run.out()).contains("over the model factor", "Uplift factor");
    assertThat(stored.folder().resolve("report.html"))
        .content()
        .contains("lifts the ground", "POP");
    assertThat(stored.number("SELECT min(len(shansep_ratio)) FROM realizations"))
        .isEqualTo(stored.number("SELECT count(*) FROM cells"));
    assertThat(stored.number("SELECT count(DISTINCT model_factor) FROM realizations"))
        .isEqualTo(16);

    String failure =
        stored.column("SELECT max(id) FROM realizations WHERE failed_at_target").get(0);
    assertThat(Cli.of("replay", stored.folder(), failure).succeeded().out())
        .contains("Confirmed", "shansep_ratio", "Model factor");
  }
}
