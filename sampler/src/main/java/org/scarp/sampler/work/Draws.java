package org.scarp.sampler.work;

import java.util.List;
import org.scarp.sampler.LimitState;

/** The independent draws numbered from {@code first} on. */
public record Draws(Stage stage, Criterion criterion, Proposal proposal, int first, int size)
    implements Work {
  private static final int GROUP = 2 * Proposal.LatinHypercube.BLOCK;

  @Override
  public Draws slice(int from, int to) {
    return new Draws(stage, criterion, proposal, first + from, to - from);
  }

  @Override
  public Outcome run(LimitState model, Recorder recorder) {
    Line line = proposal instanceof Mixture mixture ? mixture.line() : null;
    Evaluator evaluator =
        new Evaluator(
            model,
            recorder,
            stage,
            criterion,
            line == null ? criterion.question() : Line.question(criterion.gradient()));
    // Of all the slices of a level, just one has its first draw.
    if (first == 0 && proposal instanceof Mixture mixture) {
      mixture.record(stage, recorder);
    }
    evaluator.run(
        size,
        Math.min(GROUP, model.batchSize()),
        (from, to) -> {
          List<double[]> points = proposal.draw(stage, first + from, to - from, model.dimension());
          double[] ratios = proposal.likelihoodRatios(points);
          for (int i = 0; i < points.size(); i++) {
            int number = first + from + i;
            Source source = proposal.source(stage, number);
            if (line != null && source instanceof Source.Shifted shifted) {
              evaluator.checkLine(number, points.get(i), shifted, ratios[i], line);
            } else {
              evaluator.checkDraw(number, points.get(i), source, ratios[i]);
            }
          }
        });
    return evaluator.outcome(List.of());
  }
}
