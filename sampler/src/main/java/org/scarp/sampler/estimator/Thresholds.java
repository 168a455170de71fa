package org.scarp.sampler.estimator;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.math.StandardNormal;

/** Predicts each next threshold: van den Eijnden and Hicks (2017), section 4.3. */
final class Thresholds {
  private static final int MAX_FRUITLESS_LEVELS = 8;

  /** Below this probability, a run gives up once its steps are too short ever to arrive. */
  private static final double NEGLIGIBLE = 1e-10;

  private final SubsetSettings settings;
  private final Deque<Double> given;

  /** The two latest points of the curve; the fit is through them. */
  private @Nullable Known earlier;

  private @Nullable Known latest;

  /** The highest threshold that no sample of the present subset has reached. */
  private double tooFar = Double.NEGATIVE_INFINITY;

  /** A response above every sample of the pilot. */
  private final double ceiling;

  /** The next threshold need not be lower than this, going by the seeds' own responses. */
  private double floor = Double.NEGATIVE_INFINITY;

  private int fruitlessLevels;

  private record Known(double threshold, double probability) {}

  private Thresholds(
      SubsetSettings settings, List<Double> given, @Nullable Known median, double ceiling) {
    this.settings = settings;
    this.given = new ArrayDeque<>(given);
    this.earlier = median;
    this.ceiling = ceiling;
  }

  static Thresholds given(List<Double> first, SubsetSettings settings) {
    double highest = first.get(0);
    return new Thresholds(
        settings, first, null, highest + Math.max(0, highest - settings.target()));
  }

  /** The pilot's p0 quantile comes first; its median is the other point of the first fit. */
  static Thresholds fromPilot(double[] pilot, SubsetSettings settings) {
    double[] sorted =
        Arrays.stream(pilot)
            .map(value -> Math.max(-1e150, Math.min(1e150, value)))
            .sorted()
            .toArray();
    double highest = sorted[sorted.length - 1];
    if (sorted[0] == highest) {
      // One value only leaves nothing to descend by.
      return new Thresholds(settings, List.of(settings.target()), null, settings.target());
    }
    double upperShare = Math.max(0.5, 1.6 * settings.p0());
    Known median = new Known(sorted[(int) (upperShare * sorted.length)], upperShare);
    return new Thresholds(
        settings, List.of(sorted[(int) (settings.p0() * sorted.length)]), median, highest);
  }

  double next() {
    return Math.max(settings.target(), given.isEmpty() ? predicted() : given.peek());
  }

  private double predicted() {
    double inside = latest == null ? ceiling : latest.threshold;
    double fitted = Math.max(floor, fitted());
    return Math.max(fitted, settings.target()) > tooFar ? fitted : (inside + tooFar) / 2;
  }

  /** Eqs. 19 to 21. A response that can be negative gets a normal fit instead. */
  private double fitted() {
    double target = settings.target();
    if (latest == null) {
      return target;
    }
    if (earlier == null || earlier.threshold <= latest.threshold) {
      return (latest.threshold + target) / 2;
    }
    DoubleUnaryOperator scale = target > 0 ? StrictMath::log : value -> value;
    double lastStep =
        scale.applyAsDouble(earlier.threshold) - scale.applyAsDouble(latest.threshold);
    double z = score(latest.probability);
    double sigma = lastStep / Math.max(1e-9, score(earlier.probability) - z);
    // Two points of nearly equal probability say little of the slope, so a step may only treble.
    double step = Math.min(3 * lastStep, sigma * (z - score(settings.p0() * latest.probability)));
    double next = scale.applyAsDouble(latest.threshold) - step;
    // The paper's last remark: snap to a target that is only a little further.
    if (next - 0.25 * step <= scale.applyAsDouble(target)) {
      return target;
    }
    return target > 0 ? StrictMath.exp(next) : next;
  }

  private static double score(double probability) {
    return StandardNormal.quantile(Math.min(0.999, probability));
  }

  void learn(double threshold, double probability) {
    given.poll();
    double before = latest == null ? 1 : latest.probability;
    fruitlessLevels = probability > 0 && probability < 0.9 * before ? 0 : fruitlessLevels + 1;
    if (probability == 0) {
      given.clear();
      tooFar = threshold;
      return;
    }
    if (fruitlessLevels == 0) {
      tooFar = Double.NEGATIVE_INFINITY;
    }
    earlier = latest == null ? earlier : latest;
    latest = new Known(threshold, probability);
  }

  /**
   * The fit overshoots where the response is skewed. Where the seeds' responses are known, a
   * threshold is kept to one that a third of the usual share of them reaches.
   */
  void learnFromSeeds(List<Bracket> seeds) {
    double[] values =
        seeds.stream()
            .mapToDouble(
                seed ->
                    seed.upper() - seed.lower() <= 0.05 * Math.abs(seed.upper())
                        ? seed.value()
                        : Double.NEGATIVE_INFINITY)
            .sorted()
            .toArray();
    double low =
        values.length == 0 ? Double.NaN : values[(int) (settings.p0() / 3 * values.length)];
    floor = values.length > 0 && low < values[values.length / 2] ? low : Double.NEGATIVE_INFINITY;
  }

  boolean haveStalled() {
    if (fruitlessLevels >= MAX_FRUITLESS_LEVELS || ceiling <= tooFar) {
      return true;
    }
    return latest != null
        && latest.probability < NEGLIGIBLE
        && (latest.threshold - next()) * settings.maxLevels()
            < latest.threshold - settings.target();
  }
}
