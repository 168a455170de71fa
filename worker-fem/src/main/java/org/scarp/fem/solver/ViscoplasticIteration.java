package org.scarp.fem.solver;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.Floats;
import org.scarp.fem.load.Loads;
import org.scarp.fem.simd.Kernels;
import org.scarp.fem.simd.ViscoplasticState;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.StrengthEnvelope;

/**
 * Runs {@link ViscoplasticSolver} in lanes. A lane keeps its realization from one trial factor to
 * the next.
 */
final class ViscoplasticIteration implements LaneWork {
  private final ViscoplasticSolver solver;
  private final Equations equations;
  private final StoppingRule rule;
  private final Kernels kernels;
  private final Displacements kept;
  private final ViscoplasticState state;
  private final Lane[] lanes;
  private final NodalBalance nodes;
  private final float[] meanLoad;
  private final float[] wholeLoad;
  private final float[] change;
  private final double[] yieldSum;

  enum Displacements {
    OF_FAILURES,
    ALWAYS
  }

  private static final class Lane {
    private final StrengthEnvelope strength;
    private final double[] tanDilation;
    private final Reduction reduction = new Reduction();
    private double trial;
    private int iterations;
    private int totalIterations;
    private int solves;
    private double yieldSum = Double.NaN;
    private float[] elastic = {};
    private @Nullable Mechanism mechanism;

    Lane(Loads loads, DefiniteSlope slope) {
      strength = loads.strength(slope.associated(), cell -> 0, cell -> 0);
      tanDilation = loads.tanDilation(slope);
    }
  }

  ViscoplasticIteration(
      ViscoplasticSolver solver, StoppingRule rule, Kernels kernels, Displacements kept) {
    this.solver = solver;
    this.rule = rule;
    this.kernels = kernels;
    this.kept = kept;
    equations = solver.loads().equations();
    state = ViscoplasticState.allocate(solver.elasticity(), kernels.lanes());
    lanes = new Lane[kernels.lanes()];
    meanLoad = force(solver.mean());
    nodes = new NodalBalance(kernels, solver.factor(), solver.operator());
    wholeLoad = new float[lanes.length];
    Arrays.fill(wholeLoad, 1);
    change = new float[lanes.length];
    yieldSum = new double[lanes.length];
  }

  private float[] force(DefiniteSlope slope) {
    return Floats.of(
        solver
            .loads()
            .under(slope.section())
            .force(slope.soil(), new double[equations.mesh().cellCount()]));
  }

  @Override
  public void start(int lane, Check check) {
    DefiniteSlope slope = check.slope();
    lanes[lane] = new Lane(solver.loads().under(slope.section()), slope);
    kernels.scatter(slope.isLoadedLike(solver.mean()) ? meanLoad : force(slope), nodes.load, lane);
    startTrial(
        lane, lanes[lane].reduction.nextTrial(rule, solver.settings().tolerance()).orElse(1));
  }

  private void startTrial(int lane, double trial) {

    lanes[lane].trial = trial;
    lanes[lane].iterations = 0;
    StrengthEnvelope strength = lanes[lane].strength;
    double[] tanFriction = strength.tanFriction();
    double[] tanDilation = lanes[lane].tanDilation;
    float[] cells = new float[ViscoplasticState.SLOTS * tanFriction.length];
    double timeStep = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < tanFriction.length; cell++) {
      int at = cell * ViscoplasticState.SLOTS;
      double norm = Math.sqrt(trial * trial + tanFriction[cell] * tanFriction[cell]);
      double dilation = Math.min(tanDilation[cell], tanFriction[cell]);
      double sin = tanFriction[cell] / norm;
      cells[at + ViscoplasticState.COHESION] = (float) (strength.shear()[cell] / norm);
      cells[at + ViscoplasticState.SIN_FRICTION] = (float) sin;
      cells[at + ViscoplasticState.SIN_DILATION] =
          (float) (dilation / Math.sqrt(trial * trial + dilation * dilation));
      // The stability limit of Cormeau (1975), 4(1 + ν)(1 − 2ν) / E(1 − 2ν + sin² φ).
      timeStep =
          Math.min(
              timeStep,
              2
                  / (solver.elasticity().shear()[cell]
                      + solver.elasticity().bulk()[cell] * sin * sin));
    }
    state.timeStep()[lane] = (float) timeStep;
    yieldSum[lane] = 0;
    kernels.scatter(cells, state.cells(), lane);
    kernels.scatter(new float[equations.length()], nodes.displacement, lane);
    kernels.scatter(kernels.gather(nodes.load, lane), nodes.residual, lane);
  }

  @Override
  public void iterate() {
    nodes.solve();
    kernels.linear().addAndCompare(nodes.step, nodes.displacement, change);
    nodes.sweep(wholeLoad, this::flow);
  }

  private void flow(int first, int end, float[] block) {
    kernels.viscoplastic().flow(state, first, end, block);
    for (int lane = 0; lane < lanes.length; lane++) {
      yieldSum[lane] += state.yieldSum()[lane];
    }
  }

  @Override
  public @Nullable Stability conclude(int index) {
    Lane lane = lanes[index];
    lane.totalIterations++;
    if (++lane.iterations == 1) {
      lane.elastic = kernels.gather(nodes.displacement, index);
      return null;
    }
    if (Float.isNaN(change[index])) {
      return answer(lane, Stability.Ending.GAVE_UP);
    }
    boolean fails = lane.iterations >= solver.settings().ceiling();
    if (!fails && change[index] > solver.settings().convergence()) {
      return null;
    }
    lane.solves++;
    lane.reduction.learn(lane.trial, fails);
    if (!rule.thresholds().isEmpty()
        && lane.trial == rule.thresholds().get(rule.thresholds().size() - 1)) {
      lane.yieldSum = yieldSum[index];
    }
    if (kept == Displacements.ALWAYS || (fails && lane.trial <= rule.mechanismsBelow())) {
      lane.mechanism =
          Mechanism.displaced(equations, kernels.gather(nodes.displacement, index), lane.elastic);
    }
    OptionalDouble trial = lane.reduction.nextTrial(rule, solver.settings().tolerance());
    if (trial.isPresent()) {
      startTrial(index, trial.getAsDouble());
      return null;
    }
    return answer(
        lane,
        lane.reduction.isWithin(solver.settings().tolerance())
            ? Stability.Ending.AT_TOLERANCE
            : Stability.Ending.ANSWERED);
  }

  private static Stability answer(Lane lane, Stability.Ending ending) {
    return new Stability(
        lane.reduction.lower(),
        lane.reduction.upper(),
        (lane.reduction.lower() + lane.reduction.upper()) / 2,
        ending,
        0,
        0,
        lane.totalIterations,
        Math.max(1, lane.solves),
        lane.yieldSum,
        lane.mechanism,
        null);
  }
}
