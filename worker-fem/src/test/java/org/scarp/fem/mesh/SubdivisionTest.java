package org.scarp.fem.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.Supports;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;

class SubdivisionTest {
  private static final Section SECTION = Section.of(Polyline.of(0, 10, 10, 10, 15, 5, 25, 5), 0);

  private static Mesh splitAtRandom(Mesh mesh, Random random) {
    BitSet some = new BitSet();
    random.ints(mesh.elementCount() / 8, 0, mesh.elementCount()).forEach(some::set);
    return Subdivision.of(mesh, some).mesh();
  }

  /** The patch test, with the nodes that hang left to follow the others. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aLinearMotionStrainsEveryCellAlike(int seed) {
    Random random = new Random(seed);
    Mesh first = FittedMesher.mesh(SECTION, 2, 2);
    Mesh mesh = splitAtRandom(splitAtRandom(splitAtRandom(first, random), random), random);
    Equations equations =
        Equations.of(
            mesh, new Supports(new boolean[mesh.nodeCount()], new boolean[mesh.nodeCount()]));
    float[] motion = new float[equations.length()];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      motion[equations.ofNode()[2 * node]] = (float) (2 * mesh.x()[node] + 3 * mesh.y()[node]);
      motion[equations.ofNode()[2 * node + 1]] = (float) -mesh.y()[node];
    }
    motion[equations.count()] = 0;

    assertThat(mesh.hangers()).isNotEmpty();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      assertThat(equations.strain(motion, cell))
          .containsExactly(new double[] {1, 3, 3}, within(1e-3));
    }
    float[] uy = equations.nodal(motion, 1, 1);
    assertThat(mesh.hangers().keySet())
        .allMatch(node -> Math.abs(uy[node] + mesh.y()[node]) < 1e-4);
    assertThat(Arrays.stream(equations.points().weight()).sum()).isCloseTo(187.5, within(1e-9));
    assertThat(outline(mesh)).isCloseTo(outline(first), within(1e-9));
  }

  private static double outline(Mesh mesh) {
    return mesh.boundary().stream()
        .mapToDouble(edge -> mesh.point(edge.from()).distanceTo(mesh.point(edge.to())))
        .sum();
  }
}
