package org.scarp.sampler.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.system.Correlations;
import org.scarp.sampler.system.Scenario;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Sample;
import org.scarp.sampler.work.Tally;
import org.scarp.sampler.work.Union;

/** The thresholds of a generalized subset simulation's events, and the results of the dropped. */
final class Events {
  private final SubsetSettings settings;
  private final int wanted;
  private final Correlations correlations;
  private final SubsetError error = new SubsetError();
  private final Map<Integer, Scenario> dropped = new TreeMap<>();
  private final float[] scenarios;
  private double system = Double.POSITIVE_INFINITY;

  /** For a scenario in which no sample of the present level fails. */
  private double unseenBound;

  Events(SubsetSettings settings, List<Sample> draws) {
    this.settings = settings;
    wanted = (int) Math.max(1, Math.round(settings.p0() * settings.samplesPerLevel()));
    correlations = new Correlations(draws.stream().map(Events::margins).toList());
    scenarios = new float[margins(draws.get(0)).length];
    Arrays.fill(scenarios, Float.POSITIVE_INFINITY);
    unseenBound = Probability.binomial(0, draws.size()).upperEnd();
  }

  private static float[] margins(Sample sample) {
    return Objects.requireNonNull(sample.verdict().margins());
  }

  /** Lowers each event's threshold to its p0 quantile, or drops the event if that has failed. */
  Union nextUnion(List<Sample> samples, double given, int level) {
    double[] values = new double[samples.size()];
    if (!hasDroppedSystem()) {
      Arrays.setAll(values, k -> samples.get(k).verdict().bracket().value());
      // A threshold never rises, so that each union lies within the one before.
      system = Math.min(system, Math.nextDown(firstLeftOut(values, settings.target())));
    }
    float[][] margins = samples.stream().map(Events::margins).toArray(float[][]::new);
    for (int i = 0; i < scenarios.length; i++) {
      if (!Float.isNaN(scenarios[i])) {
        for (int k = 0; k < values.length; k++) {
          values[k] = margins[k][i];
        }
        scenarios[i] = Math.min(scenarios[i], Math.nextDown((float) firstLeftOut(values, 0)));
        if (Float.isNaN(scenarios[i])) {
          dropped.put(i, scenario(i, samples, given, level));
        }
      }
    }
    return new Union(system, scenarios.clone());
  }

  /**
   * The least value outside the next subset; cutting just below it keeps the count unbiased under
   * ties. NaN if enough have failed, or if all tie, so that no threshold would make progress.
   */
  private double firstLeftOut(double[] values, double target) {
    double least = Double.POSITIVE_INFINITY;
    int failures = 0;
    for (double value : values) {
      least = value < least ? value : least;
      failures += value <= target ? 1 : 0;
    }
    if (failures >= wanted) {
      return Double.NaN;
    }
    double cut = select(values, wanted);
    double lowest = least;
    return cut > least
        ? cut
        : Arrays.stream(values).filter(value -> value > lowest).min().orElse(Double.NaN);
  }

  /** The value of this rank, by Hoare's selection; sorting would cost more than the model does. */
  private static double select(double[] values, int rank) {
    int from = 0;
    int to = values.length - 1;
    while (from < to) {
      double pivot = values[rank];
      int i = from;
      int j = to;
      while (i <= j) {
        if (values[i] < pivot) {
          i++;
        } else if (values[j] > pivot) {
          j--;
        } else {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      from = j < rank ? i : from;
      to = rank < i ? j : to;
    }
    return values[rank];
  }

  boolean hasDroppedSystem() {
    return Double.isNaN(system);
  }

  /** As a response; the target just if no event is left. */
  double highestThreshold() {
    double target = settings.target();
    double highest = hasDroppedSystem() ? target : Math.max(Math.nextUp(target), system);
    for (float margin : scenarios) {
      if (!Float.isNaN(margin)) {
        highest = Math.max(highest, Math.max(Math.nextUp(target), target + margin));
      }
    }
    return highest;
  }

  void descend(SubsetLevel level) {
    error.descend(level);
    // Only the chains, not their steps, count as independent trials.
    unseenBound = error.upperEndOfSubset() * Probability.binomial(0, settings.chains()).upperEnd();
  }

  /** Gives the scenarios that were not reached what the last level says of them. */
  void settleTheRest(List<Sample> samples, double given, int level) {
    for (int i = 0; i < scenarios.length; i++) {
      dropped.computeIfAbsent(i, index -> scenario(index, samples, given, level));
    }
  }

  /** The probability of the union that was sampled, times the share of it that fails. */
  private Scenario scenario(int index, List<Sample> samples, double given, int level) {
    List<Sample> failed = samples.stream().filter(sample -> margins(sample)[index] <= 0).toList();
    Outcome outcome = new Outcome(samples, List.of(), List.of(), Tally.NONE);
    Probability probability =
        failed.isEmpty()
            ? Probability.below(unseenBound)
            : error.of(new SubsetLevel(outcome, settings.target(), failed, given)).probability();
    return new Scenario(index, probability, failed.size() >= wanted, level);
  }

  List<Scenario> scenarios() {
    return List.copyOf(dropped.values());
  }

  Correlations correlations() {
    return correlations;
  }
}
