package org.scarp.sampler.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Stage;

class DetailTest {
  private static final int DRAWS = 4000;

  private static List<Cell> grid(int count) {
    double size = 2.0 / count;
    return IntStream.range(0, count * count)
        .mapToObj(
            i ->
                new Patch(
                        size * (i % count + 0.5),
                        size * (Math.floorDiv(i, count) + 0.5),
                        size,
                        size)
                    .cell())
        .toList();
  }

  /** Of the average of exp(−2|τ|) over a length in units of θ (Vanmarcke 1983). */
  private static double variance(double length) {
    return (2 * length + Math.exp(-2 * length) - 1) / (2 * length * length);
  }

  /** Two steps from 8 × 8 cells, in layers six times as long as they are thick. */
  @Test
  void finerCellsHaveTheirOwnCovariance() {
    FieldPrior prior =
        new FieldPrior(
            new Variation.Averages(
                new Correlation(Correlation.Shape.SEPARABLE_MARKOV, 6, 1, 0),
                Decomposition.CHOLESKY),
            new double[][] {{1}},
            0);
    GaussianFields coarse = prior.over(grid(8));
    Detail first = prior.detail(grid(8), grid(16));
    Detail second = prior.detail(grid(16), grid(32));
    float[][] drawn =
        coarse
            .generate(
                new Proposal.Prior()
                    .draw(new Stage(1, 0, Stage.Phase.MAIN, 0), 0, DRAWS, coarse.dimension()),
                0)[0];

    Moments.Sum steps = new Moments.Sum();
    Moments.Sum seams = new Moments.Sum();
    for (int draw = 0; draw < DRAWS; draw++) {
      float[] fine =
          second
              .given(
                  first.given(new float[][] {drawn[draw]}, prior.mixing(), draw),
                  prior.mixing(),
                  ~draw)[0];
      int row = 32 * (4 + draw % 24);
      steps.add(fine[row + 16] - fine[row + 48], 1);
      seams.add(
          IntStream.range(row, row + 32)
              .mapToDouble(cell -> fine[cell] - fine[cell + 32])
              .average()
              .orElseThrow(),
          1);
    }

    // Two rows differ by four times what the variance loses when they are averaged. The sampling
    // error of a variance is 2.2%, and the quadrature of a cell adds up to 25% to this small one.
    double between = 4 * (variance(1 / 16.0) - variance(2 / 16.0));
    assertThat(Math.pow(steps.moments().standardDeviation(), 2))
        .isCloseTo(between * variance(1 / 96.0), withinPercentage(25));
    assertThat(Math.pow(seams.moments().standardDeviation(), 2))
        .isCloseTo(between * variance(2 / 6.0), withinPercentage(25));
  }

  @Test
  void knownCellsKeepTheirValuesAndOthersStayNearThem() {
    FieldPrior prior =
        new FieldPrior(
            new Variation.Averages(
                new Correlation(Correlation.Shape.MARKOV, 8, 2, 0), Decomposition.CHOLESKY),
            new double[][] {{1}},
            10);
    float[] known = new float[64];
    Arrays.fill(known, -20);
    assertThat(prior.detail(grid(8), grid(8)).given(new float[][] {known}, prior.mixing(), 1)[0])
        .isEqualTo(known);
    float[] fine =
        prior.detail(grid(8), grid(16)).given(new float[][] {known}, prior.mixing(), 1)[0];
    assertThat(
            IntStream.range(0, fine.length).mapToDouble(cell -> fine[cell]).average().orElseThrow())
        .isCloseTo(-20, within(0.03));
  }
}
