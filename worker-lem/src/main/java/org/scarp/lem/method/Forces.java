package org.scarp.lem.method;

import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.Levers;
import org.scarp.lem.slice.Slices;

/**
 * The known forces on each slice, and the strength of its base. Horizontal forces and moments are
 * positive in the sense of sliding. The arrays are reused from surface to surface.
 */
final class Forces {
  /** c·l. */
  final double[] cohesion;

  /** tan φ. */
  final double[] friction;

  final double[] vertical;
  final double[] seismic;

  /** The horizontal push of ponded water. */
  final double[] thrust;

  /** About the middle of the base. */
  final double[] moment;

  /** u·l. */
  final double[] uplift;

  /** The effective normal stress at which a curved strength law is touched. */
  final double[] normal;

  Forces(int capacity) {
    cohesion = new double[capacity];
    friction = new double[capacity];
    vertical = new double[capacity];
    seismic = new double[capacity];
    thrust = new double[capacity];
    moment = new double[capacity];
    uplift = new double[capacity];
    normal = new double[capacity];
  }

  private Forces(Forces other) {
    cohesion = other.cohesion.clone();
    friction = other.friction.clone();
    vertical = other.vertical;
    seismic = other.seismic;
    thrust = other.thrust;
    moment = other.moment;
    uplift = other.uplift;
    normal = other.normal;
  }

  /** The same forces, with strengths that may be changed. */
  Forces withOwnStrengths() {
    return new Forces(this);
  }

  /** c·b + (W − u·b)·tan φ. */
  double uprightStrength(Slices slices, int i) {
    return cohesion[i] * slices.cosine()[i] + effectiveWeight(slices, i) * friction[i];
  }

  /** W − u·b. Water that lifts a slice leaves it no friction, rather than less than none. */
  double effectiveWeight(Slices slices, int i) {
    double weight = vertical[i] - uplift[i] * slices.cosine()[i];
    return weight < 0 ? 0 : weight;
  }

  /** Along the base. */
  double push(Slices slices, int i) {
    return vertical[i] * slices.sine()[i] + (seismic[i] + thrust[i]) * slices.cosine()[i];
  }

  /**
   * For a circle, the moment about its centre over its radius; for two arcs, the force on their
   * bar.
   */
  double driving(Slices slices) {
    Levers levers = slices.levers();
    if (levers != null) {
      double force = levers.water();
      for (int i = 0; i < slices.count(); i++) {
        force += levers.ofForce()[i] * push(slices, i) + levers.ofMoment()[i] * moment[i];
      }
      return force;
    }
    double push = 0;
    double turn = 0;
    for (int i = 0; i < slices.count(); i++) {
      push += push(slices, i);
      turn += moment[i];
    }
    return push + turn / slices.radius();
  }

  double weight(Slices slices) {
    double weight = 0;
    for (int i = 0; i < slices.count(); i++) {
      weight += vertical[i];
    }
    return weight;
  }

  /** On such a surface, moments about the centre fix the factor whatever the side forces are. */
  boolean isFrictionlessCircle(Slices slices) {
    for (int i = 0; i < slices.count(); i++) {
      if (friction[i] != 0) {
        return false;
      }
    }
    return slices.surface() instanceof Arc;
  }
}
