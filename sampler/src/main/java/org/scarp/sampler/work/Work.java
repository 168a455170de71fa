package org.scarp.sampler.work;

import java.util.List;
import java.util.stream.IntStream;
import org.scarp.sampler.LimitState;

/** Work made of independent items. It can be cut anywhere without changing any result. */
public sealed interface Work permits Draws, ChainSteps, Verdicts, GivenPoints, Substituted {
  Stage stage();

  /** The number of independent items. */
  int size();

  /** The number of samples that it makes. */
  default int samples() {
    return size();
  }

  Work slice(int from, int to);

  Outcome run(LimitState model, Recorder recorder);

  /** At most this many slices of about equal size, in order. */
  default List<Work> split(int parts) {
    int count = Math.max(1, Math.min(parts, size()));
    return IntStream.range(0, count)
        .mapToObj(
            i -> slice((int) ((long) size() * i / count), (int) ((long) size() * (i + 1) / count)))
        .toList();
  }
}
