package org.scarp.fem.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.load.CellValues;
import org.scarp.fem.simd.BoundsKernels;
import org.scarp.fem.simd.BoundsState;
import org.scarp.fem.simd.Kernels;
import org.scarp.fem.simd.LinearKernels;

/**
 * The alternating direction method of multipliers on the limit load problem of {@link
 * BoundsSolver}.
 */
final class BoundsIteration implements LaneWork {
  private final BoundsSolver solver;
  private final Equations equations;
  private final Query query;
  private final Kernels kernels;
  private final BoundsKernels law;
  private final BoundsState state;
  private final Bracketing[] brackets;
  private final CellValues[] soils;

  private final double[] u;
  private final double[] load;
  private final double[] response;
  private final double[] element;

  /** Per lane: g·K⁻¹g, or NaN until the lane's first iteration has found K⁻¹g. */
  private final double[] compliance;

  private final boolean[] holdsMeanLoad;

  BoundsIteration(BoundsSolver solver, Query query, Kernels kernels) {
    int lanes = kernels.lanes();
    this.solver = solver;
    this.query = query;
    this.kernels = kernels;
    equations = solver.loads().equations();
    law = solver.frictional() ? kernels.frictional() : kernels.undrained();
    state =
        BoundsState.allocate(
            equations.points().weight(), solver.metric(), solver.frictional(), lanes);
    brackets = new Bracketing[lanes];
    soils = new CellValues[lanes];
    u = new double[equations.length() * lanes];
    load = new double[u.length];
    response = new double[u.length];
    element = new double[12 * lanes];
    compliance = new double[lanes];
    holdsMeanLoad = new boolean[lanes];
  }

  /** Always from z = 0, so that a verdict depends on nothing but the realization. */
  @Override
  public void start(int lane, CellValues soil) {
    Strengths strengths = Strengths.of(solver, soil);
    kernels.scatter(strengths.confined(), state.strength(), lane);
    if (solver.frictional()) {
      kernels.scatter(strengths.tanFriction(), state.tanFriction(), lane);
    }
    kernels.clear(state.z(), lane);
    boolean meanLoad = soil.weighsTheSameAs(solver.mean());
    if (!meanLoad || !holdsMeanLoad[lane]) {
      kernels.scatter(
          meanLoad ? solver.load() : solver.loads().force(soil, solver.confinement()), load, lane);
      compliance[lane] = Double.NaN;
    }
    holdsMeanLoad[lane] = meanLoad;
    soils[lane] = soil;
    brackets[lane] = new Bracketing(solver.frictional(), solver.work());
    state.factor()[lane] = brackets[lane].factor();
  }

  @Override
  public void iterate() {
    LinearKernels linear = kernels.linear();
    int elements = equations.mesh().elementCount();
    Arrays.fill(u, 0);
    for (int e = 0; e < elements; e++) {
      for (int cell = 4 * e; cell < 4 * e + 4; cell++) {
        law.project(state, cell, element);
      }
      linear.addForce(equations, e, element, u);
    }
    solveWithNewLoads();

    // Add as much of the load's own response as gives the mechanism its set work.
    double[] multiplier = state.multiplier();
    linear.dot(load, u, multiplier);
    for (int lane = 0; lane < multiplier.length; lane++) {
      multiplier[lane] = (solver.work() - multiplier[lane]) / compliance[lane];
    }
    linear.addScaled(u, multiplier, response);

    Arrays.fill(state.sums(), 0);
    for (int e = 0; e < elements; e++) {
      linear.strain(equations, e, u, element);
      for (int cell = 4 * e; cell < 4 * e + 4; cell++) {
        law.update(state, cell, element);
      }
    }
  }

  /** A lane's first right-hand side is zero, so that solve is free to find K⁻¹g for a new load. */
  private void solveWithNewLoads() {
    int[] fresh =
        IntStream.range(0, compliance.length)
            .filter(lane -> Double.isNaN(compliance[lane]))
            .toArray();
    for (int lane : fresh) {
      kernels.scatter(kernels.gather(load, lane), u, lane);
    }
    kernels.linear().solve(solver.factor(), u);
    if (fresh.length > 0) {
      for (int lane : fresh) {
        kernels.scatter(kernels.gather(u, lane), response, lane);
        kernels.clear(u, lane);
      }
      kernels.linear().dot(load, response, compliance);
    }
  }

  @Override
  public @Nullable Stability conclude(int lane) {
    Bracketing bracket = brackets[lane];
    double factor = bracket.factor();

    bracket.update(state.multiplier()[lane], kernels.gather(state.sums(), lane));
    state.factor()[lane] = bracket.factor();
    Stability.Ending ending = bracket.ending(query, solver.settings());
    if (ending == null) {
      return null;
    }
    Mechanism mechanism = null;
    CellValues gradient = null;
    double value =
        ending == Stability.Ending.GAVE_UP
            ? bracket.lower()
            : (bracket.lower() + bracket.upper()) / 2;
    if (value <= query.mechanismsBelow() && Double.isFinite(bracket.upper())) {
      double[] velocity =
          Arrays.stream(kernels.gather(u, lane)).map(each -> each / solver.work()).toArray();
      mechanism = mechanism(velocity);
      if (query.gradient()) {
        double[] meanStress = kernels.gather(state.projectedMean(), lane);
        gradient =
            new Sensitivity(solver, soils[lane], velocity, meanStress, factor)
                .gradient(value, bracket.slope());
      }
    }
    return new Stability(
        bracket.lower(),
        bracket.upper(),
        ending,
        bracket.iterations(),
        1,
        Double.NaN,
        mechanism,
        gradient);
  }

  private Mechanism mechanism(double[] velocity) {
    double fastest = 0;
    for (int node = 0; node < equations.mesh().nodeCount(); node++) {
      double x = velocity[equations.ofNode()[2 * node]];
      double y = velocity[equations.ofNode()[2 * node + 1]];
      fastest = Math.max(fastest, x * x + y * y);
    }
    float[] ux = equations.nodal(velocity, 0, 1 / Math.sqrt(fastest));
    float[] uy = equations.nodal(velocity, 1, 1 / Math.sqrt(fastest));
    return new Mechanism(ux, uy, false, SlidingBody.of(equations, ux, uy));
  }
}
