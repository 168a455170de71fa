package org.scarp.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.StandardNormal;

class LibraryExampleTest {
  @Test
  void findsTheClosedForm() {
    Probability probability = LibraryExample.probability();
    double exact = StandardNormal.cumulative(-6 / Math.sqrt(1.25));
    assertThat(probability.value()).isCloseTo(exact, within(3 * probability.cov() * exact));
  }

  @Test
  void isTheOneInTheDocs() throws IOException {
    List<String> source =
        Files.readAllLines(Path.of("src/test/java/org/scarp/sampler/LibraryExample.java"));
    List<String> body =
        source.stream()
            .filter(line -> line.startsWith("    ") && !line.contains("return"))
            .map(String::strip)
            .toList();
    assertThat(Files.readAllLines(Path.of("../docs/library.md"))).containsSequence(body);
  }
}
