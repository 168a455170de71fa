package org.scarp.driver.annual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.scarp.model.analysis.Findings;
import org.scarp.model.assess.Assessment;
import org.scarp.model.site.Edition;
import org.scarp.model.study.Study;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Runner;
import org.scarp.studyfile.reader.StudyFile;

/**
 * Level clay, loaded to the left of a circle's centre by a pond and a surcharge. The soil's own
 * weight has no moment there, so the factor of safety has a closed form (Fellenius), and its
 * probabilities follow by quadrature.
 *
 * @param strength the mean cohesion, which is lognormal
 * @param level the year's highest, by its probability of being passed
 */
record Footing(double strength, double cov, String stated, DoubleUnaryOperator level) {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** A circle of radius 5 with its centre at a height of 3 is 8 wide. */
  static final double BEARING = 2 * Math.asin(0.8) * 25 / (4.0 * 4 / 2);

  private static final double LOAD = 20;
  private static final double LOAD_SD = 3;
  private static final double STEP = 0.02;

  static Footing gumbel(double strength, double cov) {
    return new Footing(
        strength,
        cov,
        "{distribution: gumbel, location: 3, scale: 0.25}",
        passed -> 3 - 0.25 * Math.log(-Math.log1p(-passed)));
  }

  String text() {
    return String.format(
        Locale.ROOT,
        """
        name: Footing
        section: {ground: [[-10, 0], [10, 0]], base: -4}
        soils:
          - {name: clay, unit_weight: 18, cohesion: {distribution: lognormal, mean: %s, cov: %s}}
        water:
          unit_weight: 10
          level: %s
          at_levels:
            - {level: 1, line: [[-10, 1], [0, 1], [0, -1], [10, -1]]}
            - {level: 9, line: [[-10, 9], [0, 9], [0, -1], [10, -1]]}
        loads:
          - {from: -10, to: 0, pressure: {distribution: normal, mean: 20, sd: 3}}
        model: {kind: bishop, circle: {centre: [0, 3], radius: 5}, slices: 60}
        analysis: {method: guided}
        """,
        strength,
        cov,
        stated);
  }

  Study study(String... overrides) {
    return StudyFile.parse(text(), "footing.yaml", List.of(overrides), Edition.LATEST).study();
  }

  Findings run(String... overrides) {
    return Assessment.of(study(overrides), Runner::inProcess);
  }

  /** The standard normal value of the cohesion that just bears this level and load. */
  double score(double water, double load) {
    double deviation = Math.sqrt(Math.log1p(cov * cov));
    return (Math.log(Math.max(1e-9, 10 * water + load) / BEARING / strength)
            + deviation * deviation / 2)
        / deviation;
  }

  double failsUnder(double water, double load) {
    return NORMAL.cumulativeProbability(score(water, load));
  }

  double levelAt(double score) {
    return level.applyAsDouble(NORMAL.survivalProbability(score));
  }

  static double loadAt(double score) {
    return LOAD + LOAD_SD * score;
  }

  /** The mean of a function of a standard normal variable. */
  static double mean(DoubleUnaryOperator function) {
    return IntStream.rangeClosed(-350, 450)
        .mapToDouble(i -> STEP * i)
        .map(z -> STEP * NORMAL.density(z) * function.applyAsDouble(z))
        .sum();
  }

  /**
   * At one level, for ground that would have failed with this probability on a day that it
   * survived.
   */
  double fragility(double water, double survived) {
    return mean(z -> Math.max(0, failsUnder(water, loadAt(z)) - survived)) / (1 - survived);
  }

  double annual(double survived) {
    return mean(z -> fragility(levelAt(z), survived));
  }

  /** The scores of cohesion, level and load at the nearest failure, from a fine grid. */
  double[] designPoint() {
    double[] best = {99, 0, 0};
    for (int i = 0; i < 1400; i++) {
      double water = levelAt(0.005 * i);
      for (int j = 0; j < 800; j++) {
        double[] point = {score(water, loadAt(0.005 * j)), 0.005 * i, 0.005 * j};
        best = Vectors.length(point) < Vectors.length(best) ? point : best;
      }
    }
    return best;
  }

  /** Within its interval, or else three and a half standard errors: a false alarm once in 2,000. */
  static void assertAgrees(Probability found, double exact) {
    if (found.interval().contains(exact)) {
      return;
    }
    assertThat(Math.log(found.value() / exact))
        .as("%s against %s", found, exact)
        .isCloseTo(0, within(3.5 * found.cov()));
  }

  /** No fewer of so many intervals than honest ones would cover, but once in a thousand times. */
  static void assertCover(long covering, int intervals) {
    assertThat(covering)
        .isGreaterThanOrEqualTo(
            BinomialDistribution.of(intervals, 0.95).inverseCumulativeProbability(1e-3));
  }
}
