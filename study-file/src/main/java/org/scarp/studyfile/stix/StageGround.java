package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;

/**
 * The layers of a stage as they are calculated: a lens displaces its host, and excavations are dug.
 *
 * @param surface the top of them all
 */
record StageGround(List<Layer> layers, Polyline surface, double base) {
  private static final int MOST_LAYERS = 200;
  private static final int MOST_POINTS = 20_000;

  record Layer(String id, Item soil, Geometry area) {}

  static StageGround of(StixStage stage) {
    Item list = stage.layers();
    if (list.list().size() > MOST_LAYERS
        || list.list().stream().mapToInt(each -> each.get("Points").list().size()).sum()
            > MOST_POINTS) {
      throw list.refuse(
          "the limit is " + MOST_LAYERS + " layers, with " + MOST_POINTS + " points in all");
    }
    List<Layer> drawn =
        list.list().stream()
            .map(
                each ->
                    new Layer(
                        each.get("Id").text(),
                        stage.soilOf(each),
                        Areas.polygon(each.get("Points").points())))
            .filter(layer -> !layer.area.isEmpty())
            .sorted(Comparator.comparingDouble(layer -> layer.area.getArea()))
            .toList();
    if (drawn.isEmpty()) {
      throw list.refuse("the stage has no layers");
    }
    double sky =
        drawn.stream()
                .mapToDouble(layer -> layer.area.getEnvelopeInternal().getMaxY())
                .max()
                .orElseThrow()
            + 1;
    Geometry taken =
        Areas.union(
            stage.excavations().list().stream()
                .map(each -> each.get("Points").line())
                .map(floor -> Areas.between(floor.points(), Math.max(sky, floor.highest().y() + 1)))
                .toList());
    List<Layer> layers = new ArrayList<>();
    for (Layer layer : drawn) {
      Geometry own = Areas.less(layer.area, taken);
      taken = Areas.union(List.of(taken, layer.area));
      if (!own.isEmpty()) {
        layers.add(new Layer(layer.id, layer.soil, own));
      }
    }
    Geometry whole = Areas.union(layers.stream().map(Layer::area).toList());
    if (!Areas.isThickerThan(Areas.ROUNDING, whole)) {
      throw list.refuse("the layers have no area");
    }
    StageGround ground = new StageGround(layers, top(whole), whole.getEnvelopeInternal().getMinY());
    ground.requireFilled(whole, list);
    return ground;
  }

  private static Polyline top(Geometry whole) {
    List<List<Point>> rings =
        Areas.parts(whole).stream().map(part -> Areas.rings(part).get(0)).toList();
    double[] sides =
        rings.stream().flatMap(List::stream).mapToDouble(Point::x).distinct().sorted().toArray();
    double base = whole.getEnvelopeInternal().getMinY();
    List<Point> top = new ArrayList<>();
    for (int i = 1; i < sides.length; i++) {
      double[] highest = {base, base};
      for (List<Point> ring : rings) {
        for (int k = 1; k < ring.size(); k++) {
          Point right = ring.get(k - 1);
          Point left = ring.get(k);
          if (left.x() <= sides[i - 1] && right.x() >= sides[i]) {
            for (int end = 0; end < 2; end++) {
              double share = (sides[i - 1 + end] - left.x()) / (right.x() - left.x());
              highest[end] = Math.max(highest[end], left.toward(right, share).y());
            }
          }
        }
      }
      // A narrower strip is the mouth of a crack that rounding has left between two layers.
      if (sides[i] - sides[i - 1] > Areas.ROUNDING / 4) {
        top.addAll(List.of(new Point(sides[i - 1], highest[0]), new Point(sides[i], highest[1])));
      }
    }
    return new Polyline(Areas.straightened(top).stream().map(StudyText::rounded).toList());
  }

  private void requireFilled(Geometry whole, Item blamed) {
    for (Geometry gap : Areas.parts(Areas.less(Areas.between(surface.points(), base), whole))) {
      if (Areas.isThickerThan(5 * Areas.ROUNDING, gap)) {
        Coordinate at = gap.getInteriorPoint().getCoordinate();
        throw blamed.refuse(
            "no layer fills the ground at "
                + StudyText.rounded(new Point(at.x, at.y))
                + ". Scarp needs a section without voids or overhangs, on a level base");
      }
    }
  }

  /** Scarp takes points that lie closer to be one. */
  double tolerance() {
    return Section.of(surface, base).tolerance();
  }
}
