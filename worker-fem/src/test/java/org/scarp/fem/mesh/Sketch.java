package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Soil;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

/** Shorthand for writing sections in tests. */
final class Sketch {
  private Sketch() {}

  static Section layers(Polyline ground, double base, Soil.Extent... later) {
    List<Soil> soils = new ArrayList<>(List.of(new Soil("soil 0", new Soil.Everywhere())));
    for (Soil.Extent extent : later) {
      soils.add(new Soil("soil " + soils.size(), extent));
    }
    return new Section(ground, base, soils, null, List.of(), 0);
  }

  static Soil.Extent below(double... coordinates) {
    return new Soil.Below(Polyline.of(coordinates));
  }

  static Soil.Extent inside(double... coordinates) {
    return new Soil.Inside(
        IntStream.range(0, coordinates.length / 2)
            .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
            .toList());
  }

  static Section withWater(Section section, Polyline line) {
    return new Section(
        section.ground(),
        section.base(),
        section.soils(),
        new Water(line, 9.81),
        section.loads(),
        0);
  }

  static Section withLoad(Section section, double from, double to) {
    List<Surcharge> loads = List.of(new Surcharge(from, to, 10));
    return new Section(
        section.ground(), section.base(), section.soils(), section.water(), loads, 0);
  }

  /** The section without its loads, under a map that keeps level lines level. */
  static Section mapped(Section section, UnaryOperator<Point> map) {
    List<Soil.Extent> later = new ArrayList<>();
    for (Soil soil : section.soils()) {
      if (soil.extent() instanceof Soil.Below below) {
        later.add(new Soil.Below(mapped(below.top(), map)));
      } else if (soil.extent() instanceof Soil.Inside inside) {
        later.add(new Soil.Inside(inside.corners().stream().map(map).toList()));
      }
    }
    double base = map.apply(new Point(0, section.base())).y();
    Section dry = layers(mapped(section.ground(), map), base, later.toArray(Soil.Extent[]::new));
    return section.water() == null ? dry : withWater(dry, mapped(section.water().line(), map));
  }

  private static Polyline mapped(Polyline line, UnaryOperator<Point> map) {
    return new Polyline(line.points().stream().map(map).toList());
  }
}
