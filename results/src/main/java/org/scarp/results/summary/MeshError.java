package org.scarp.results.summary;

import java.util.ArrayList;
import java.util.List;
import org.scarp.model.analysis.Findings;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.refine.Correction;

/**
 * How a refined study came from its first mesh to its result.
 *
 * @param meshes from coarse to fine; the first has the study's own estimate
 * @param lowerLimitOnly whether the probability did not settle, so that the result is the finest
 *     mesh's
 */
public record MeshError(List<Entry> meshes, boolean lowerLimitOnly) {
  /** One mesh, with the realizations that were solved on it and on the one before. */
  public record Entry(double elementSize, int elements, Probability probability, long pairs) {}

  static MeshError of(Findings.Refined refined) {
    Correction correction = refined.correction();
    List<Entry> meshes = new ArrayList<>();
    for (Correction.Step step : correction.steps()) {
      int number = meshes.size();
      meshes.add(
          new Entry(
              step.elementSize(),
              step.elements(),
              correction.on(step, refined.onMesh()),
              correction.pairs().stream().filter(pair -> pair.step() == number).count()));
    }
    return new MeshError(List.copyOf(meshes), !correction.remainder().isBounded());
  }

  public Probability onMesh() {
    return meshes.get(0).probability;
  }
}
