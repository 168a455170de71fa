package org.scarp.lem.wedge;

/**
 * A rock slope in which two joints cut out a tetrahedron, by the closed form of Low (1997). Forces
 * are shares of the weight that acts along the joints' line of intersection.
 *
 * @param face α, the inclination of the face in degrees
 * @param upperSlope Ω, that of the ground behind the crest
 * @param specificGravity of the rock
 */
public record Wedge(double face, double upperSlope, double specificGravity) {
  public Wedge {
    if (!(upperSlope > -90 && upperSlope < face && face > 0 && face <= 90)) {
      throw new IllegalArgumentException(
          "the face must be steeper than the upper slope, and from 0 to 90 degrees");
    }
    if (!(specificGravity > 0)) {
      throw new IllegalArgumentException("the specific gravity must be positive");
    }
  }

  /** Sliding counts as failure at a factor of safety below the target. */
  public Margins margins(Joint first, Joint second, double target) {
    double sinDip1 = sin(first.dip());
    double sinDip2 = sin(second.dip());
    double cosDip1 = cos(first.dip());
    double cosDip2 = cos(second.dip());
    double sinStrike1 = sin(first.strike());
    double sinStrike2 = sin(second.strike());
    double sinApex = sin(first.strike() + second.strike());
    double cosApex = cos(first.strike() + second.strike());
    // The cosine and sine of the angle ψ between the normals, and the plunge ε of the intersection.
    double z = cosDip1 * cosDip2 + sinDip1 * sinDip2 * cosApex;
    double sinPsi = Math.sqrt(1 - z * z);
    double run = sinStrike1 * cosDip2 / sinDip2 + sinStrike2 * cosDip1 / sinDip1;
    double plunge = StrictMath.atan2(sinApex, run);
    double spread = sinApex * sinDip1 * sinDip2;
    double a0 = sinPsi / (spread * spread * (run / sinApex - cos(face) / sin(face)));
    double a1 = (sinDip2 * cosDip1 / sinDip1 - cosDip2 * cosApex) / (sinPsi * sinApex);
    double a2 = (sinDip1 * cosDip2 / sinDip2 - cosDip1 * cosApex) / (sinPsi * sinApex);
    double b1 = a0 * sinStrike2 * sinDip2;
    double b2 = a0 * sinStrike1 * sinDip1;
    double normal1 = a1 - b1 * first.water() / specificGravity;
    double normal2 = a2 - b2 * second.water() / specificGravity;
    double alone1 = normal1 + normal2 * z;
    double alone2 = normal2 + normal1 * z;
    double bond1 = 3 * b1 * first.cohesion();
    double bond2 = 3 * b2 * second.cohesion();
    double onBoth = normal1 * first.friction() + normal2 * second.friction() + bond1 + bond2;
    double onFirst = (alone1 * first.friction() + bond1) / resultant(normal2 * sinPsi);
    double onSecond = (alone2 * second.friction() + bond2) / resultant(normal1 * sinPsi);
    return new Margins(
        target,
        new double[] {
          onBoth - target,
          normal1,
          normal2,
          onFirst - target,
          alone1,
          onSecond - target,
          alone2,
          Math.toRadians(upperSlope) - plunge,
          plunge - Math.toRadians(face)
        });
  }

  private static double resultant(double sideways) {
    return Math.sqrt(1 + sideways * sideways);
  }

  private static double sin(double degrees) {
    return StrictMath.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return StrictMath.cos(Math.toRadians(degrees));
  }
}
