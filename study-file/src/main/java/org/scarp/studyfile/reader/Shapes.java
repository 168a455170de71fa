package org.scarp.studyfile.reader;

import java.util.List;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.model.key.Range;
import org.scarp.studyfile.yaml.Value;

/** Reads points and lines. */
final class Shapes {
  private Shapes() {}

  static Polyline line(Value value) {
    List<Point> points = points(value, 2);
    return value.geometry(() -> new Polyline(points));
  }

  /** A line, or one point for a level. */
  static Polyline lineOrLevel(Value value) {
    List<Point> points = points(value, 1);
    Point first = points.get(0);
    return value.geometry(
        () ->
            new Polyline(
                points.size() > 1 ? points : List.of(first, new Point(first.x() + 1, first.y()))));
  }

  static List<Point> points(Value value, int least) {
    return value.list(least).stream().map(Shapes::point).toList();
  }

  static Point point(Value value) {
    List<Value> pair = value.pair("a point, [x, y]");
    return new Point(pair.get(0).number(Range.ANY), pair.get(1).number(Range.ANY));
  }
}
