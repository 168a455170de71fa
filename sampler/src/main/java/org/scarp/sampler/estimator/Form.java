package org.scarp.sampler.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.GivenPoints;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.Tally;

/**
 * The first-order reliability method: P = Φ(−β), where β is the distance to the nearest of the
 * {@link DesignPoints}. It is exact for one plane, so a small subset simulation looks for more.
 *
 * @param guide that simulation, which also sets the target
 */
public record Form(SubsetSettings guide, int dimension) implements GuidedEstimator {
  /** Further modes that add this share to the probability get a warning. */
  private static final double NOTABLE = 0.1;

  /** So does a guide whose interval misses the result by this factor. */
  private static final double APART = 1.25;

  public Form {
    if (dimension < 1) {
      throw new IllegalArgumentException("form needs something that is random");
    }
  }

  @Override
  public Estimate after(Guide found, Runner runner, long seed, int repeat) {
    double target = guide.target();
    Estimate sampled = found.estimate();
    List<Level> steps = new ArrayList<>();
    List<Tally> tallies = new ArrayList<>();
    List<DesignPoints.Found> points =
        DesignPoints.from(
            DesignPoints.starts(dimension, runner.leads(), Optional.of(found), target),
            tried -> {
              Stage stage = new Stage(seed, repeat, Stage.Phase.MAIN, steps.size());
              runner.progress(stage, Double.NaN, tried.size());
              Outcome outcome =
                  runner.run(new GivenPoints(stage, Criterion.withGradients(target), 0, tried));
              steps.add(new FailureSum(target).add(outcome.samples()).level(stage, 0));
              tallies.add(outcome.tally());
              return outcome.kept().stream().map(state -> state.plane(target)).toList();
            },
            DesignPoints.Need.INDEX);
    Tally tally = tallies.stream().reduce(sampled.tally(), Tally::plus);
    List<Level> levels = Stream.concat(sampled.levels().stream(), steps.stream()).toList();
    if (points.isEmpty()) {
      return sampled
          .with(levels, tally)
          .withWarning(
              "FORM found no way to failure, so this is the rough estimate of a small subset simulation.");
    }
    Probability probability = new Probability(points.get(0).probability(), Double.NaN, 0, null);
    // No sample enters the probability as a count, so no level has a weight.
    return new Estimate(
        probability,
        0,
        tally,
        levels.stream().map(level -> level.withWeight(0)).toList(),
        Map.of(),
        List.of(new CurvePoint(target, probability)),
        List.of(),
        Map.of("pilot_probability", sampled.probability().value()),
        warnings(points, sampled.probability()));
  }

  private static List<String> warnings(List<DesignPoints.Found> points, Probability sampled) {
    List<String> warnings = new ArrayList<>();
    double own = points.get(0).probability();
    if (!points.get(0).hasConverged()) {
      warnings.add("FORM did not converge, so its result may be far off. Use the method guided.");
    }
    List<DesignPoints.Found> notable =
        points.stream().filter(each -> each.probability() > NOTABLE * own).toList();
    if (notable.size() > 1) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "There are several modes of failure, with reliability indices of %s. FORM counts only the first, so its probability is too low. Use the method guided.",
              notable.stream()
                  .map(each -> String.format(Locale.ROOT, "%.2f", each.index()))
                  .collect(Collectors.joining(", "))));
    }
    Interval ends = Objects.requireNonNull(sampled.interval());
    if (ends.low() > APART * own || APART * ends.high() < own) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Sampling finds a probability from %.1e to %.1e, which disagrees with FORM. There may be many modes of failure, as in a random field. Use the method guided.",
              ends.low(),
              ends.high()));
    }
    return warnings;
  }
}
