package org.scarp.sampler.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.system.SlicingRunner;
import org.scarp.sampler.work.Kernel;
import org.scarp.sampler.work.Recorder;
import org.scarp.sampler.work.Runner;

/** What every estimator owes its callers. */
class EstimatorContractTest {
  private static final Problem RARE = Problem.linear(5, 2e-3);

  static Stream<Arguments> estimators() {
    SubsetSettings settings = SubsetSettings.of(0, 50);
    SubsetSettings latin = new SubsetSettings(0, 47, 0.13, 8, Kernel.ADAPTIVE, true, 30);
    Map<String, Estimator> all = new LinkedHashMap<>();
    all.put("subset", new SubsetSimulation(settings));
    all.put(
        "subset, Metropolis",
        new SubsetSimulation(settings.withKernel(Kernel.MODIFIED_METROPOLIS)));
    all.put(
        "subset, delayed rejection",
        new SubsetSimulation(settings.withKernel(Kernel.DELAYED_REJECTION)));
    all.put("subset, Latin hypercube, N p0 not whole", new SubsetSimulation(latin));
    all.put("subset, given thresholds", new SubsetSimulation(settings, List.of(1.6, 0.6), false));
    all.put("ranked", new RankedSubsetSimulation(SubsetSettings.of(0, 100), false));
    all.put("yield", new RankedSubsetSimulation(SubsetSettings.of(0, 100), true));
    all.put("guided", new GuidedSampling(SubsetSettings.of(0, 20), Effort.of(800)));
    all.put("Monte Carlo", new MonteCarlo(0, 5000));
    all.put("Monte Carlo, values, Latin hypercube", new MonteCarlo(0, Effort.of(4000), true, true));
    all.put("repeats", new Repeats(new SubsetSimulation(SubsetSettings.of(0, 30)), Effort.of(3)));
    return all.entrySet().stream().map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  static Stream<Arguments> withFosm() {
    return Stream.concat(
        estimators(),
        Stream.of(
            Arguments.of("FOSM, samples", new Fosm.FromSamples(0, 500, false)),
            Arguments.of("FOSM, gradient", new Fosm.FromGradient(0))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("estimators")
  void isUnbiased(String name, Estimator estimator) {
    Runs.of(estimator, RARE, 100).assertMeanIs(RARE.probability());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("estimators")
  void isUnbiasedWhenResponsesTie(String name, Estimator estimator) {
    Runs.of(estimator, RARE.mapped(g -> Math.ceil(3 * g) / 3), 100)
        .assertMeanIs(RARE.probability());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("withFosm")
  void doesNotDependOnHowWorkIsCut(String name, Estimator estimator) {
    Runner sevenWays = new SlicingRunner(RARE, 7);
    assertThat(estimator.estimate(sevenWays, 3, 0)).isEqualTo(estimator.estimate(RARE, 3));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("withFosm")
  void recordsRowsThatAddUpToItsLevels(String name, Estimator estimator) {
    Rows rows = new Rows();
    AtomicLong calls = new AtomicLong();
    LimitState counted = RARE.watched(calls::incrementAndGet);
    Estimate estimate = estimator.estimate(work -> work.run(counted, rows), 5, 0);

    assertThat(estimate.tally().calls()).isEqualTo(calls.get());
    List<Long> realizations =
        rows.realizations.stream().map(row -> row.first().verdict().realization()).toList();
    assertThat(realizations).doesNotHaveDuplicates();
    assertThat(
            rows.indicators.stream()
                .map(row -> row.sample().verdict().realization())
                .collect(Collectors.toSet()))
        .isEqualTo(Set.copyOf(realizations));
    double sum = 0;
    for (Level level : estimate.levels()) {
      List<Recorder.Indicator> samples =
          rows.indicators.stream().filter(row -> row.stage().equals(level.stage())).toList();
      assertThat((long) samples.size()).isEqualTo(level.trials());
      assertThat(samples.stream().filter(Recorder.Indicator::failed).count())
          .isEqualTo(level.failures());
      sum +=
          level.weight()
              * samples.stream()
                  .filter(Recorder.Indicator::failedAtTarget)
                  .mapToDouble(row -> row.sample().likelihoodRatio())
                  .sum();
    }
    assertThat(sum)
        .isCloseTo(estimator instanceof Fosm ? 0 : estimate.probability().value(), within(1e-15));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("estimators")
  void answersWhenFailureIsCommonOrCertain(String name, Estimator estimator) {
    Runs.of(estimator, Problem.linear(3, 0.7), 30).assertMeanIs(0.7);
    Probability certain = estimator.estimate(RARE.mapped(g -> g - 100), 1).probability();
    assertThat(certain.value()).isCloseTo(1, within(1e-12));
    assertThat(certain.interval().low()).isBetween(0.9, 1.0);
    assertThat(certain.interval().high()).isEqualTo(1);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("estimators")
  void givesAnUpperBoundWhenFailureIsImpossible(String name, Estimator estimator) {
    for (Problem safe :
        List.of(
            RARE.mapped(g -> 2),
            RARE.mapped(g -> 2 + Math.tanh(g - 3)),
            RARE.mapped(g -> Math.max(1, g)))) {
      Probability probability = estimator.estimate(safe, 1).probability();
      assertThat(probability.value()).isZero();
      assertThat(probability.cov()).isNaN();
      assertThat(probability.interval().high()).isStrictlyBetween(0.0, 0.05);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("estimators")
  void countsAModelWithoutAnAnswerAsFailedAndSaysSo(String name, Estimator estimator) {
    Problem common = Problem.linear(3, 0.4);
    Estimate estimate = estimator.estimate(common.mapped(g -> g <= 0 ? Double.NaN : g), 1);
    assertThat(estimate.probability().interval().low()).isLessThan(0.45);
    assertThat(estimate.probability().interval().high()).isGreaterThan(0.35);
    assertThat(estimate.undecidedPart()).isCloseTo(estimate.probability().value(), within(1e-12));
    assertThat(estimate.tally().undecided()).isPositive();
    assertThat(estimate.tally().undecidedIds()).isNotEmpty();
  }

  /** E[g | g ≤ 0] = β − φ(β) / Φ(−β) on the linear problem. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("estimators")
  void weightsItsMeasuresRightly(String name, Estimator estimator) {
    double beta = -StandardNormal.quantile(RARE.probability());
    double exact = beta * RARE.probability() - Math.exp(-beta * beta / 2) / Math.sqrt(2 * Math.PI);
    Moments.Sum products = new Moments.Sum();
    Runs.of(estimator, RARE, 100)
        .estimates()
        .forEach(
            run ->
                products.add(
                    run.measures().isEmpty()
                        ? 0
                        : run.probability().value() * run.measures().get("g").mean(),
                    1));
    assertThat(products.moments().mean())
        .isCloseTo(exact, within(3 * products.moments().standardDeviation() / Math.sqrt(99)));
  }

  private static final class Rows implements Recorder {
    final List<Realization> realizations = new ArrayList<>();
    final List<Indicator> indicators = new ArrayList<>();

    @Override
    public void realization(Realization realization) {
      realizations.add(realization);
    }

    @Override
    public void indicator(Indicator indicator) {
      indicators.add(indicator);
    }
  }
}
