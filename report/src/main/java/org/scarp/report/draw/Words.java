package org.scarp.report.draw;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.scarp.ground.Point;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Probability;

/** Figures and values as a reader would write them. One that is undefined is a dash. */
public final class Words {
  private static final String UNDEFINED = "–";

  private Words() {}

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would be a dependency for this line alone.
  public static String of(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** To three digits. */
  public static String number(double value) {
    return rounded(value, 3);
  }

  public static String rounded(double value, int digits) {
    return Double.isFinite(value) ? Point.format(value, digits).replace('-', '−') : UNDEFINED;
  }

  /** A coordinate, which may be a survey's. */
  public static String place(double value) {
    return of("%.1f", Math.rint(10 * value) / 10 + 0.0).replace('-', '−');
  }

  public static String count(double value) {
    return Double.isFinite(value) ? of("%,d", Math.round(value)) : UNDEFINED;
  }

  public static String percent(double share) {
    return Double.isFinite(share)
        ? rounded(100 * share, Math.abs(share) < 1 ? 2 : 3) + "%"
        : UNDEFINED;
  }

  public static String change(double share) {
    return Math.abs(share) < 5e-4 ? "0%" : (share > 0 ? "+" : "") + percent(share);
  }

  /** Such as 0.0312 or 6.39 × 10⁻⁸. */
  public static String probability(double value) {
    if (!(value > 0 && value < 0.01)) {
      return number(value);
    }
    String text = of("%.2e", value);
    return text.substring(0, 4)
        + "\u00a0×\u00a0"
        + Axis.powerOfTen(Long.parseLong(text.substring(5)));
  }

  public static String interval(Probability estimate) {
    Interval ends = estimate.interval();
    return ends == null ? UNDEFINED : probability(ends.low()) + " to " + probability(ends.high());
  }

  /** With any interval; or its upper bound, where no failure was seen. */
  public static String estimate(Probability estimate) {
    return estimate(estimate, Words::probability);
  }

  /** The same, with each probability written in this way. */
  public static String estimate(Probability estimate, DoubleFunction<String> written) {
    Interval ends = estimate.interval();
    if (ends == null) {
      return written.apply(estimate.value());
    }
    return estimate.value() == 0
        ? "below " + written.apply(ends.high())
        : of(
            "%s (%s to %s)",
            written.apply(estimate.value()), written.apply(ends.low()), written.apply(ends.high()));
  }

  /** A key of the study or the summary, in words. */
  public static String key(String key) {
    return key.replace('_', ' ');
  }
}
