package org.scarp.sampler.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Sample;

/**
 * The sampling error of a subset simulation.
 *
 * <p>The two bounds of van den Eijnden and Hicks (2017) take the levels to be independent, or fully
 * correlated. Between them lies the estimate from ancestry (Chan and Lai 2013): the unconditional
 * draws are independent, so the variance shows in how unevenly the failures descend from them.
 */
final class SubsetError {
  /** With fewer effective ancestors than this, their spread says too little. */
  private static final double MIN_ANCESTORS = 3;

  /** The upper bound sums many chains' counts, so it is known far better than the ancestry. */
  private static final double UPPER_BOUND_FREEDOM = 10;

  private final List<Double> levelCovs = new ArrayList<>();
  private int draws;
  private double upperEndOfSubset = 1;

  record Assessment(
      Probability probability, Map<String, Double> diagnostics, Optional<String> warning) {}

  /** Takes a level into the product. */
  void descend(SubsetLevel level) {
    upperEndOfSubset = of(level).probability.upperEnd();
    draws = levelCovs.isEmpty() ? level.trials() : draws;
    levelCovs.add(levelCov(level));
  }

  double upperEndOfSubset() {
    return upperEndOfSubset;
  }

  /** The error of the probability at this level's threshold, which some sample must have failed. */
  Assessment of(SubsetLevel level) {
    double[] covs =
        DoubleStream.concat(
                levelCovs.stream().mapToDouble(cov -> cov), DoubleStream.of(levelCov(level)))
            .toArray();
    double lower = Vectors.length(covs); // Eq. 26
    double upper = Arrays.stream(covs).sum(); // Eq. 27
    Map<Integer, Long> descendants = countBy(level.failed(), Sample::ancestor);
    double squaredShares =
        descendants.values().stream().mapToDouble(count -> (double) count * (double) count).sum()
            / ((double) level.failures() * level.failures());
    double ancestors = 1 / squaredShares;
    Map<String, Double> diagnostics =
        Map.of(
            "cov_lower",
            lower,
            "cov_upper",
            upper,
            "ancestors",
            (double) descendants.size(),
            "effective_ancestors",
            ancestors);
    if (levelCovs.isEmpty() || upper == 0) {
      return new Assessment(
          Probability.binomial(level.failures(), level.trials()), diagnostics, Optional.empty());
    }
    if (ancestors < MIN_ANCESTORS) {
      return new Assessment(
          Probability.lognormal(
              level.probability(), Math.max(upper, Math.sqrt(squaredShares)), UPPER_BOUND_FREEDOM),
          diagnostics,
          Optional.of(
              "Nearly all failures descend from one or two of the first samples, so the interval rests on"
                  + " the upper bound of the CoV and may still be too narrow. Use more chains or repeats."));
    }
    // The shares are of the estimate, not of the truth, which the divisor makes up for.
    double byAncestry = Math.sqrt(Math.max(0, squaredShares - 1.0 / draws) / (1 - squaredShares));
    return new Assessment(
        Probability.lognormal(level.probability(), Math.max(lower, byAncestry), ancestors - 1),
        diagnostics,
        Optional.empty());
  }

  /**
   * van den Eijnden and Hicks (2017), Eq. 23. The sum over lags in Eqs. 24 and 25 is the variance
   * of the chains' failure counts, so 1 + γ is that over the variance of independent trials. A
   * negative γ is taken as 0.
   */
  private static double levelCov(SubsetLevel level) {
    double p = (double) level.failures() / level.trials();
    Map<Integer, Long> failures = countBy(level.failed(), Sample::chain);
    double variance = 0;
    for (Map.Entry<Integer, Long> chain :
        countBy(level.outcome().samples(), Sample::chain).entrySet()) {
      double excess =
          (double) failures.getOrDefault(chain.getKey(), 0L) - p * (double) chain.getValue();
      variance += excess * excess;
    }
    return Math.sqrt(Math.max(variance, level.failures() * (1 - p))) / level.failures();
  }

  private static Map<Integer, Long> countBy(List<Sample> samples, Function<Sample, Integer> key) {
    return samples.stream()
        .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.counting()));
  }
}
