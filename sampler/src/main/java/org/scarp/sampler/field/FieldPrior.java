package org.scarp.sampler.field;

import java.util.List;
import org.scarp.sampler.math.Vectors;

/**
 * Correlated unit fields, before anything is measured.
 *
 * @param mixing as in {@link CorrelatedFields}
 * @param meanDeviation the standard deviation of a shift of each whole field, on top of its own
 */
public record FieldPrior(Variation variation, double[][] mixing, double meanDeviation) {
  /** A mean this uncertain is left to the observations, as in ordinary kriging. */
  public static final double UNKNOWN_MEAN = 10;

  public GaussianFields over(List<Cell> cells) {
    CorrelatedFields fields = new CorrelatedFields(variation.basis(cells), mixing);
    return meanDeviation > 0 ? new UncertainMean(fields, meanDeviation) : fields;
  }

  public Detail detail(List<Cell> known, List<Cell> wanted) {
    return variation.detail(known, wanted, meanDeviation);
  }

  /** Between two fields, at places where the unit field has this covariance. */
  double covariance(int first, int second, double unit) {
    return Vectors.dot(mixing[first], mixing[second]) * (unit + meanDeviation * meanDeviation);
  }
}
