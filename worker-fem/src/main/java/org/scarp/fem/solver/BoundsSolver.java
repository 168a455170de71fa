package org.scarp.fem.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.PanelFactor;
import org.scarp.fem.linear.Stiffness;
import org.scarp.fem.load.CellValues;
import org.scarp.fem.load.Loads;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.simd.Kernels;
import org.scarp.ground.Property;

/**
 * Lower and upper bounds on the factor of safety of the meshed slope, by limit analysis.
 *
 * <p>Stress is measured from an all-round pressure P equal to the effective overburden, which no
 * soil yields under. What P leaves unbalanced is the driving load g. A soil then has the strength h
 * = c + P·tan φ, and the factor of safety is the F at which g can be multiplied by exactly F, with
 * friction reduced by F. That multiplier hardly depends on F, and is finite in any soil, so F can
 * follow it while the iteration converges. docs/methods.md has the derivation, and {@link
 * BoundsIteration} the loop.
 *
 * @param confinement P, per cell
 * @param leastStrength the floor under h, per cell
 * @param metric the weights D of the iteration; they change its speed, not its answer
 * @param load g at mean values
 * @param work the g·u of every mechanism, which sets the iteration's step
 */
public record BoundsSolver(
    Loads loads,
    Settings settings,
    CellValues mean,
    boolean frictional,
    double[] confinement,
    double[] leastStrength,
    Stiffness metric,
    PanelFactor factor,
    double[] load,
    double work)
    implements Solver {

  /** A weaker cell would hold back the lower bound, which every cell must satisfy. */
  public static final double LEAST_SHARE_OF_MEAN_STRENGTH = 0.01;

  /** Nearly incompressible, as undrained flow is. */
  private static final double MAX_BULK_RATIO = 1e4;

  private static final double ROUGH_TOLERANCE = 0.15;
  private static final int ROUGH_ITERATIONS = 60;

  /**
   * How far checks go.
   *
   * @param tolerance the relative width of a bracket at which its midpoint decides
   */
  public record Settings(double tolerance, int maxIterations, Flow flow) {
    public static Settings standard(boolean frictional) {
      return new Settings(frictional ? 3e-3 : 1e-3, 5000, Flow.ASSOCIATED);
    }
  }

  /** Factorizes for the soil at its mean values. A section without friction there never has any. */
  public static BoundsSolver of(Loads loads, CellValues mean, Settings settings) {
    BoundsSolver first =
        of(loads, mean, new Settings(ROUGH_TOLERANCE, ROUGH_ITERATIONS, settings.flow), 1);
    if (!first.frictional) {
      return first.with(settings);
    }
    // The best metric depends on the reduced friction angle, so a rough factor of safety comes
    // first.
    Stability rough = first.factorOfSafety(mean);
    return of(loads, mean, settings, Math.max(1, Math.min(rough.upper(), 2 * rough.lower())));
  }

  private BoundsSolver with(Settings other) {
    return new BoundsSolver(
        loads, other, mean, frictional, confinement, leastStrength, metric, factor, load, work);
  }

  private static BoundsSolver of(
      Loads loads, CellValues mean, Settings settings, double likelyFactor) {
    Equations equations = loads.equations();
    double[] tan = mean.tangents(Property.FRICTION_ANGLE);
    double[] cohesion = mean.get(Property.COHESION);
    boolean frictional = Arrays.stream(tan).anyMatch(each -> each > 0);
    double[] confinement =
        Arrays.stream(loads.effectiveOverburden(mean)).map(p -> Math.max(0, p)).toArray();
    double[] strength = new double[tan.length];
    Arrays.setAll(strength, cell -> cohesion[cell] + confinement[cell] * tan[cell]);
    double least =
        1e-5
            * Math.max(
                Arrays.stream(confinement).max().orElseThrow(),
                Arrays.stream(strength).min().orElseThrow());
    Arrays.setAll(strength, cell -> Math.max(strength[cell], Math.max(least, 1e-30)));

    Stiffness metric =
        metric(
            strength,
            cohesion,
            Arrays.stream(tan).map(each -> each / likelyFactor).toArray(),
            equations.mesh());
    PanelFactor factor = metric.factorize(equations);
    double[] load = loads.force(mean, confinement);
    double[] response = load.clone();
    Kernels.PLAIN.linear().solve(factor, response);
    return new BoundsSolver(
        loads,
        settings,
        mean,
        frictional,
        confinement,
        Arrays.stream(strength).map(h -> LEAST_SHARE_OF_MEAN_STRENGTH * h).toArray(),
        metric,
        factor,
        load,
        work(equations, strength, metric, load, response, frictional));
  }

  private static Stiffness metric(double[] strength, double[] cohesion, double[] tan, Mesh mesh) {
    double[] deepest = new double[Arrays.stream(mesh.soil()).max().orElseThrow() + 1];
    IntStream.range(0, tan.length)
        .forEach(
            cell ->
                deepest[mesh.soilOfCell(cell)] =
                    Math.max(deepest[mesh.soilOfCell(cell)], strength[cell]));
    double[] shear = new double[tan.length];
    double[] bulk = new double[tan.length];
    double strongest = Arrays.stream(deepest).max().orElseThrow();
    for (int cell = 0; cell < tan.length; cell++) {
      // Shallow frictional soil fails in small mechanisms, which need a softer cell to be found
      // soon.
      double deep = deepest[mesh.soilOfCell(cell)];
      double exponent = 1.5 - 0.75 * Math.min(1, 20 * cohesion[cell] / deep);
      double depth = tan[cell] > 0 ? StrictMath.pow(strength[cell] / deep, exponent) : 1;
      shear[cell] = Math.max(1e-7, strength[cell] / strongest * depth);
      // The best ratio is about that of shear to dilation in flow, squared.
      bulk[cell] = shear[cell] * Math.min(MAX_BULK_RATIO, 0.5 * (1 + 1 / (tan[cell] * tan[cell])));
    }
    return new Stiffness(bulk, shear);
  }

  /** The work at which the elastic response mobilizes a set share of the strength, on average. */
  private static double work(
      Equations equations,
      double[] strength,
      Stiffness metric,
      double[] load,
      double[] response,
      boolean frictional) {
    double capacity = 0;
    double energy = 0;
    for (int cell = 0; cell < strength.length; cell++) {
      double[] strain = equations.strain(response, cell);
      double weight = equations.points().weight()[cell];
      capacity += weight * strength[cell] * strength[cell] / metric.shear()[cell];
      energy += weight * metric.shear()[cell] * (strain[1] * strain[1] + strain[2] * strain[2]);
    }
    double compliance =
        IntStream.range(0, load.length).mapToDouble(i -> load[i] * response[i]).sum();
    return (frictional ? 0.07 : 0.13) * Math.sqrt(capacity / energy) * compliance;
  }

  @Override
  public List<Stability> check(List<CellValues> realizations, Query query, Kernels kernels) {
    return new BoundsIteration(this, query, kernels).run(realizations, kernels.lanes());
  }
}
