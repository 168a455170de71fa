package org.scarp.lem.search;

import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.lem.slice.Arc;

/**
 * The circles through two points of the ground. Each is known by its bulge: its greatest distance
 * from the chord, over half the chord's length.
 *
 * @param shallowest the least bulge that passes under the ground between the two points
 * @param deepest the greatest that neither overhangs nor cuts the base
 */
record Chord(Point left, Point right, double shallowest, double deepest) {
  private static final double LEAST_BULGE = 0.01;

  static Chord of(Section section, Point left, Point right) {
    if (!(right.x() - left.x() > section.tolerance())) {
      return new Chord(left, right, 1, 0);
    }
    double half = left.distanceTo(right) / 2;
    double shallowest = LEAST_BULGE;
    for (Point corner : section.ground().points()) {
      double offset = offset(left, right, corner);
      if (corner.x() > left.x() && corner.x() < right.x() && offset < 0) {
        double power =
            (corner.x() - left.x()) * (corner.x() - right.x())
                + (corner.y() - left.y()) * (corner.y() - right.y());
        shallowest = Math.max(shallowest, bulge(half, power / (2 * offset)));
      }
    }
    double upright = bulge(half, half * Math.abs(right.y() - left.y()) / (right.x() - left.x()));
    Chord open = new Chord(left, right, shallowest, upright);
    return new Chord(left, right, shallowest, Math.min(upright, open.grazing(section.base())));
  }

  /** How far a point lies above the line through two others, at right angles to it. */
  static double offset(Point left, Point right, Point point) {
    return ((right.x() - left.x()) * (point.y() - left.y())
            - (right.y() - left.y()) * (point.x() - left.x()))
        / left.distanceTo(right);
  }

  /** Of the circle whose centre is this far from the chord. */
  private static double bulge(double half, double apothem) {
    return half / (Math.sqrt(half * half + apothem * apothem) + apothem);
  }

  static double bulgeOf(Arc arc) {
    return bulge(
        arc.left().distanceTo(arc.right()) / 2, offset(arc.left(), arc.right(), arc.centre()));
  }

  boolean hasArcs() {
    return shallowest <= deepest;
  }

  /** The bulge of the arc that dips just to this level; NaN if an end is lower. */
  double grazing(double level) {
    double half = left.distanceTo(right) / 2;
    double first = left.y() - level;
    double second = right.y() - level;
    double mean = (first + second) / 2;
    if (first < 0 || second < 0) {
      return Double.NaN;
    }
    double upward = (right.x() - left.x()) / (2 * half);
    return bulge(half, (half * half - mean * mean) / (mean * upward + Math.sqrt(first * second)));
  }

  double clamp(double bulge) {
    return Math.max(shallowest, Math.min(deepest, bulge));
  }

  Arc arc(double bulge) {
    double reach = (1 - bulge * bulge) / (4 * bulge);
    Point centre =
        new Point(
            (left.x() + right.x()) / 2 - reach * (right.y() - left.y()),
            (left.y() + right.y()) / 2 + reach * (right.x() - left.x()));
    return new Arc(centre, centre.distanceTo(left), left, right);
  }
}
