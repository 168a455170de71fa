package org.scarp.sampler.surrogate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Sample;
import org.scarp.sampler.work.State;

/**
 * Estimates the real model's probability from a few of the network's samples.
 *
 * <p>With their weights, the samples of a subset simulation stand for the whole distribution. They
 * are ranked by the network and divided into bands: its failures, and then bands that double the
 * probability each. The real model checks some of every band, and so finds the failures that the
 * network misses as well as those that it invents.
 */
final class TailCheck {
  /** Of the checks, for each of the first two bands. Then the share halves from band to band. */
  private static final double FIRST_SHARE = 1.0 / 3;

  private static final int LEAST_PER_BAND = 3;

  /**
   * @param weight the probability that the sample stands for
   */
  private record Weighted(State state, double weight) {}

  private record Band(double probability, int checks) {}

  /**
   * @param standardError of the probability, from the choice of the checks alone
   * @param disagreements the checks at which only one of the two fails
   */
  record Result(double probability, double standardError, int disagreements) {}

  private final double target;
  private final List<Band> bands = new ArrayList<>();
  private final List<State> chosen = new ArrayList<>();

  /** The outcomes are those of the levels, in order. */
  TailCheck(
      List<Level> levels,
      List<Outcome> outcomes,
      double target,
      int checks,
      UniformRandomProvider random) {
    this.target = target;
    List<Weighted> ranked = ranked(levels, outcomes);
    int end = (int) ranked.stream().filter(each -> each.state.verdict().failsAt(target)).count();
    // A network that never fails is checked where it comes nearest.
    end = end > 0 ? end : Math.max(1, outcomes.get(0).samples().size() / 10);
    double covered = 0;
    for (int start = 0; start < ranked.size(); ) {
      double wanted = checks * FIRST_SHARE / (1L << Math.min(40, Math.max(0, bands.size() - 1)));
      covered += choose(ranked.subList(start, end), Math.max(LEAST_PER_BAND, (int) wanted), random);
      start = end;
      for (double added = 0; end < ranked.size() && (end == start || added < covered); end++) {
        added += ranked.get(end).weight;
      }
    }
  }

  /** Each level but the last gives the samples that lie outside the next subset. */
  private static List<Weighted> ranked(List<Level> levels, List<Outcome> outcomes) {
    List<Weighted> all = new ArrayList<>();
    double given = 1;
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      Map<Long, State> states = new HashMap<>();
      outcomes.get(i).kept().forEach(state -> states.put(state.verdict().realization(), state));
      for (Sample sample : outcomes.get(i).samples()) {
        if (i == levels.size() - 1 || sample.verdict().score() > level.threshold()) {
          State state = Objects.requireNonNull(states.get(sample.verdict().realization()));
          all.add(new Weighted(state, given / (double) level.trials()));
        }
      }
      given = level.probability();
    }
    all.sort(Comparator.comparingDouble(each -> each.state.verdict().score()));
    return all;
  }

  /** Systematic sampling by weight, which spreads the checks over the band. */
  private double choose(List<Weighted> band, int count, UniformRandomProvider random) {
    double probability = band.stream().mapToDouble(Weighted::weight).sum();
    double offset = random.nextDouble();
    int index = 0;
    double passed = band.get(0).weight;
    for (int check = 0; check < count; check++) {
      while (index < band.size() - 1 && passed < probability * (check + offset) / count) {
        passed += band.get(++index).weight;
      }
      chosen.add(band.get(index).state);
    }
    bands.add(new Band(probability, count));
    return probability;
  }

  List<double[]> points() {
    return chosen.stream().map(State::point).toList();
  }

  /** Takes the real model's verdicts on {@link #points}. */
  Result result(List<Sample> real) {
    double probability = 0;
    double variance = 0;
    int disagreements = 0;
    int next = 0;
    for (Band band : bands) {
      double failures = 0;
      for (int check = 0; check < band.checks; check++, next++) {
        boolean failed = real.get(next).verdict().failsAt(target);
        failures += failed ? 1 : 0;
        disagreements += failed == chosen.get(next).verdict().failsAt(target) ? 0 : 1;
      }
      double share = failures / band.checks;
      probability += band.probability * share;
      variance += band.probability * band.probability * share * (1 - share) / (band.checks - 1);
    }
    return new Result(probability, Math.sqrt(variance), disagreements);
  }
}
