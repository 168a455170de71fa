package org.scarp.fem.solver;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.load.CellValues;
import org.scarp.fem.simd.Kernels;
import org.scarp.fem.simd.LinearKernels;
import org.scarp.fem.simd.ViscoplasticState;
import org.scarp.ground.Property;

/**
 * Runs {@link ViscoplasticSolver} in lanes. A lane keeps its realization from one trial factor to
 * the next.
 */
final class ViscoplasticIteration implements LaneWork {
  private final ViscoplasticSolver solver;
  private final Equations equations;
  private final Query query;
  private final Kernels kernels;
  private final boolean alwaysDisplacements;
  private final ViscoplasticState state;
  private final Lane[] lanes;
  private final double[] meanLoad;

  private final double[] load;
  private final double[] previous;
  private final double[] element;
  private final double[] change;
  private double[] u;

  /** The right-hand side of the next iteration: the loads, and the stress relieved so far. */
  private double[] next;

  private static final class Lane {
    private final CellValues soil;
    private final Reduction reduction = new Reduction();
    private double trial;
    private int iterations;
    private int totalIterations;
    private int solves;
    private double yieldSum = Double.NaN;
    private double[] elastic = {};
    private @Nullable Mechanism mechanism;

    Lane(CellValues soil) {
      this.soil = soil;
    }
  }

  ViscoplasticIteration(
      ViscoplasticSolver solver, Query query, Kernels kernels, boolean alwaysDisplacements) {
    this.solver = solver;
    this.query = query;
    this.kernels = kernels;
    this.alwaysDisplacements = alwaysDisplacements;
    equations = solver.loads().equations();
    state = ViscoplasticState.allocate(solver.elasticity(), kernels.lanes());
    lanes = new Lane[kernels.lanes()];
    meanLoad = force(solver.mean());
    load = new double[equations.length() * kernels.lanes()];
    previous = new double[load.length];
    u = new double[load.length];
    next = new double[load.length];
    element = new double[12 * kernels.lanes()];
    change = new double[kernels.lanes()];
  }

  private double[] force(CellValues soil) {
    return solver.loads().force(soil, new double[equations.mesh().cellCount()]);
  }

  @Override
  public void start(int lane, CellValues soil) {
    lanes[lane] = new Lane(soil);
    kernels.scatter(soil.weighsTheSameAs(solver.mean()) ? meanLoad : force(soil), load, lane);
    startTrial(
        lane, lanes[lane].reduction.nextTrial(query, solver.settings().tolerance()).orElse(1));
  }

  private void startTrial(int lane, double trial) {
    CellValues soil = lanes[lane].soil;
    lanes[lane].trial = trial;
    lanes[lane].iterations = 0;
    double[] tanFriction = soil.tangents(Property.FRICTION_ANGLE);
    double[] tanDilation = soil.tangents(Property.DILATION_ANGLE);
    double timeStep = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < tanFriction.length; cell++) {
      int at = cell * kernels.lanes() + lane;
      double norm = Math.sqrt(trial * trial + tanFriction[cell] * tanFriction[cell]);
      double dilation = Math.min(tanDilation[cell], tanFriction[cell]);
      double sin = tanFriction[cell] / norm;
      state.cohesion()[at] = soil.get(Property.COHESION)[cell] / norm;
      state.sinFriction()[at] = sin;
      state.sinDilation()[at] = dilation / Math.sqrt(trial * trial + dilation * dilation);
      // The stability limit of Cormeau (1975), 4(1 + ν)(1 − 2ν) / E(1 − 2ν + sin² φ).
      timeStep =
          Math.min(
              timeStep,
              2
                  / (solver.elasticity().shear()[cell]
                      + solver.elasticity().bulk()[cell] * sin * sin));
    }
    state.timeStep()[lane] = timeStep;
    state.yieldSum()[lane] = 0;
    kernels.clear(state.relief(), lane);
    kernels.scatter(kernels.gather(load, lane), next, lane);
  }

  @Override
  public void iterate() {
    LinearKernels linear = kernels.linear();
    double[] spare = u;
    u = next;
    next = spare;
    linear.solve(solver.factor(), u);
    linear.relativeChange(u, previous, change);
    System.arraycopy(load, 0, next, 0, load.length);
    for (int e = 0; e < equations.mesh().elementCount(); e++) {
      linear.strain(equations, e, u, element);
      for (int cell = 4 * e; cell < 4 * e + 4; cell++) {
        kernels.viscoplastic().flow(state, cell, element);
      }
      linear.addForce(equations, e, element, next);
    }
  }

  @Override
  public @Nullable Stability conclude(int index) {
    Lane lane = lanes[index];
    lane.totalIterations++;
    if (++lane.iterations == 1) {
      lane.elastic = kernels.gather(u, index);
      return null;
    }
    if (Double.isNaN(change[index])) {
      return answer(lane, Stability.Ending.GAVE_UP);
    }
    boolean fails = lane.iterations >= solver.settings().ceiling();
    if (!fails && change[index] > solver.settings().convergence()) {
      return null;
    }
    lane.solves++;
    lane.reduction.learn(lane.trial, fails);
    if (!query.thresholds().isEmpty()
        && lane.trial == query.thresholds().get(query.thresholds().size() - 1)) {
      lane.yieldSum = state.yieldSum()[index];
    }
    if (alwaysDisplacements || (fails && lane.trial <= query.mechanismsBelow())) {
      lane.mechanism = mechanism(kernels.gather(u, index), lane.elastic);
    }
    OptionalDouble trial = lane.reduction.nextTrial(query, solver.settings().tolerance());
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
        ending,
        lane.totalIterations,
        Math.max(1, lane.solves),
        lane.yieldSum,
        lane.mechanism,
        null);
  }

  /**
   * The body comes from the plastic part, since settlement under gravity can be as large as the
   * slip.
   */
  private Mechanism mechanism(double[] total, double[] elastic) {
    double[] plastic = new double[total.length];
    Arrays.setAll(plastic, i -> total[i] - elastic[i]);
    SlidingBody body =
        SlidingBody.of(equations, equations.nodal(plastic, 0, 1), equations.nodal(plastic, 1, 1));
    return new Mechanism(equations.nodal(total, 0, 1), equations.nodal(total, 1, 1), true, body);
  }
}
