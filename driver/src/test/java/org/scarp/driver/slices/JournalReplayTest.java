package org.scarp.driver.slices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.driver.checkpoint.Journal;
import org.scarp.driver.checkpoint.Round;
import org.scarp.files.Folder;
import org.scarp.files.Workspace;
import org.scarp.model.analysis.Extent;
import org.scarp.model.analysis.Findings;
import org.scarp.model.study.Study;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.work.Recorder;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Work;

/** A run that stops after any round goes on from its journal to the same findings. */
class JournalReplayTest {
  @ParameterizedTest
  @CsvSource({
    "rock-wedge, 'analysis={method: generalized, chains: 20, least_share: 0.0001}'",
    "layered-field, 'analysis={method: surrogate, chains: 50, neurons: 2, lessons: 40}'"
  })
  void fromEveryRound(String name, String analysis, @TempDir Path folder) throws IOException {
    Study study = Examples.study(name, analysis);
    LimitState model = study.setUp().model().limitState();
    Optional<Findings> resumed = Optional.empty();
    int attempts = 0;
    for (; resumed.isEmpty(); attempts++) {
      resumed = oneRoundFurther(study, model, folder);
    }
    assertThat(attempts).isGreaterThan(8);
    assertThat(resumed).contains(study.analysis().run(model));
    assertThat(oneRoundFurther(study, model, folder)).isEqualTo(resumed);
  }

  private static Optional<Findings> oneRoundFurther(Study study, LimitState model, Path folder)
      throws IOException {
    Journal journal =
        new Journal(
            Folder.at(folder.toString()),
            Workspace.unfenced(Folder.at(folder.toString()).child("drafts")));
    AtomicInteger computed = new AtomicInteger();
    Function<Work, Round> once =
        work -> {
          if (computed.getAndIncrement() > 0) {
            throw new CancellationException();
          }
          return new Round(work.run(model, Recorder.NONE), List.of());
        };
    Runner runner =
        work -> {
          try {
            return journal.answer(work, Map.of(), once);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    try {
      Findings findings =
          study.analysis().run(runner, model.dimension(), new Extent(List.of(), 0)).findings();
      journal.endRepeat(0);
      return Optional.of(findings);
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }
}
