package org.scarp.sampler.work;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;

/**
 * What the model was asked, and where it gave up.
 *
 * @param undecided the number of checks that left a verdict open
 * @param undecidedIds the lowest of their realization ids
 */
public record Tally(long calls, long undecided, List<Long> undecidedIds) {
  public static final Tally NONE = new Tally(0, 0, List.of());

  private static final int MAX_IDS = 20;

  static Tally of(Response response, long realization, Question question) {
    boolean open = question.thresholds().stream().anyMatch(response.bracket()::undecidedAt);
    return open
        ? new Tally(response.calls(), 1, List.of(realization))
        : new Tally(response.calls(), 0, List.of());
  }

  public Tally plus(Tally other) {
    List<Long> ids =
        other.undecided == 0
            ? undecidedIds
            : Stream.concat(undecidedIds.stream(), other.undecidedIds.stream())
                .distinct()
                .sorted()
                .limit(MAX_IDS)
                .toList();
    return new Tally(calls + other.calls, undecided + other.undecided, ids);
  }
}
