package org.scarp.model.elements;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.load.Loads;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.mesh.Subdivision;
import org.scarp.fem.solver.Mechanism;
import org.scarp.fem.solver.Solver;
import org.scarp.fem.solver.Stability;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Property;
import org.scarp.model.site.Site;
import org.scarp.model.soil.CellGrid;
import org.scarp.model.soil.SoilFields;
import org.scarp.sampler.math.Vectors;

/** A slope at mean values on one mesh of a refinement, ready to be solved. */
record MeshedSlope(Site site, double elementSize, CellGrid grid, Solver solver) {
  /** A mechanism's error lies where it slips, so nearly all of that is refined. */
  private static final double SHARE_OF_SLIP = 0.99;

  Mesh mesh() {
    return solver.loads().equations().mesh();
  }

  /** The elements in which a check's mechanism shears; none without one. */
  BitSet shearing(Stability answer) {
    Mechanism mechanism = answer.mechanism();
    return mechanism == null ? new BitSet() : mechanism.shearing(mesh(), SHARE_OF_SLIP);
  }

  /** With these elements halved; empty if there are none, or the mesh would be too large. */
  Optional<MeshedSlope> finer(BitSet elements) {
    Subdivision finer = Subdivision.of(mesh(), elements);
    if (elements.isEmpty() || finer.mesh().elementCount() > Mesh.MAX_ELEMENTS) {
      return Optional.empty();
    }
    Equations equations = ElementSetup.equations(site, finer.mesh());
    CellGrid cells = CellGrid.of(finer.mesh(), equations.points());
    DefiniteSlope mean = solver.mean().with(meanValues(finer, cells));
    return Optional.of(
        new MeshedSlope(
            site,
            elementSize / 2,
            cells,
            solver.on(finer, new Loads(equations, mean.section()), mean)));
  }

  /** Each cell's own, changed by the measurements as much as its parent's. */
  private CellValues meanValues(Subdivision finer, CellGrid cells) {
    CellValues stated = SoilFields.meanValues(site, grid);
    CellValues means = SoilFields.meanValues(site, cells);
    for (Property property : means.properties()) {
      double[] change =
          finer.inherited(
              Vectors.combine(1, solver.mean().soil().get(property), -1, stated.get(property)));
      double[] values = means.get(property);
      Arrays.setAll(values, cell -> property.clamp(values[cell] + change[cell]));
    }
    return means;
  }
}
