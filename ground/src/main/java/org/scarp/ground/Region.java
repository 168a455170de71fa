package org.scarp.ground;

import java.util.List;

/**
 * One connected piece of one soil. In each ring the last corner joins the first.
 *
 * @param soil the soil's index in the section's list
 * @param outline anticlockwise
 * @param holes clockwise; other regions fill them
 */
public record Region(int soil, List<Point> outline, List<List<Point>> holes) {
  public Region {
    outline = List.copyOf(outline);
    holes = holes.stream().map(List::copyOf).toList();
  }

  /** The area within the outline, less the holes. */
  public double area() {
    return signedArea(outline) + holes.stream().mapToDouble(Region::signedArea).sum();
  }

  private static double signedArea(List<Point> ring) {
    // Measured from a corner, so that survey coordinates do not cancel.
    Point origin = ring.get(0);
    double twice = 0;
    for (int i = 2; i < ring.size(); i++) {
      Point a = ring.get(i - 1);
      Point b = ring.get(i);
      twice +=
          (a.x() - origin.x()) * (b.y() - origin.y()) - (a.y() - origin.y()) * (b.x() - origin.x());
    }
    return twice / 2;
  }
}
