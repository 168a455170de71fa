package org.scarp.fem.solver;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An iteration that works on one realization in each lane, and refills a lane as soon as it is
 * done.
 */
interface LaneWork {
  void start(int lane, Check check);

  /** One iteration of all lanes. An idle lane goes on with what it last held. */
  void iterate();

  /** Takes in the lane's last iteration; the answer, if that completes it. */
  @Nullable Stability conclude(int lane);

  /** Until the queue has no more, and all that it had are answered. */
  default void run(Check.Queue queue, int lanes) {
    @Nullable Check[] held = new Check[lanes];
    while (refill(held, queue)) {
      iterate();
      for (int lane = 0; lane < lanes; lane++) {
        Check check = held[lane];
        Stability answer = check == null ? null : conclude(lane);
        if (check != null && answer != null) {
          held[lane] = null;
          check.reply().accept(answer);
        }
      }
    }
  }

  /** Returns whether any lane has work. */
  private boolean refill(@Nullable Check[] held, Check.Queue queue) {
    for (int lane = 0; lane < held.length; lane++) {
      if (held[lane] == null) {
        Check check = queue.poll();
        if (check == null) {
          return Arrays.stream(held).anyMatch(Objects::nonNull);
        }
        held[lane] = check;
        start(lane, check);
      }
    }
    return true;
  }
}
