package org.scarp.lem.method;

import org.scarp.lem.slice.Polygonal;
import org.scarp.lem.slice.Slices;

/**
 * Spencer's method (1967): all forces between slices have one inclination θ, and both forces and
 * moments balance.
 *
 * <p>With λ = tan θ, the net side force on a slice has the horizontal part q = (R − F·T) / (F·(cos
 * α + λ·sin α) + (sin α − λ·cos α)·tan φ), where T and R are the push along the base and its
 * strength without side forces. Newton's method finds the F and λ at which Σq = 0 and Σq·(λ·x + y)
 * cancels the known forces' moments about the bases.
 */
final class Spencer {
  private static final int MAX_ITERATIONS = 40;
  private static final int MAX_HALVINGS = 12;
  private static final double TOLERANCE = 1e-12;

  /** Steeper side forces, beyond 63°, belong to spurious roots. */
  private static final double MAX_SLOPE = 2;

  private final Slices slices;
  private final Forces forces;
  private final double span;
  private final double leastMAlpha;

  /** The two residuals at one F and λ, as forces, and their derivatives. */
  private record Balance(
      double factor,
      double slope,
      double force,
      double moment,
      double forceByFactor,
      double forceBySlope,
      double momentByFactor,
      double momentBySlope) {
    double error() {
      return Math.abs(force) + Math.abs(moment);
    }
  }

  Spencer(Slices slices, Forces forces, double leastMAlpha) {
    this.leastMAlpha = leastMAlpha;
    this.slices = slices;
    this.forces = forces;
    span = slices.surface().left().distanceTo(slices.surface().right());
  }

  Factor factor(double guess) {
    if (slices.surface() instanceof Polygonal plane && plane.line().points().size() == 2) {
      return block();
    }
    double scale = 0;
    for (int i = 0; i < slices.count(); i++) {
      scale += Math.abs(forces.vertical[i]);
    }
    // Side forces parallel to the chord are exact for a plane, and near for most else.
    double fall = slices.surface().left().y() - slices.surface().right().y();
    double run = slices.surface().right().x() - slices.surface().left().x();
    double chord = Math.max(-MAX_SLOPE, Math.min(MAX_SLOPE, slices.side().sign() * fall / run));
    Factor found = iterate(balance(guess, chord), TOLERANCE * scale);
    return found.rejection() == null
        ? found
        : iterate(balance(1.5 * guess, chord / 4), TOLERANCE * scale);
  }

  /** On a plane the forces alone fix F, and no θ need exist that also balances the moments. */
  private Factor block() {
    double strength = 0;
    for (int i = 0; i < slices.count(); i++) {
      strength += strength(i);
    }
    return Factor.of(Math.max(0, strength) / forces.driving(slices));
  }

  /** R. */
  private double strength(int i) {
    double normal =
        (forces.effectiveWeight(slices, i) - forces.push(slices, i) * slices.sine()[i])
            / slices.cosine()[i];
    return forces.cohesion[i] + normal * forces.friction[i];
  }

  private Factor iterate(Balance start, double tolerance) {
    if (Double.isNaN(start.error())) {
      return Factor.rejected(Rejection.M_ALPHA);
    }
    Balance at = start;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (at.error() <= tolerance) {
        return isAdmissible(at) ? Factor.of(at.factor) : Factor.rejected(Rejection.M_ALPHA);
      }
      double determinant =
          at.forceByFactor * at.momentBySlope - at.forceBySlope * at.momentByFactor;
      double toFactor = (at.moment * at.forceBySlope - at.force * at.momentBySlope) / determinant;
      double toSlope = (at.force * at.momentByFactor - at.moment * at.forceByFactor) / determinant;
      Balance next = balance(at.factor + toFactor, at.slope + toSlope);
      for (int halving = 1; !(next.error() < at.error()); halving++) {
        if (halving > MAX_HALVINGS) {
          return Factor.rejected(Rejection.NO_CONVERGENCE);
        }
        double share = Math.scalb(1.0, -halving);
        next = balance(at.factor + share * toFactor, at.slope + share * toSlope);
      }
      at = next;
    }
    return Factor.rejected(Rejection.NO_CONVERGENCE);
  }

  /** NaN beyond a pole of any q. */
  private Balance balance(double factor, double slope) {
    int middle = slices.count() / 2;
    double force = factor > 0 && Math.abs(slope) <= MAX_SLOPE ? 0 : Double.NaN;
    double moment = 0;
    double forceByFactor = 0;
    double forceBySlope = 0;
    double momentByFactor = 0;
    double momentBySlope = 0;
    for (int i = 0; i < slices.count() && !Double.isNaN(force); i++) {
      double sine = slices.sine()[i];
      double cosine = slices.cosine()[i];
      double friction = forces.friction[i];
      double push = forces.push(slices, i);
      double along = cosine + slope * sine;
      double divisor = factor * along + (sine - slope * cosine) * friction;
      double inverse = divisor > 0 ? 1 / divisor : Double.NaN;
      double q = (strength(i) - factor * push) * inverse;
      double byFactor = -(push + q * along) * inverse;
      double bySlope = -q * (factor * sine - cosine * friction) * inverse;
      double x = slices.side().sign() * (slices.x()[i] - slices.x()[middle]);
      double arm = slope * x + slices.y()[i] - slices.y()[middle];
      force += q;
      forceByFactor += byFactor;
      forceBySlope += bySlope;
      moment += q * arm + forces.moment[i];
      momentByFactor += byFactor * arm;
      momentBySlope += bySlope * arm + q * x;
    }
    return new Balance(
        factor,
        slope,
        force,
        moment / span,
        forceByFactor,
        forceBySlope,
        momentByFactor / span,
        momentBySlope / span);
  }

  /** Bishop's test, with inclinations measured from the side forces. */
  private boolean isAdmissible(Balance at) {
    double least = leastMAlpha * Math.sqrt(1 + at.slope * at.slope);
    for (int i = 0; i < slices.count(); i++) {
      double along = slices.cosine()[i] + at.slope * slices.sine()[i];
      double across = slices.sine()[i] - at.slope * slices.cosine()[i];
      if (across < 0 && along + across * forces.friction[i] / at.factor < least) {
        return false;
      }
    }
    return true;
  }
}
