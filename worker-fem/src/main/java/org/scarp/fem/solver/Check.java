package org.scarp.fem.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.DefiniteSlope;

/**
 * A realization to check, and what to do with the answer.
 *
 * @param bracing by cell, cohesion that is added in place of the solver's own; empty for that
 */
public record Check(DefiniteSlope slope, double[] bracing, Consumer<Stability> reply) {
  public Check(DefiniteSlope slope, Consumer<Stability> reply) {
    this(slope, new double[0], reply);
  }

  /** Where checks wait for a lane. */
  public interface Queue {
    /** Null if there is none for now; a reply may lead to more. */
    @Nullable Check poll();
  }

  /** The answers, in order, that a solver gives when it is handed these realizations as a queue. */
  static List<Stability> all(List<DefiniteSlope> realizations, Consumer<Queue> solver) {
    Stability[] answers = new Stability[realizations.size()];
    Deque<Check> waiting = new ArrayDeque<>();
    IntStream.range(0, answers.length)
        .forEach(i -> waiting.add(new Check(realizations.get(i), answer -> answers[i] = answer)));
    solver.accept(waiting::poll);
    return List.of(answers);
  }
}
