package org.scarp.model.study;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.lem.slice.TwoArcs;

/**
 * What one of a model's scenarios is.
 *
 * @param surface null unless it is sliding on one surface
 */
public record ScenarioLabel(String name, @Nullable SlipSurface surface) {
  static List<ScenarioLabel> named(List<String> names) {
    return names.stream().map(name -> new ScenarioLabel(name, null)).toList();
  }

  public static ScenarioLabel of(SlipSurface surface) {
    String shape =
        surface instanceof Arc arc
            ? String.format(
                Locale.ROOT,
                "circle about (%.2f, %.2f) of radius %.2f",
                arc.centre().x(),
                arc.centre().y(),
                arc.radius())
            : surface instanceof TwoArcs arcs
                ? String.format(
                    Locale.ROOT,
                    "arcs about (%.2f, %.2f) and (%.2f, %.2f), with a bar at level %.2f,",
                    arcs.leftCentre().x(),
                    arcs.leftCentre().y(),
                    arcs.rightCentre().x(),
                    arcs.rightCentre().y(),
                    arcs.level())
                : "polyline";
    return new ScenarioLabel(
        String.format(
            Locale.ROOT,
            "%s from x = %.2f to %.2f",
            shape,
            surface.left().x(),
            surface.right().x()),
        surface);
  }

  /** A custom model need not name its scenarios. */
  public static ScenarioLabel at(List<ScenarioLabel> labels, int index) {
    return index < labels.size() ? labels.get(index) : new ScenarioLabel("scenario " + index, null);
  }
}
