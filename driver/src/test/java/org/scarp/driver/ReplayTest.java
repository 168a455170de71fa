package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.driver.run.StoredStudyReader;
import org.scarp.files.Folder;
import org.scarp.results.ResultFolder;
import org.scarp.results.replay.Replayer;
import org.scarp.results.replay.StoredRealization;

/** Stored realizations, rebuilt from their lineage and solved again. */
class ReplayTest {
  @TempDir Path folder;

  @AfterEach
  void mendTheModel() {
    LinearModel.blowAfter(-1, false);
  }

  private Stored run(String study, String... overrides) {
    Cli.run(Cli.save(folder, study), folder.resolve("out"), overrides).succeeded();
    return new Stored(folder.resolve("out"));
  }

  /** The last row of each kind that a level has, in a folder without its checkpoint. */
  private static void assertEveryKindReplays(Stored stored) throws IOException {
    Folder.at(stored.folder().toString()).delete("_checkpoint");
    List<String> ids =
        stored.column(
            "SELECT max(id) FROM realizations"
                + " GROUP BY repeat, phase, level, source, second_try, failed_at_target, undecided");
    ResultFolder results = ResultFolder.open(stored.folder().toString());
    Replayer replayer = new Replayer(StoredStudyReader.read(results));
    assertThat(ids).isNotEmpty();
    for (String id : ids) {
      assertThat(replayer.replay(StoredRealization.read(results, Long.parseLong(id))).differences())
          .as(id)
          .isEmpty();
    }
  }

  @Test
  void aGuidedStudyReplaysAfterAResumeAndAnExtension() throws IOException {
    String[] study = {"analysis.method=guided", "model.parameters.no_answer_above=3.5"};
    LinearModel.blowAfter(20, false);
    assertThat(Cli.run(Cli.save(folder, LinearModel.STUDY), folder.resolve("out"), study).status())
        .isEqualTo(1);
    mendTheModel();
    run(LinearModel.STUDY, study);
    Stored stored = run(LinearModel.STUDY, study[0], study[1], "analysis.repeats=2");
    assertThat(stored.column("SELECT DISTINCT source FROM realizations"))
        .containsExactlyInAnyOrder("prior", "adaptive", "wide", "mixture");
    assertEveryKindReplays(stored);

    // The model's closed form, at the point that replay prints, gives the stored value.
    String last = "FROM realizations WHERE NOT undecided ORDER BY id DESC";
    JsonNode replayed =
        Cli.of("replay", stored.folder(), stored.column("SELECT id " + last).get(0), "--json")
            .json();
    double sum = 0;
    for (JsonNode variable : replayed.path("point")) {
      sum += variable.asDouble();
    }
    assertThat(3 - sum / Math.sqrt(10))
        .isCloseTo(stored.number("SELECT lower_bound " + last), within(1e-12));
  }

  @Test
  void aSlopeReplaysWithItsFieldAndNoticesAChangedStudy() throws IOException {
    Stored stored = run(Cli.SMALL, "analysis.kernel=delayed-rejection", "analysis.chains=12");
    assertThat(stored.number("SELECT count(*) FROM realizations WHERE second_try")).isPositive();
    assertEveryKindReplays(stored);
    String failure = "FROM realizations WHERE failed_at_target ORDER BY id DESC";
    String id = stored.column("SELECT id " + failure).get(0);
    JsonNode replayed = Cli.of("replay", stored.folder(), id, "--json").json();
    assertThat(replayed.path("compared").toString()).contains("cohesion");
    assertThat(replayed.path("sliding_volume").asDouble())
        .isEqualTo(stored.number("SELECT sliding_volume " + failure));

    Path study = stored.folder().resolve("study.yaml");
    String original = Files.readString(study);
    Files.writeString(study, original.replace("mean: 32", "mean: 48"));
    Cli stronger = Cli.of("replay", stored.folder(), id);
    assertThat(stronger.status()).isEqualTo(1);
    assertThat(stronger.out())
        .contains("NOT confirmed", "cohesion differs", "verdict at the target differs");
    Files.writeString(study, original.replace("seed: 1", "seed: 2"));
    assertThat(Cli.of("replay", stored.folder(), 0).out()).contains("random variables differ");

    Cli.of("replay", stored.folder(), 999_999).refused("no realization 999999");
    Cli.of("replay", folder.resolve("absent"), 0).refused("no results here");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {method: subset-yield, chains: 10, max_levels: 2, target: 1.4} | {solver: viscoplastic, element_size: 2.5}
          {method: guided, samples: 600, target: 1.25} | {element_size: 2.5}
          {method: monte-carlo, samples: 150, sampling: latin-hypercube} | {element_size: 2.5}
          {method: fosm} | {element_size: 2.5}
          {method: subset-ranked, kernel: modified-metropolis, chains: 10, max_levels: 2} | {kind: bishop}
          """)
  void everyMethodReplaysWithNoFieldStored(String analysis, String model) throws IOException {
    assertEveryKindReplays(
        run(Cli.SMALL, "analysis=" + analysis, "model=" + model, "store.fields=none"));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"rock-wedge", "surrogate"})
  void aFaultTreeAndASurrogateReplay(String example) throws IOException {
    assertEveryKindReplays(
        run(
            Files.readString(Path.of("../examples", example + ".yaml")),
            "analysis.chains=20",
            "analysis.repeats=1",
            "analysis.max_levels=3"));
  }
}
