package org.scarp.sampler.refine;

import java.util.Arrays;
import java.util.List;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.math.Reproducible;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;

/**
 * The distribution of the first mesh's margins near failure, from weighted draws. A finer mesh
 * lowers each margin by a fall, so its failures are those with a margin up to that here.
 *
 * @param drawn with those that lay too far from failure to be kept
 */
record Tail(List<Draw> draws, double drawn) {
  /** The draws within about this many deviations of a margin stand for it. */
  private static final double WINDOW = 0.5;

  /** Above this probability the failures say little of where failure starts. */
  private static final double COMMON = 0.3;

  private static final int FEW = 8;

  /** Kept from 0 and 1, so that an index exists. */
  double probability(double margin) {
    double sum =
        draws.stream()
            .filter(draw -> draw.margin() <= margin)
            .mapToDouble(Draw::likelihoodRatio)
            .sum();
    double least = draws.stream().mapToDouble(Draw::likelihoodRatio).min().orElse(1) / 2;
    return Math.min(1 - 0.5 / drawn, Math.max(least, sum) / drawn);
  }

  double index(double margin) {
    return -StandardNormal.quantile(probability(margin));
  }

  /** The length of the gradient, which is the margin's standard deviation if that is linear. */
  double deviation() {
    return draws.stream()
        .mapToDouble(Draw::steepness)
        .sorted()
        .skip(draws.size() / 2)
        .findFirst()
        .orElse(0);
  }

  /** Weights that make the draws a sample of the realizations with about this margin. */
  double[] near(double margin) {
    double deviation = deviation();
    double index = index(margin);
    double[] logarithms = new double[draws.size()];
    for (int i = 0; i < logarithms.length; i++) {
      double off = (draws.get(i).margin() - margin) / deviation;
      // The second term takes out the rise of the density, which would favour the higher margins.
      logarithms[i] =
          StrictMath.log(draws.get(i).likelihoodRatio())
              - Math.max(0, index) * off
              - off * off / (2 * WINDOW * WINDOW);
    }
    double most = Arrays.stream(logarithms).max().orElse(0);
    return Arrays.stream(logarithms).map(each -> Reproducible.exp(each - most)).toArray();
  }

  /**
   * The fall of the reliability index per unit of margin.
   *
   * <p>For any direction e, the density at a margin times the mean of ∇·e there equals the
   * probability below it times the mean of −x·e below it (Stein 1981). Both means scatter little,
   * so this is far more precise than a difference of two probabilities.
   */
  double steepness(double margin) {
    List<Draw> below = draws.stream().filter(draw -> draw.margin() <= margin).toList();
    double probability = probability(margin);
    if (probability > COMMON || below.size() < FEW) {
      return 1 / deviation();
    }
    // From the gradients of half the draws for the other half, so that no draw meets itself.
    double[] weights = near(margin);
    double[][] directions = new double[2][below.get(0).point().length];
    for (int i = 0; i < weights.length; i++) {
      double[] direction = directions[1 - draws.get(i).number() % 2];
      double[] gradient = draws.get(i).gradient();
      for (int k = 0; k < direction.length; k++) {
        direction[k] += weights[i] * gradient[k] / draws.get(i).response();
      }
    }
    Arrays.setAll(directions, half -> Vectors.unit(directions[half]));
    Moments.Sum rise = new Moments.Sum();
    Moments.Sum depth = new Moments.Sum();
    for (int i = 0; i < weights.length; i++) {
      rise.add(
          Vectors.dot(draws.get(i).gradient(), directions[draws.get(i).number() % 2])
              / draws.get(i).response(),
          weights[i]);
    }
    below.forEach(
        draw ->
            depth.add(
                -Vectors.dot(draw.point(), directions[draw.number() % 2]), draw.likelihoodRatio()));
    double index = index(margin);

    double steepness =
        depth.moments().mean()
            / rise.moments().mean()
            * probability
            / StandardNormal.density(index);
    // No set is less steep than a half-space. Modes that point opposite ways leave e no meaning.
    return steepness * deviation() > 0.5 && steepness * deviation() < 2
        ? steepness
        : 1 / deviation();
  }
}
