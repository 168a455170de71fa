package org.scarp.model.elements;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.fem.solver.StoppingRule;
import org.scarp.model.realization.Realization;
import org.scarp.model.soil.Resampling;
import org.scarp.sampler.refine.Resolution;
import org.scarp.sampler.work.Leads;

/** A study by finite elements, on one mesh of its refinement. */
record ElementResolution(MeshedSlope meshed, EstimatingModel limitState) implements Resolution {
  private static final double FINE = 5000;

  /** As many as the widest vector has lanes. */
  private static final int BATCH = 16;

  @Override
  public double elementSize() {
    return meshed.elementSize();
  }

  @Override
  public int elements() {
    return meshed.mesh().elementCount();
  }

  @Override
  public double bulk() {
    return elements() / FINE;
  }

  @Override
  public Optional<ElementResolution> finer(List<double[]> points) {
    List<Realization> realizations = limitState.slope().realize(points);
    BitSet shearing =
        IntStream.range(0, (points.size() + BATCH - 1) / BATCH)
            .parallel()
            .mapToObj(
                batch ->
                    realizations.subList(
                        BATCH * batch, Math.min(points.size(), BATCH * (batch + 1))))
            .flatMap(
                batch ->
                    limitState
                        .solve(batch, Double.POSITIVE_INFINITY, StoppingRule.Detail.MECHANISM)
                        .stream())
            .map(meshed::shearing)
            .collect(BitSet::new, BitSet::or, BitSet::or);
    return meshed.finer(shearing).map(this::resampledTo);
  }

  private ElementResolution resampledTo(MeshedSlope finer) {
    Resampling step =
        Resampling.of(meshed.site(), limitState.slope().fields(), meshed.grid(), finer.grid());
    return new ElementResolution(
        finer,
        new EstimatingModel(
            finer.solver(),
            limitState.slope(),
            Leads.NONE,
            Stream.concat(limitState.finer().stream(), Stream.of(step)).toList()));
  }
}
