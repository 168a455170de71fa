package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Soil;

/** Awkward sections: steps, crossing layers, seams, lenses, and vertices off by rounding. */
final class RandomSections {
  private static final double WIDTH = 60;

  private final Random random;

  RandomSections(long seed) {
    random = new Random(seed);
  }

  /** Now and then a soil is left with no area. */
  Section next() {
    Polyline ground = ground();
    List<Soil.Extent> extents = new ArrayList<>();
    double level = ground.highest().y();
    for (int layers = random.nextInt(4); layers > 0; layers--) {
      level *= random.nextDouble(0.5, 0.9);
      Polyline top = top(ground, level);
      extents.add(new Soil.Below(top));
      if (random.nextInt(3) == 0) {
        double thickness = Math.pow(10, random.nextDouble(-1.3, 0));
        List<Point> floor =
            top.points().stream().map(p -> rounded(new Point(p.x(), p.y() - thickness))).toList();
        extents.add(new Soil.Below(new Polyline(floor)));
      }
    }
    if (random.nextBoolean()) {
      extents.add(lens(ground));
    }
    Section section = Sketch.layers(ground, 0, extents.toArray(Soil.Extent[]::new));
    if (random.nextInt(3) == 0) {
      section =
          Sketch.withWater(
              section, Polyline.of(0, random.nextDouble(5, 20), WIDTH, random.nextDouble(2, 12)));
    }
    if (random.nextInt(3) == 0) {
      double from = random.nextDouble(0, 40);
      return Sketch.withLoad(section, from, from + random.nextDouble(1, 10));
    }
    int direction = random.nextBoolean() ? 1 : -1;
    double east = random.nextBoolean() ? 0 : 987_654.321;
    return Sketch.mapped(section, p -> new Point(east + direction * p.x(), east / 1000 + p.y()));
  }

  private Polyline ground() {
    double x = random.nextDouble(5, 20);
    double y = 20;
    List<Point> points = new ArrayList<>(List.of(new Point(0, y), new Point(x, y)));
    for (int faces = 1 + random.nextInt(3); faces > 0; faces--) {
      x += random.nextInt(4) == 0 ? 0 : random.nextDouble(1, 9);
      y -= random.nextDouble(0.3, 5);
      points.add(new Point(x, y));
      x += random.nextDouble(0.3, 3);
      points.add(new Point(x, y));
    }
    points.add(new Point(WIDTH, random.nextInt(6) == 0 ? 0 : y));
    return new Polyline(points);
  }

  private Polyline top(Polyline ground, double level) {
    List<Point> points = new ArrayList<>();
    double roughness = random.nextBoolean() ? 0 : 2;
    double x = random.nextDouble(-5, 5);
    do {
      points.add(new Point(x, level + roughness * random.nextDouble(-1, 1)));
      x += random.nextDouble(3, 25);
    } while (x < WIDTH || points.size() < 2);
    if (random.nextInt(3) == 0) {
      // Comes out at the toe, and then runs along the ground.
      Point toe = ground.points().get(ground.points().size() - 2);
      points.removeIf(point -> point.x() > toe.x() - 1);
      Collections.addAll(points, toe, ground.last());
    }
    return new Polyline(points.stream().map(this::rounded).toList());
  }

  private Soil.Extent lens(Polyline ground) {
    double x = random.nextDouble(0, WIDTH);
    double y = random.nextDouble() * ground.levelAt(x);
    double length = random.nextDouble(1, 12);
    double height = random.nextDouble(0.2, 3);
    int corners = 3 + random.nextInt(6);
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < corners; k++) {
      double angle = 2 * Math.PI * (k + random.nextDouble(0.5)) / corners;
      points.add(new Point(x + length * Math.cos(angle), y + height * Math.sin(angle)));
    }
    return new Soil.Inside(points);
  }

  private Point rounded(Point point) {
    return new Point(Math.rint(100 * point.x()) / 100, Math.rint(100 * point.y()) / 100);
  }
}
