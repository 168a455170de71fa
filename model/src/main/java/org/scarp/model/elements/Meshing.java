package org.scarp.model.elements;

import java.util.List;
import java.util.Optional;
import org.scarp.fem.mesh.FittedMesher;
import org.scarp.fem.mesh.MappedMesher;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Flank;
import org.scarp.ground.Section;
import org.scarp.model.key.Range;

/** Where a mesh comes from. */
public sealed interface Meshing {
  /** Why the mesh check refuses a mesh from a file. */
  String NEEDS_OWN_MESH = "needs a mapped or fitted mesh, which Scarp can make at other sizes";

  Mesh mesh(Section section);

  /** Empty for a mesh that Scarp did not make. */
  default Optional<Generated> generated() {
    return Optional.empty();
  }

  /** What to do if only the elements at the edge of a load fail. */
  default String adviceOnLoadEdges() {
    return "Try smaller elements, and compare with slices.";
  }

  /** A mesh that Scarp makes, and so can make again at another size. */
  sealed interface Generated extends Meshing {
    double elementSize();

    Generated scaled(double factor);

    @Override
    default Optional<Generated> generated() {
      return Optional.of(this);
    }
  }

  /** The size is the height of an element. */
  record Mapped(double width, double elementSize) implements Generated {
    public Mapped {
      Range.POSITIVE.require("model.element_size", Math.min(width, elementSize));
    }

    @Override
    public String adviceOnLoadEdges() {
      return "The mapped mesh's skewed elements carry a heavy load badly; set model.mesh to fitted.";
    }

    @Override
    public Mesh mesh(Section section) {
      return MappedMesher.mesh(section, width, elementSize);
    }

    @Override
    public Mapped scaled(double factor) {
      return new Mapped(factor * width, factor * elementSize);
    }
  }

  /** It has smaller elements at any of the flanks that needs them. */
  record Fitted(double elementSize, double growth, List<Flank> flanks) implements Generated {
    public static final Range GROWTH = Range.from(1, 20);

    public Fitted {
      Range.POSITIVE.require("model.element_size", elementSize);
      GROWTH.require("model.growth", growth);
    }

    @Override
    public Mesh mesh(Section section) {
      return FittedMesher.mesh(section, elementSize, growth, flanks);
    }

    @Override
    public Fitted scaled(double factor) {
      return new Fitted(factor * elementSize, growth, flanks);
    }
  }

  /** A mesh from a Gmsh file, or from a study's results. */
  record Given(Mesh mesh) implements Meshing {
    @Override
    public Mesh mesh(Section section) {
      return mesh;
    }
  }
}
