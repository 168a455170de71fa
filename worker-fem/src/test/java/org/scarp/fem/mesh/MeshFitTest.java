package org.scarp.fem.mesh;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;

class MeshFitTest {
  private static final Section BLOCK = Section.of(Polyline.of(0, 3, 3, 3), 0);

  @Test
  void acceptsAMeshWithinRoundingOfTheSection() {
    Section rounded = Section.of(Polyline.of(0, 3.001, 3, 2.999), 0);
    assertThatNoException().isThrownBy(() -> MeshFit.requireFills(mesh(squares()), rounded));
  }

  @Test
  void refusesAnotherOutline() {
    assertRefused(squares(), Section.of(Polyline.of(0, 4, 3, 4), 0), "from (1, 3) to (0, 3)");
  }

  @Test
  void refusesAHole() {
    List<int[]> squares = squares();
    squares.remove(4);
    assertRefused(squares, BLOCK, "from (2, 1) to (1, 1)");
  }

  @Test
  void refusesUnmergedNodes() {
    List<int[]> squares = squares();
    squares.get(0)[2] += 16;
    assertRefused(squares, BLOCK, "from (1, 0) to (1, 1)");
  }

  @Test
  void refusesASectionCoveredTwice() {
    List<int[]> squares = squares();
    squares.add(new int[] {16, 19, 31, 28});
    assertRefused(squares, BLOCK, "an area of 18");
  }

  private static void assertRefused(List<int[]> squares, Section section, String message) {
    assertThatExceptionOfType(GeometryException.class)
        .isThrownBy(() -> MeshFit.requireFills(mesh(squares), section))
        .withMessageContaining(message);
  }

  private static List<int[]> squares() {
    List<int[]> squares = new ArrayList<>();
    for (int corner : new int[] {0, 1, 2, 4, 5, 6, 8, 9, 10}) {
      squares.add(new int[] {corner, corner + 1, corner + 5, corner + 4});
    }
    return squares;
  }

  /** Vertices 0 to 15 are a grid, row by row, and 16 to 31 repeat them. */
  private static Mesh mesh(List<int[]> squares) {
    List<Point> vertices = new ArrayList<>();
    for (int i = 0; i < 32; i++) {
      vertices.add(new Point(i % 4, i / 4 % 4));
    }
    return Mesh.of(vertices, squares, new int[squares.size()]);
  }
}
