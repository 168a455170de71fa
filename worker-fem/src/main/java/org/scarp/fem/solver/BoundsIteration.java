package org.scarp.fem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.linear.Floats;
import org.scarp.fem.load.Loads;
import org.scarp.fem.simd.BoundsKernel;
import org.scarp.fem.simd.BoundsState;
import org.scarp.fem.simd.Kernels;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Linearization;
import org.scarp.ground.StrengthEnvelope;

/**
 * The alternating direction method of multipliers on the limit load problem of {@link
 * BoundsSolver}.
 */
final class BoundsIteration implements LaneWork {
  private final BoundsSolver solver;
  private final StoppingRule rule;
  private final Kernels kernels;
  private final BoundsKernel law;
  private final BoundsState state;
  private final NodalBalance nodes;
  private final Lane[] lanes;
  private final float[] response;
  private final float[] shift;
  private final double[][] sums;

  /** The lanes whose first iteration is the next. */
  private final List<Integer> fresh = new ArrayList<>();

  private static final class Lane {
    private final DefiniteSlope slope;
    private final double[] bracing;
    private final Loads loads;
    private final StrengthEnvelope strength;
    private final Bracketing bracket;
    private DrivingLoad load;

    Lane(BoundsSolver solver, Check check) {
      slope = check.slope();
      bracing = check.bracing().length > 0 ? check.bracing() : solver.amendments().bracing();
      loads = solver.loads().under(slope.section());
      strength = solver.strength(loads, slope, bracing);
      bracket = new Bracketing(solver.frictional(), solver.work(), solver.start().factor());
      load = solver.load();
    }
  }

  BoundsIteration(BoundsSolver solver, StoppingRule rule, Kernels kernels) {
    this.solver = solver;
    this.rule = rule;
    this.kernels = kernels;
    law = solver.frictional() ? kernels.frictional() : kernels.undrained();
    state = BoundsState.allocate(solver.metric(), solver.frictional(), kernels.lanes());
    nodes = new NodalBalance(kernels, solver.factor(), solver.operator());
    lanes = new Lane[kernels.lanes()];
    response = new float[nodes.load.length];
    shift = new float[lanes.length];
    sums = new double[lanes.length][BoundsState.SUMS];
    for (int lane = 0; lane < lanes.length; lane++) {
      place(solver.load(), lane);
    }
  }

  private void place(DrivingLoad load, int lane) {
    kernels.scatter(load.force(), nodes.load, lane);
    kernels.scatter(load.response(), response, lane);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The mean load is one object.
  public void start(int index, Check check) {
    DefiniteSlope slope = check.slope();
    if (lanes[index] != null && lanes[index].load != solver.load()) {
      place(solver.load(), index);
    }
    Lane lane = new Lane(solver, check);
    lanes[index] = lane;
    Start start = solver.start();
    fresh.add(index);
    kernels.scatter(start.displacement(), nodes.displacement, index);
    state.multiplier()[index] = start.multiplier();
    state.factor()[index] = start.factor();
    state.nextFactor()[index] = start.factor();
    if (!slope.isLoadedLike(solver.mean())) {
      // The start holds the lane's first step, so that solve is free to find K⁻¹g for a new load.
      float[] force = Floats.of(lane.loads.force(slope.soil(), solver.confinement()));
      lane.load = new DrivingLoad(force, new float[0], Double.NaN);
      kernels.scatter(force, nodes.residual, index);
    }
  }

  @Override
  public void iterate() {
    nodes.solve();
    double[] missingWork = new double[lanes.length];
    for (int index : fresh) {
      missingWork[index] = takeFirstStep(index);
    }

    // Add as much of the load's own response as gives the mechanism its set work.
    kernels.linear().dot(nodes.load, nodes.step, shift);
    for (int index = 0; index < lanes.length; index++) {
      double compliance = (lanes[index] == null ? solver.load() : lanes[index].load).compliance();
      shift[index] = (float) ((missingWork[index] - shift[index]) / compliance);
      state.multiplier()[index] += shift[index];
      Arrays.fill(sums[index], 0);
    }
    kernels.linear().shiftAndAdd(nodes.step, shift, response, nodes.displacement);
    nodes.sweep(state.multiplier(), this::relax);
    fresh.clear();
  }

  /** Returns the work that the start's displacements lack under the lane's load. */
  private double takeFirstStep(int index) {
    Lane lane = lanes[index];
    Start start = solver.start();
    float[] step = start.step();
    if (Double.isNaN(lane.load.compliance())) {
      lane.load = DrivingLoad.of(lane.load.force(), kernels.gather(nodes.step, index));
      place(lane.load, index);
      step = step.clone();
      for (int i = 0; i < step.length; i++) {
        step[i] += start.multiplier() * (lane.load.response()[i] - solver.load().response()[i]);
      }
    }
    kernels.scatter(step, nodes.step, index);
    return solver.work() - Floats.dot(lane.load.force(), start.displacement());
  }

  private void relax(int first, int end, float[] block) {
    // A fresh lane's cells are filled only now, when they are about to be in the cache anyway.
    for (int index : fresh) {
      StrengthEnvelope strength = lanes[index].strength;
      state.fill(
          index, first, end, solver.start().cells(), strength.shear(), strength.tanFriction());
    }
    law.relax(state, first, end, block);
    // Blocks are joined in double precision, so that a large mesh loses no small terms.
    float[] part = state.sums();
    for (int index = 0; index < lanes.length; index++) {
      double[] whole = sums[index];
      for (int k = 0; k < BoundsState.POWER; k++) {
        whole[k] = Math.max(whole[k], part[k * lanes.length + index]);
      }
      for (int k = BoundsState.POWER; k < BoundsState.SUMS; k++) {
        whole[k] += part[k * lanes.length + index];
      }
    }
  }

  @Override
  public @Nullable Stability conclude(int index) {
    Lane lane = lanes[index];
    Bracketing bracket = lane.bracket;
    double factor = state.factor()[index];
    bracket.update(factor, state.multiplier()[index], sums[index]);
    state.factor()[index] = state.nextFactor()[index];
    state.nextFactor()[index] = (float) bracket.factor();
    Stability.Ending ending = bracket.ending(rule, solver.settings());
    if (ending == null) {
      return null;
    }
    Mechanism mechanism = null;
    Linearization gradient = null;
    double braced = 0;
    double value =
        rule.settles()
            ? bracket.estimate()
            : ending == Stability.Ending.GAVE_UP
                ? bracket.lower()
                : (bracket.lower() + bracket.upper()) / 2;
    if (value <= rule.mechanismsBelow() && Double.isFinite(bracket.upper())) {
      float[] velocity = kernels.gather(nodes.displacement, index);
      mechanism = Mechanism.normalized(solver.loads().equations(), velocity);
      boolean graded = rule.detail() == StoppingRule.Detail.MECHANISM_AND_GRADIENT;
      if (graded || lane.bracing.length > 0) {
        Sensitivity sensitivity = sensitivity(index, velocity, factor);
        braced = sensitivity.owedToBracing();
        gradient = graded ? sensitivity.linearization(Math.max(0, value - braced)) : null;
      }
    }
    return new Stability(
        bracket.lower(),
        bracket.upper(),
        bracket.estimate(),
        ending,
        bracket.crossing(),
        braced,
        bracket.iterations(),
        1,
        Double.NaN,
        mechanism,
        gradient);
  }

  private Sensitivity sensitivity(int index, float[] velocity, double factor) {
    Lane lane = lanes[index];
    return new Sensitivity(
        solver,
        lane.loads,
        lane.slope,
        lane.bracing,
        lane.strength,
        velocity,
        state.meanStress(index),
        factor,
        lane.bracket.slope());
  }

  private static BoundsIteration atMeansAfter(BoundsSolver solver, int iterations) {
    BoundsIteration iteration =
        new BoundsIteration(solver, StoppingRule.verdictAt(1), Kernels.PLAIN);
    iteration.start(0, new Check(solver.mean(), answer -> {}));
    for (int i = 0; i < iterations; i++) {
      iteration.iterate();
      iteration.conclude(0);
    }
    return iteration;
  }

  /**
   * By cell, the effective stress on its planes of slip at mean values, after so many iterations.
   */
  static double[] normalStressesAfter(BoundsSolver solver, int iterations) {
    BoundsIteration iteration = atMeansAfter(solver, iterations);
    Sensitivity sensitivity = iteration.sensitivity(0, new float[0], iteration.state.factor()[0]);
    return IntStream.range(0, solver.confinement().length)
        .mapToDouble(sensitivity::normalStress)
        .toArray();
  }

  /** Where the soil at its mean values stands after so many iterations. */
  static Start startAfter(BoundsSolver solver, int iterations) {
    BoundsIteration iteration = atMeansAfter(solver, iterations);
    NodalBalance nodes = iteration.nodes;
    BoundsState state = iteration.state;
    nodes.solve();
    return new Start(
        state.cells(), nodes.displacement, nodes.step, state.multiplier()[0], state.factor()[0]);
  }
}
