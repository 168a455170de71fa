package org.scarp.ground;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;

/** τ = c + σ′·tan φ, reduced for a lesser dilation if the {@link Flow} says so. */
public record MohrCoulomb() implements StrengthLaw {
  private static final double STEP = 1e-6;

  @Override
  public List<Property> parameters() {
    return List.of(Property.COHESION, Property.FRICTION_ANGLE, Property.DILATION_ANGLE);
  }

  @Override
  public Tangent at(Specimen specimen, double normalStress) {
    Tangent whole = whole(specimen);
    return specimen.flow() == Flow.DAVIS
        ? whole.times(davis(whole.tanFriction(), tan(specimen, Property.DILATION_ANGLE)))
        : whole;
  }

  private static Tangent whole(Specimen specimen) {
    return new Tangent(specimen.value(Property.COHESION), tan(specimen, Property.FRICTION_ANGLE));
  }

  private static double tan(Specimen specimen, Property angle) {
    return Trigonometry.QUICK.tangent(specimen.value(angle));
  }

  @Override
  public double pullBack(
      Specimen specimen, double normalStress, Tangent byTangent, CellValues gradient) {
    Tangent whole = whole(specimen);
    if (specimen.flow() == Flow.DAVIS) {
      pullBackReduced(
          whole,
          tan(specimen, Property.DILATION_ANGLE),
          byTangent,
          Trigonometry.QUICK,
          (parameter, derivative) -> specimen.add(gradient, parameter, derivative));
    } else {
      specimen.add(gradient, Property.COHESION, byTangent.cohesion());
      specimen.add(
          gradient,
          Property.FRICTION_ANGLE,
          Trigonometry.QUICK.byAngle(byTangent.tanFriction(), whole.tanFriction()));
    }
    return 0;
  }

  /** The same law in all cells at once. */
  static StrengthEnvelope ofCells(
      CellValues soil, Flow flow, IntToDoubleFunction effectiveStress, Trigonometry angles) {
    double[] shear = soil.get(Property.COHESION).clone();
    double[] tan = angles.tangents(soil.get(Property.FRICTION_ANGLE));
    for (int cell = 0; cell < shear.length; cell++) {
      if (tan[cell] != 0) {
        shear[cell] += effectiveStress.applyAsDouble(cell) * tan[cell];
      }
    }
    if (flow == Flow.DAVIS) {
      return reduced(soil, shear, tan, angles);
    }
    return new StrengthEnvelope(
        shear,
        tan,
        (gradient, cell, byCohesion, byTan) -> {
          gradient.get(Property.COHESION)[cell] += byCohesion;
          gradient.get(Property.FRICTION_ANGLE)[cell] += angles.byAngle(byTan, tan[cell]);
        });
  }

  private static StrengthEnvelope reduced(
      CellValues soil, double[] shear, double[] tan, Trigonometry angles) {
    double[] tanDilation = angles.tangents(soil.get(Property.DILATION_ANGLE));
    double[] reducedTan = tan.clone();
    for (int cell = 0; cell < shear.length; cell++) {
      double reduction = davis(tan[cell], tanDilation[cell]);
      shear[cell] *= reduction;
      reducedTan[cell] *= reduction;
    }
    return new StrengthEnvelope(
        shear,
        reducedTan,
        (gradient, cell, byCohesion, byTan) ->
            pullBackReduced(
                new Tangent(soil.get(Property.COHESION)[cell], tan[cell]),
                tanDilation[cell],
                new Tangent(byCohesion, byTan),
                angles,
                (parameter, derivative) -> gradient.get(parameter)[cell] += derivative));
  }

  private static void pullBackReduced(
      Tangent whole,
      double d,
      Tangent by,
      Trigonometry angles,
      ObjDoubleConsumer<Property> gradient) {
    double t = whole.tanFriction();
    double reduction = davis(t, d);
    double byReduction = by.cohesion() * whole.cohesion() + by.tanFriction() * t;
    gradient.accept(Property.COHESION, reduction * by.cohesion());
    gradient.accept(
        Property.FRICTION_ANGLE,
        angles.byAngle(
            reduction * by.tanFriction() + byReduction * (davis(t + STEP, d) - reduction) / STEP,
            t));
    gradient.accept(
        Property.DILATION_ANGLE,
        angles.byAngle(byReduction * (davis(t, d + STEP) - reduction) / STEP, d));
  }

  /** cos ψ cos φ / (1 − sin ψ sin φ), from the tangents (Davis 1968). */
  private static double davis(double tanFriction, double tanDilation) {
    if (tanDilation >= tanFriction) {
      return 1;
    }
    return 1
        / (Math.sqrt((1 + tanFriction * tanFriction) * (1 + tanDilation * tanDilation))
            - tanFriction * tanDilation);
  }
}
