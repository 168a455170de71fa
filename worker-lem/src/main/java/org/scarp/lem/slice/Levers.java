package org.scarp.lem.slice;

import java.util.Arrays;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.ground.Side;
import org.scarp.ground.Water;

/**
 * How the Uplift-Van method joins its three blocks. Each arc balances its moments about its own
 * centre, and passes a level force to the bar. The pore water's part of that force acts where its
 * pressure puts it, and the rest at a third of the height.
 *
 * @param ofForce by slice, the force on the bar from a unit force along its base
 * @param ofMoment likewise from a unit moment
 * @param water what it adds to the driving force that the water does not act at a third
 */
public record Levers(double[] ofForce, double[] ofMoment, double water) {
  static Levers of(Section section, TwoArcs surface, Side toward, double[] x) {
    double[] ofForce = new double[x.length];
    double[] ofMoment = new double[x.length];
    Arrays.fill(ofForce, 1);
    double water = 0;
    for (Side end : Side.values()) {
      Point centre = surface.centreOn(end);
      Point foot = new Point(centre.x(), surface.level());
      if (foot.x() <= surface.left().x() || foot.x() >= surface.right().x()) {
        foot = end == Side.LEFT ? surface.left() : surface.right();
      }
      double third = Math.max(0, section.ground().levelAt(foot.x()) - foot.y()) / 3;
      double radius = centre.y() - surface.level();
      double arm = radius - third;
      for (int i = 0; i < x.length; i++) {
        if (end.sign() * (x[i] - centre.x()) > 0) {
          ofForce[i] = radius / arm;
          ofMoment[i] = 1 / arm;
        }
      }
      if (section.water() != null) {
        Water.Thrust thrust = section.water().thrustAbove(foot, section.ground());
        water += (end == toward ? -1 : 1) * (thrust.moment() - third * thrust.force()) / arm;
      }
    }
    return new Levers(ofForce, ofMoment, water);
  }

  /** Under high ground, the force between the blocks could act above an arc's centre. */
  boolean arePossible() {
    return Arrays.stream(ofForce).allMatch(lever -> lever > 0 && Double.isFinite(lever));
  }
}
