package org.scarp.sampler.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.estimator.Guide;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.work.Runner;

class RefinementTest {
  private static final int VARIABLES = 20;
  private static final double DEVIATION = 0.1;

  /**
   * The falls of one realization are all this many deviations of theirs above or below the mean.
   */
  private static final double SCATTER = 0.3;

  /**
   * A lognormal response, whose logarithm falls by a share less at each step, and by a random
   * amount.
   */
  private record Mesh(double index, double firstFall, double share, int step)
      implements Resolution, LimitState {
    double fall() {
      return IntStream.range(0, step).mapToDouble(each -> firstFall * Math.pow(share, each)).sum();
    }

    double probability() {
      return StandardNormal.cumulative(
          (fall() - index * DEVIATION) / Math.hypot(DEVIATION, SCATTER * fall()));
    }

    Mesh after(int steps) {
      return new Mesh(index, firstFall, share, step + steps);
    }

    Correction correction(long seed) {
      return new Refinement(this, each -> Runner.inProcess(each.limitState()), 1, seed)
          .correction(Guide.find(Runner.inProcess(limitState()), 1, seed));
    }

    Probability onMesh() {
      return Probability.lognormal(probability(), 1e-6, 100);
    }

    @Override
    public LimitState limitState() {
      return this;
    }

    @Override
    public double elementSize() {
      return Math.scalb(1.0, -step);
    }

    @Override
    public int elements() {
      return 100 << (2 * step);
    }

    @Override
    public double bulk() {
      return elements() / 1000.0;
    }

    @Override
    public Optional<Mesh> finer(List<double[]> points) {
      return Optional.of(after(1));
    }

    @Override
    public int dimension() {
      return VARIABLES;
    }

    @Override
    public List<Response> evaluate(List<double[]> points, Question question) {
      return points.stream().map(this::respond).toList();
    }

    private Response respond(double[] point) {
      double response =
          Math.exp(DEVIATION * (index + point[0]) - fall() * (1 + SCATTER * point[1]));
      double[] gradient = new double[VARIABLES];
      gradient[0] = DEVIATION * response;
      return Response.exact(response, gradient);
    }
  }

  @ParameterizedTest
  @CsvSource({"5.3, 0.02, 0.5", "5.3, 0.02, 0.6", "3, 0.04, 0.45", "0, 0.02, 0.5", "4, 0, 0.5"})
  @Tag("slow")
  void intervalsCoverEachMeshAndTheLimit(double index, double firstFall, double share) {
    Mesh first = new Mesh(index, firstFall, share, 0);
    int runs = 30;
    List<Correction> all =
        IntStream.rangeClosed(1, runs).parallel().mapToObj(first::correction).toList();
    long fewest = BinomialDistribution.of(runs, 0.95).inverseCumulativeProbability(1e-3);

    assertThat(
            all.stream()
                .filter(
                    each ->
                        each.refined(first.onMesh())
                            .interval()
                            .contains(first.after(100).probability())))
        .hasSizeGreaterThanOrEqualTo((int) fewest);
    assertThat(
            all.stream()
                .filter(
                    each ->
                        each.on(each.steps().get(2), first.onMesh())
                            .interval()
                            .contains(first.after(2).probability())))
        .hasSizeGreaterThanOrEqualTo((int) fewest);
    assertThat(all).allMatch(each -> each.remainder().isBounded());
  }

  @Test
  void fallsThatDoNotShrinkGiveALowerLimit() {
    Mesh first = new Mesh(5, 0.02, 1, 0);
    Correction correction = first.correction(1);
    Probability found = correction.refined(first.onMesh());
    assertThat(found.value())
        .isEqualTo(
            correction
                .on(correction.steps().get(correction.steps().size() - 1), first.onMesh())
                .value());
    assertThat(found.upperEnd()).isEqualTo(1);
  }

  @Test
  void anUpperBoundRisesToo() {
    Mesh first = new Mesh(5, 0.02, 0.5, 0);
    assertThat(first.correction(1).refined(Probability.below(first.probability())).upperEnd())
        .isGreaterThan(first.after(100).probability());
  }

  @Test
  void aSlopeThatNeverFailsIsNotMeasured() {
    assertThat(new Mesh(100, 0.02, 0.5, 0).correction(1).isMeasured()).isFalse();
  }
}
