package org.scarp.sampler.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.math.Reproducible;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.simd.PanelMatrix;

/**
 * A mixture of unit normal distributions.
 *
 * @param centres one row for each component
 * @param shares the components' probabilities, which sum to 1
 * @param logOffsets per component, ln share − |centre|² / 2
 * @param line if not null, the centres are square to it, and each draw moves along it to a failure
 */
public record Mixture(
    PanelMatrix centres, double[] shares, double[] logOffsets, @Nullable Line line)
    implements Proposal {
  /** One part of a mixture, with a weight that need not be normalized. */
  public record Component(double[] centre, double weight) {}

  public static Mixture of(List<Component> components) {
    return of(components, null);
  }

  public static Mixture of(List<Component> stated, @Nullable Line line) {
    List<Component> components =
        line == null
            ? stated
            : stated.stream()
                .map(each -> new Component(line.across(each.centre), each.weight))
                .toList();
    int dimension = components.get(0).centre.length;
    PanelMatrix centres =
        PanelMatrix.of(components.size(), dimension, (k, i) -> components.get(k).centre[i]);
    double total = components.stream().mapToDouble(Component::weight).sum();
    double[] shares =
        components.stream().mapToDouble(component -> component.weight / total).toArray();
    double[] logOffsets = new double[shares.length];
    Arrays.setAll(
        logOffsets,
        k ->
            StrictMath.log(shares[k])
                - Vectors.dot(components.get(k).centre, components.get(k).centre) / 2);
    return new Mixture(centres, shares, logOffsets, line);
  }

  @Override
  public List<double[]> draw(Stage stage, int first, int count, int dimension) {
    List<double[]> points = new ArrayList<>();
    for (int i = first; i < first + count; i++) {
      int component = source(stage, i).component();
      points.add(drawAround(stage, i, dimension, k -> centres.at(component, k)));
    }
    return points;
  }

  @Override
  public Source.Shifted source(Stage stage, int number) {
    int component = 0;
    for (double rest = stage.stream(number, 0).nextDouble() - shares[0];
        rest >= 0 && component < shares.length - 1; ) {
      rest -= shares[++component];
    }
    return new Source.Shifted(component, 0);
  }

  static double[] drawAround(Stage stage, int number, int dimension, IntToDoubleFunction centre) {
    UniformRandomProvider random = stage.stream(number, 0);
    random.nextDouble(); // This one chose the component.
    double[] point = Prior.normals(random, dimension);
    for (int k = 0; k < dimension; k++) {
      point[k] += centre.applyAsDouble(k);
    }
    return point;
  }

  /** The share of its density at each point that one component gives. */
  public double[] sharesOf(int component, List<double[]> points) {
    double[] ratios = likelihoodRatios(points);
    double[] centre =
        IntStream.range(0, centres.columns()).mapToDouble(k -> centres.at(component, k)).toArray();
    Arrays.setAll(
        ratios,
        p ->
            ratios[p]
                * Reproducible.exp(Vectors.dot(centre, points.get(p)) + logOffsets[component]));
    return ratios;
  }

  void record(Stage stage, Recorder recorder) {
    for (int component = 0; component < shares.length; component++) {
      float[] centre = new float[centres.columns()];
      for (int k = 0; k < centre.length; k++) {
        centre[k] = (float) centres.at(component, k);
      }
      recorder.centre(new Recorder.Centre(stage, component, shares[component], centre));
    }
  }

  /** 1 / Σ share · exp(centre·x − |centre|² / 2). */
  @Override
  public double[] likelihoodRatios(List<double[]> points) {
    float[][] projections =
        centres.times(
            points.stream()
                .map(point -> Vectors.toFloats(point, 0, point.length))
                .toArray(float[][]::new));
    double[] ratios = new double[points.size()];
    for (int p = 0; p < ratios.length; p++) {
      double density = 0;
      for (int k = 0; k < shares.length; k++) {
        density += Reproducible.exp(projections[p][k] + logOffsets[k]);
      }
      ratios[p] = 1 / density;
    }
    return ratios;
  }
}
