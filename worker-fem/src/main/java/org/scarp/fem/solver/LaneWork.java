package org.scarp.fem.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.load.CellValues;

/**
 * An iteration that works on one realization in each lane, and refills a lane as soon as it is
 * done.
 */
interface LaneWork {
  void start(int lane, CellValues soil);

  /** One iteration of all lanes. An idle lane goes on with what it last held. */
  void iterate();

  /** Takes in the lane's last iteration; the answer, if that completes it. */
  @Nullable Stability conclude(int lane);

  default List<Stability> run(List<CellValues> realizations, int lanes) {
    Stability[] answers = new Stability[realizations.size()];
    int[] held = new int[lanes];
    Arrays.fill(held, -1);
    int next = 0;
    int done = 0;
    while (done < answers.length) {
      for (int lane = 0; lane < lanes && next < answers.length; lane++) {
        if (held[lane] < 0) {
          held[lane] = next;
          start(lane, realizations.get(next++));
        }
      }
      iterate();
      for (int lane = 0; lane < lanes; lane++) {
        Stability answer = held[lane] < 0 ? null : conclude(lane);
        if (answer != null) {
          answers[held[lane]] = answer;
          held[lane] = -1;
          done++;
        }
      }
    }
    return List.of(answers);
  }
}
