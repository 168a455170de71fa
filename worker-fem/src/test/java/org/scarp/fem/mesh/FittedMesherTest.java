package org.scarp.fem.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scarp.fem.mesh.Sketch.below;
import static org.scarp.fem.mesh.Sketch.layers;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Region;
import org.scarp.ground.Regions;
import org.scarp.ground.Section;

class FittedMesherTest {
  private static final Section SLOPE = SampleSections.ACADS_1A.section;

  @ParameterizedTest
  @EnumSource
  void meshesPublishedSlopesWithNearSquares(SampleSections sample) {
    Section section = sample.section;
    Mesh mesh = FittedMesher.mesh(section, FittedMesher.elementSizeFor(section, 1000, 3), 3);

    Shapes.assertConforms(mesh, section);
    assertThat(Shapes.soilAreas(mesh)).containsExactly(sample.areas, within(1e-7));
    assertThat(mesh.elementCount()).isCloseTo(1000, withinPercentage(20));
    double[] angles = Shapes.angles(mesh);
    // The sharpest wedge of soil, in ACADS 1(c), is 15.3 degrees.
    assertThat(Arrays.stream(angles).boxed()).allMatch(angle -> angle > 15 && angle < 165);
    assertThat(Arrays.stream(angles).filter(angle -> Math.abs(angle - 90) > 30).count())
        .isLessThan(angles.length / 20);
    assertThat(elements(mesh).filter(element -> Shapes.aspect(mesh, element) > 2).count())
        .isLessThan(mesh.elementCount() / 4);
  }

  @Test
  void meshesRandomSectionsWithoutABadElement() {
    RandomSections sections = new RandomSections(1);
    Random sizes = new Random(2);
    int meshed = 0;
    for (int trial = 0; trial < 300; trial++) {
      Section section = sections.next();
      double size = sizes.nextDouble(0.8, 3);
      double[] areas = new double[section.soils().size()];
      try {
        for (Region region : Regions.of(section)) {
          areas[region.soil()] += region.area();
        }
      } catch (GeometryException e) {
        assertThat(e).hasMessageContaining("no area");
        continue;
      }
      Mesh mesh = FittedMesher.mesh(section, size, 3);
      meshed++;

      Shapes.assertConforms(mesh, section);
      assertThat(Shapes.soilAreas(mesh)).containsExactly(areas, within(1e-6));
      // No mesh can do better than the section's own sharpest corner.
      double least = Math.min(Shapes.sharpestCorner(section), 20) / 4;
      assertThat(
              Arrays.stream(Shapes.angles(mesh))
                  .filter(angle -> Math.abs(angle - 90) >= 90 - least))
          .as("bad angles in %s", section)
          .isEmpty();
      assertThat((double) mesh.elementCount())
          .isLessThan(2 * Arrays.stream(areas).sum() / size / size + 500);
    }
    assertThat(meshed).isGreaterThan(270);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.05})
  void aSeamIsTwoRowsOfRectanglesAndDoesNotFloodTheMesh(double thickness) {
    Polyline ground = SampleSections.ACADS_3A.section.ground();
    Section section =
        layers(ground, 20, below(20, 27, 84, 27), below(20, 27 - thickness, 84, 27 - thickness));
    Mesh mesh = FittedMesher.mesh(section, 1, 3);

    double[] angles = Shapes.angles(mesh);
    for (int element : elements(mesh).filter(each -> mesh.soil()[each] == 1).toArray()) {
      double height =
          Math.abs(Shapes.corner(mesh, element, 0).y() - Shapes.corner(mesh, element, 2).y());
      assertThat(height).isCloseTo(thickness / 2, withinPercentage(20));
      assertThat(angles[4 * element]).isCloseTo(90, within(20.0));
    }
    assertThat(mesh.elementCount())
        .isLessThan(2 * FittedMesher.mesh(layers(ground, 20), 1, 3).elementCount());
  }

  @Test
  void elementsGrowAwayFromTheSlope() {
    Section deep = Section.of(Polyline.of(0, 40, 60, 40, 70, 34, 130, 34), 0);
    Mesh graded = FittedMesher.mesh(deep, 1, 4);

    assertThat(meanSize(graded, p -> p.x() > 56 && p.x() < 74 && p.y() > 28))
        .isCloseTo(1, withinPercentage(15));
    assertThat(meanSize(graded, p -> p.x() < 30)).isCloseTo(4, withinPercentage(15));
    assertThat(meanSize(FittedMesher.mesh(deep, 2, 1), p -> p.x() < 30))
        .isCloseTo(2, withinPercentage(15));
  }

  @Test
  void levelGroundIsFineUnderItsLoad() {
    Section footing = Sketch.withLoad(Section.of(Polyline.of(0, 20, 60, 20), 0), 28, 32);
    Mesh mesh = FittedMesher.mesh(footing, 0.5, 4);

    assertThat(meanSize(mesh, p -> p.distanceTo(new Point(30, 20)) < 4))
        .isCloseTo(0.5, withinPercentage(15));
    assertThat(meanSize(mesh, p -> p.x() < 10)).isCloseTo(2, withinPercentage(15));
  }

  @Test
  void loadsAndWaterEndAtCorners() {
    Section section =
        Sketch.withLoad(Sketch.withWater(SLOPE, Polyline.of(45, 28.3, 70, 31)), 41.7, 56.3);
    Mesh mesh = FittedMesher.mesh(section, 2, 3);

    for (Point end : List.of(new Point(36.6, 28.3), new Point(41.7, 30.85), new Point(56.3, 35))) {
      assertThat(mesh.boundary()).anyMatch(edge -> mesh.point(edge.from()).distanceTo(end) < 1e-9);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theMeshDependsOnShapeAlone(SampleSections sample) {
    double size = FittedMesher.elementSizeFor(sample.section, 300, 3);
    assertSameMesh(sample.section, size, 1, p -> p);
    assertSameMesh(sample.section, size, 1, p -> new Point(p.x() + 987_654.321, p.y() + 1234.56));
    assertSameMesh(sample.section, size, 0.3048, p -> new Point(0.3048 * p.x(), 0.3048 * p.y()));
    if (sample != SampleSections.DUNCAN_WRIGHT_7_12) { // which is its own mirror image
      assertSameMesh(sample.section, size, 1, p -> new Point(-p.x(), p.y()));
    }
  }

  @Test
  void roundingInTheLayersDoesNotChangeTheMesh() {
    Section rounded =
        layers(
            SLOPE.ground(),
            20,
            below(20.004, 24.995, 29.99, 25.004, 50, 29, 54, 31, 69.992, 31),
            below(70.01, 24, 52, 24, 39.999, 27.005, 30.006, 24.995, 19.99, 25.01));
    assertThat(FittedMesher.mesh(rounded, 1, 3).connectivity())
        .isEqualTo(FittedMesher.mesh(SampleSections.ACADS_1C.section, 1, 3).connectivity());
  }

  @Test
  void meshesDenselySurveyedGround() {
    double[] survey =
        IntStream.rangeClosed(0, 200)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(0.25 * i, 10 - 4 * Math.tanh((i - 100) / 30.0)))
            .toArray();
    Section section = Section.of(Polyline.of(survey), 0);
    Shapes.assertConforms(FittedMesher.mesh(section, 1, 3), section);
  }

  @Test
  void anElementSizeBeyondTheSectionStillGivesAMesh() {
    Section section = SampleSections.ACADS_1C.section;
    Shapes.assertConforms(FittedMesher.mesh(section, 1e300, 3), section);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1e-3, 1e-12})
  @Timeout(2)
  void refusesTooManyElementsQuickly(double size) {
    assertThatExceptionOfType(GeometryException.class)
        .isThrownBy(() -> FittedMesher.mesh(SLOPE, size, 3))
        .withMessageContaining("use larger elements");
  }

  @Test
  void refusesSenselessArguments() {
    assertThatIllegalArgumentException().isThrownBy(() -> FittedMesher.mesh(SLOPE, 0, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> FittedMesher.mesh(SLOPE, Double.NaN, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> FittedMesher.mesh(SLOPE, 1, 0.5));
    assertThatIllegalArgumentException().isThrownBy(() -> FittedMesher.elementSizeFor(SLOPE, 0, 3));
  }

  private static void assertSameMesh(
      Section section, double size, double scale, UnaryOperator<Point> map) {
    Mesh original = FittedMesher.mesh(section, size, 3);
    Section moved = Sketch.mapped(section, map);
    Mesh mesh = FittedMesher.mesh(moved, scale * size, 3);
    Shapes.assertConforms(mesh, moved);
    assertThat(mesh.soil()).isEqualTo(original.soil());
    // A mirror reverses each element, but corners 0 and 2 keep their places.
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int k = 0; k < 4; k += 2) {
        Point expected = map.apply(Shapes.corner(original, element, k));
        assertThat(Shapes.corner(mesh, element, k).distanceTo(expected)).isLessThan(1e-7);
      }
    }
  }

  private static double meanSize(Mesh mesh, Predicate<Point> where) {
    return elements(mesh)
        .filter(element -> where.test(Shapes.corner(mesh, element, 2)))
        .mapToDouble(element -> Math.sqrt(Shapes.area(mesh, element)))
        .average()
        .orElseThrow();
  }

  private static IntStream elements(Mesh mesh) {
    return IntStream.range(0, mesh.elementCount());
  }
}
