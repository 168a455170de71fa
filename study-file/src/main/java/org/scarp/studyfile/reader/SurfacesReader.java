package org.scarp.studyfile.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.lem.method.Method;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.Polygonal;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.lem.slice.TwoArcs;
import org.scarp.model.key.Range;
import org.scarp.model.site.Site;
import org.scarp.model.slices.Surfaces;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/**
 * Reads the slip surfaces that a study states, or its search for them.
 *
 * @param scenarios whether the analysis needs the same surfaces in every realization
 */
record SurfacesReader(Site site, Method method, int slices, boolean scenarios) {
  private static final List<String> SHAPES = List.of("circle", "polyline", "arcs");

  Surfaces read(Keys model) {
    List<String> ways =
        Stream.of("circle", "polyline", "arcs", "surfaces", "search").filter(model::has).toList();
    if (ways.size() > 1) {
      throw model.refuse(
          ways.get(1), "has no effect beside model." + ways.get(0) + "; give one of the two");
    }
    if (ways.isEmpty() || model.has("search")) {
      return new SearchReader(this, model).read();
    }
    List<Surfaces.Named> given =
        model.has("surfaces")
            ? named(model.required("surfaces"))
            : List.of(
                new Surfaces.Named(
                    ways.get(0), surface(model, ways.get(0)), "model." + ways.get(0)));
    return new Surfaces.Given(given, SubjectReader.leastDepth(model, site.section()));
  }

  private List<Surfaces.Named> named(Value list) {
    List<Surfaces.Named> all = new ArrayList<>();
    for (Value item : list.list(1)) {
      Keys keys = item.keys("name", "circle", "polyline", "arcs");
      String name = keys.orElse("name", "surface " + (all.size() + 1)).text();
      if (all.stream().anyMatch(earlier -> earlier.name().equals(name))) {
        throw keys.refuse("name", "an earlier surface has this name");
      }
      List<String> shapes = SHAPES.stream().filter(keys::has).toList();
      if (shapes.size() != 1) {
        throw keys.refuse("circle", "a surface needs either a circle, a polyline or arcs");
      }
      all.add(
          new Surfaces.Named(
              name, surface(keys, shapes.get(0)), "model.surfaces[" + all.size() + "]"));
    }
    return all;
  }

  private SlipSurface surface(Keys keys, String shape) {
    Value value = keys.required(shape);
    return switch (shape) {
      case "circle" -> circle(value);
      case "arcs" -> arcs(value);
      default -> polyline(value);
    };
  }

  private Arc circle(Value value) {
    if (method == Method.UPLIFT_VAN) {
      throw value.refuse(
          "the Uplift-Van method takes arcs; for a circle, set model.kind to bishop");
    }
    Keys circle = value.keys("centre", "radius");
    Point centre = Shapes.point(circle.required("centre"));
    double radius = circle.required("radius").number(Range.POSITIVE);
    return value.geometry(() -> Arc.of(site.section(), centre, radius));
  }

  private TwoArcs arcs(Value value) {
    if (method != Method.UPLIFT_VAN) {
      throw value.refuse("two arcs with a bar need model.kind uplift-van");
    }
    Keys keys = value.keys("left_centre", "right_centre", "bar_level");
    Point left = Shapes.point(keys.required("left_centre"));
    Point right = Shapes.point(keys.required("right_centre"));
    double level = keys.required("bar_level").number(Range.ANY);
    return value.geometry(() -> TwoArcs.of(site.section(), left, right, level));
  }

  Polygonal polyline(Value value) {
    if (method != Method.SPENCER) {
      throw value.refuse("a surface that is no circle needs model.kind spencer");
    }
    Polyline line = Shapes.line(value);
    return value.geometry(() -> Polygonal.of(site.section(), line));
  }
}
