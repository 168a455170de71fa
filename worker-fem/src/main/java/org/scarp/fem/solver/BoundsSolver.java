package org.scarp.fem.solver;

import java.util.Arrays;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.Floats;
import org.scarp.fem.linear.PanelFactor;
import org.scarp.fem.linear.Stiffness;
import org.scarp.fem.linear.StrainOperator;
import org.scarp.fem.load.Loads;
import org.scarp.fem.mesh.Subdivision;
import org.scarp.fem.simd.BoundsState;
import org.scarp.fem.simd.Kernels;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.StrengthEnvelope;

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
 * @param metric the weights D of the iteration, as its kernels read them
 * @param load g at mean values
 * @param work the g·u of every mechanism, which sets the iteration's step
 */
public record BoundsSolver(
    Loads loads,
    Settings settings,
    DefiniteSlope mean,
    Amendments amendments,
    boolean frictional,
    double[] confinement,
    double[] leastStrength,
    float[] metric,
    PanelFactor factor,
    StrainOperator operator,
    DrivingLoad load,
    double work,
    Start start)
    implements Solver {

  /** A weaker cell would hold back the lower bound, which every cell must satisfy. */
  public static final double LEAST_SHARE_OF_MEAN_STRENGTH = 0.01;

  /**
   * By then the slope at mean values has the stresses that realizations share, but not yet its own
   * mechanism.
   */
  private static final int WARM_ITERATIONS = 20;

  private static final double ROUGH_TOLERANCE = 0.15;
  private static final int ROUGH_ITERATIONS = 60;

  /** A curved law is touched anew so often, each time at the stresses after so many iterations. */
  private static final int TOUCHES = 4;

  private static final int TOUCH_ITERATIONS = 200;

  /** The length of an iteration's step. It changes the path of the bounds, and not their limit. */
  public enum Step {
    /** Shorter on a finer mesh, whose shear bands strain more. */
    BY_MESH,
    /** Only to replay studies that had it. */
    FIXED
  }

  /**
   * How far checks go.
   *
   * @param tolerance the relative width of a bracket at which its midpoint decides; if it is
   *     negative, a check takes all its iterations
   */
  public record Settings(double tolerance, int maxIterations, Step step) {
    public Settings(double tolerance, int maxIterations) {
      this(tolerance, maxIterations, Step.BY_MESH);
    }

    Settings to(double otherTolerance, int iterations) {
      return new Settings(otherTolerance, iterations, step);
    }

    public Settings {
      if (!(tolerance < 1) || maxIterations < 1) {
        throw new IllegalArgumentException(
            "the tolerance must be below 1, and the iterations at least 1");
      }
    }

    public static Settings standard(boolean frictional) {
      return new Settings(frictional ? 3e-3 : 1e-3, 5000);
    }
  }

  /** Factorizes for the soil at its mean values. A section without friction there never has any. */
  public static BoundsSolver of(Loads loads, DefiniteSlope mean, Settings settings) {
    return of(loads, mean, settings, new double[0]);
  }

  /** With this cohesion added in each cell of every realization. */
  static BoundsSolver of(Loads loads, DefiniteSlope mean, Settings settings, double[] bracing) {
    double[] touched = confinement(loads, mean);
    BoundsSolver solver = warm(loads, mean, settings, new Amendments(touched, bracing));
    for (int touch = 1; touch <= TOUCHES && mean.laws().areCurved(); touch++) {
      double[] found = BoundsIteration.normalStressesAfter(solver, TOUCH_ITERATIONS);
      // A running mean, since a cell could otherwise jump to and fro between two tangents.
      for (int cell = 0; cell < found.length; cell++) {
        found[cell] = touched[cell] + (found[cell] - touched[cell]) / touch;
      }
      touched = found;
      solver = warm(loads, mean, settings, new Amendments(touched, bracing));
    }
    return solver;
  }

  private static BoundsSolver warm(
      Loads loads, DefiniteSlope mean, Settings settings, Amendments amendments) {
    BoundsSolver solver =
        cold(loads, mean, settings.to(ROUGH_TOLERANCE, ROUGH_ITERATIONS), amendments, 1);
    if (solver.frictional) {
      // The best metric depends on the reduced friction angle, so a rough factor of safety comes
      // first.
      Stability rough = solver.factorOfSafety(mean);
      solver =
          cold(
              loads,
              mean,
              settings,
              amendments,
              Math.max(1, Math.min(rough.upper(), 2 * rough.lower())));
    }
    return solver.with(settings, BoundsIteration.startAfter(solver, WARM_ITERATIONS));
  }

  @Override
  public BoundsSolver on(Subdivision finer, Loads own, DefiniteSlope ownMean) {
    return on(finer, own, ownMean, finer.inherited(amendments.bracing()));
  }

  BoundsSolver on(Subdivision finer, Loads own, DefiniteSlope ownMean, double[] bracing) {
    BoundsSolver solver =
        cold(
            own,
            ownMean,
            settings,
            new Amendments(finer.inherited(amendments.touched()), bracing),
            frictional ? Math.max(1, start.factor()) : 1);
    return solver.with(settings, BoundsIteration.startAfter(solver, WARM_ITERATIONS));
  }

  private static double[] confinement(Loads loads, DefiniteSlope mean) {
    return Arrays.stream(loads.effectiveOverburden(mean.soil())).map(p -> Math.max(0, p)).toArray();
  }

  BoundsSolver with(Settings other) {
    return with(other, start);
  }

  private BoundsSolver with(Settings other, Start from) {
    return new BoundsSolver(
        loads,
        other,
        mean,
        amendments,
        frictional,
        confinement,
        leastStrength,
        metric,
        factor,
        operator,
        load,
        work,
        from);
  }

  private static BoundsSolver cold(
      Loads loads,
      DefiniteSlope mean,
      Settings settings,
      Amendments amendments,
      double likelyFactor) {
    Equations equations = loads.equations();
    double[] confinement = confinement(loads, mean);
    double[] cohesion = amendments.strength(loads, mean.associated(), cell -> 0).shear();
    StrengthEnvelope confined =
        amendments.strength(loads, mean.associated(), cell -> confinement[cell]);
    double[] strength = confined.shear();
    double[] tan = confined.tanFriction();
    boolean frictional = Arrays.stream(tan).anyMatch(each -> each > 0) || mean.laws().areCurved();
    double least =
        1e-5
            * Math.max(
                Arrays.stream(confinement).max().orElseThrow(),
                Arrays.stream(strength).min().orElseThrow());
    Arrays.setAll(strength, cell -> Math.max(strength[cell], Math.max(least, 1e-30)));

    Stiffness metric =
        Metric.of(
            strength,
            cohesion,
            Arrays.stream(tan).map(each -> each / likelyFactor).toArray(),
            equations.mesh());
    PanelFactor factor = metric.factorize(equations);
    float[] force = Floats.of(loads.force(mean.soil(), confinement));
    float[] response = force.clone();
    Kernels.PLAIN.linear().solve(factor, response);
    DrivingLoad load = DrivingLoad.of(force, response);
    return new BoundsSolver(
        loads,
        settings,
        mean,
        amendments,
        frictional,
        confinement,
        Arrays.stream(strength).map(h -> LEAST_SHARE_OF_MEAN_STRENGTH * h).toArray(),
        BoundsState.metric(metric, equations.points().weight()),
        factor,
        StrainOperator.of(equations),
        load,
        Metric.work(equations, strength, metric, load, frictional)
            * (settings.step() == Step.FIXED ? 1 : Metric.shortening(equations.mesh(), frictional)),
        Start.cold(BoundsState.slots(frictional) * strength.length, force.length));
  }

  /** A realization's h and tan φ. */
  StrengthEnvelope strength(Loads own, DefiniteSlope slope, double[] bracing) {
    StrengthEnvelope envelope =
        amendments.bracedBy(bracing).strength(own, slope, cell -> confinement[cell]);
    double[] confined = envelope.shear();
    for (int cell = 0; cell < confined.length; cell++) {
      confined[cell] = Math.max(leastStrength[cell], confined[cell]);
    }
    return envelope;
  }

  @Override
  public void check(Check.Queue queue, StoppingRule rule, Kernels kernels) {
    new BoundsIteration(this, rule, kernels).run(queue, kernels.lanes());
  }
}
