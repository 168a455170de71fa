package org.scarp.model.elements;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scarp.fem.simd.Kernels;
import org.scarp.fem.solver.Stability;
import org.scarp.fem.solver.StoppingRule;
import org.scarp.ground.DefiniteSlope;
import org.scarp.model.section.Weakening;
import org.scarp.model.study.Convergence;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.Model;
import org.scarp.model.study.Setup;
import org.scarp.model.study.SolvedSection;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;
import org.scarp.sampler.estimate.Estimate;

/**
 * A slope whose mesh has been refined where it shears at mean values. All but its factor of safety
 * stays that of the first mesh.
 *
 * @param finest the answer on the last mesh
 */
record RefinedSetup(ElementSetup first, Convergence convergence, Stability finest)
    implements Setup {
  private static final int MOST_STEPS = 5;

  /** After two steps it stops at this many elements, or at this width of the limit's range. */
  private static final int FINE = 5000;

  private static final double CLOSE = 0.015;

  /** Of each mesh's bounds. */
  private static final double WIDTH = 0.02;

  /** A mechanism that governs at this share of some strength may govern on a finer mesh. */
  private static final double WEAKENED = 0.85;

  static Setup of(ElementSetup first) {
    Stability answer = first.stability();
    if (answer.mechanism() == null || answer.isCapped() || answer.upper() < Stability.LEAST) {
      return first;
    }
    MeshedSlope meshed = first.meshed();
    List<Convergence.Step> steps = new ArrayList<>(List.of(step(meshed, answer)));
    BitSet shearing = meshed.shearing(answer);
    shearing.or(rivals(first, answer));
    while (needsFinerMesh(steps)) {
      MeshedSlope finer = meshed.finer(shearing).orElse(null);
      Stability next = finer == null ? null : estimate(finer, finer.solver().mean(), WIDTH);
      if (finer == null || next == null || !(next.estimate() > 0)) {
        break;
      }
      meshed = finer;
      answer = next;
      steps.add(step(meshed, answer));
      shearing = meshed.shearing(answer);
    }
    return new RefinedSetup(first, Convergence.of(steps), answer);
  }

  private static Convergence.Step step(MeshedSlope meshed, Stability answer) {
    return new Convergence.Step(
        meshed.elementSize(), meshed.mesh().elementCount(), answer.estimate());
  }

  private static Stability estimate(MeshedSlope meshed, DefiniteSlope slope, double width) {
    return meshed
        .solver()
        .check(
            List.of(slope),
            StoppingRule.estimatesBelow(
                Double.POSITIVE_INFINITY, width, StoppingRule.Detail.MECHANISM),
            Kernels.PLAIN)
        .get(0);
  }

  private static boolean needsFinerMesh(List<Convergence.Step> steps) {
    Convergence sofar = Convergence.of(steps);
    return steps.size() < 3
        || (steps.size() <= MOST_STEPS
            && sofar.finest().elements() < (sofar.settles() ? FINE : 2 * FINE)
            && sofar.low() < (1 - CLOSE) * sofar.high());
  }

  /** Where other mechanisms shear, which a coarse mesh may hinder more than it does the lowest. */
  private static BitSet rivals(ElementSetup first, Stability lowest) {
    MeshedSlope meshed = first.meshed();
    BitSet own = meshed.shearing(lowest);
    return Weakening.all(first.site(), first.grid(), first.leastDepth()).parallelStream()
        .filter(weakening -> weakening.cells().cardinality() < first.grid().count())
        .map(
            weakening ->
                meshed.shearing(estimate(meshed, weakening.of(first.mean(), WEAKENED), 0.1)))
        .filter(other -> !areAlike(own, other))
        .collect(BitSet::new, BitSet::or, BitSet::or);
  }

  private static boolean areAlike(BitSet one, BitSet other) {
    return 2 * one.stream().filter(other::get).count()
        > Math.max(one.cardinality(), other.cardinality());
  }

  @Override
  public Bracket atMeans() {
    return ElementResponse.bracket(finest);
  }

  @Override
  public MeanSolution solution() {
    return first.solution().refined(convergence);
  }

  @Override
  public List<String> warnings() {
    return convergence.settles()
        ? first.warnings()
        : Stream.concat(
                first.warnings().stream(),
                Stream.of(
                    "The factor of safety at mean values does not settle as the mesh is refined, so that of the finest mesh is only an upper limit. A slip of no depth in sand does this; model.least_depth leaves it out."))
            .toList();
  }

  @Override
  public List<String> assumptions() {
    return first.assumptions();
  }

  @Override
  public List<String> warningsAbout(Estimate estimate) {
    return first.warningsAbout(estimate);
  }

  @Override
  public Set<Capability> capabilities() {
    return first.capabilities();
  }

  @Override
  public int dimension() {
    return first.dimension();
  }

  @Override
  public Model model() {
    return first.model();
  }

  @Override
  public Optional<SolvedSection> solvedSection() {
    return first.solvedSection();
  }
}
