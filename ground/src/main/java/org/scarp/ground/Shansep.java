package org.scarp.ground;

import java.util.List;

/**
 * su = S·σ′·OCR^m, where σ′ is today's vertical effective stress, and OCR the yield stress over it.
 * Loading raises the yield stress, and unloading leaves it as it was.
 */
public record Shansep(Yield given) implements StrengthLaw {
  /** How the yield stress follows from the effective stress of the daily state. */
  public enum Yield {
    /** By adding a pre-overburden pressure. */
    POP,
    /** By adding one that runs linearly from the layer's top to its bottom. */
    POP_PROFILE,
    /** By multiplying. */
    OCR
  }

  @Override
  public List<Property> parameters() {
    Property ratio = Property.SHANSEP_RATIO;
    Property exponent = Property.SHANSEP_EXPONENT;
    return switch (given) {
      case POP -> List.of(ratio, exponent, Property.SHANSEP_POP);
      case POP_PROFILE ->
          List.of(ratio, exponent, Property.SHANSEP_POP, Property.SHANSEP_POP_AT_BOTTOM);
      case OCR -> List.of(ratio, exponent, Property.SHANSEP_OCR);
    };
  }

  @Override
  public Tangent at(Specimen specimen, double normalStress) {
    return new Tangent(specimen.value(Property.SHANSEP_RATIO) * perRatio(specimen), 0);
  }

  public double yieldStress(Specimen specimen) {
    return Math.max(dailyYield(specimen), specimen.greatestStress());
  }

  private double dailyYield(Specimen specimen) {
    double daily = specimen.dailyStress();
    if (given == Yield.OCR) {
      return daily * specimen.value(Property.SHANSEP_OCR);
    }
    double pop = specimen.value(Property.SHANSEP_POP);
    return given == Yield.POP
        ? daily + pop
        : daily
            + pop
            + specimen.depthShare() * (specimen.value(Property.SHANSEP_POP_AT_BOTTOM) - pop);
  }

  /** su / S, in a form that is finite where the water lifts the ground. */
  private double perRatio(Specimen specimen) {
    double yieldStress = yieldStress(specimen);
    return yieldStress == 0
        ? 0
        : yieldStress
            * StrictMath.pow(
                specimen.effectiveStress() / yieldStress,
                1 - specimen.value(Property.SHANSEP_EXPONENT));
  }

  @Override
  public double pullBack(
      Specimen specimen, double normalStress, Tangent byTangent, CellValues gradient) {
    double byRatio = byTangent.cohesion() * perRatio(specimen);
    specimen.add(gradient, Property.SHANSEP_RATIO, byRatio);
    double stress = specimen.effectiveStress();
    if (stress == 0) {
      return 0;
    }
    double byLogarithm = byRatio * specimen.value(Property.SHANSEP_RATIO);
    double exponent = specimen.value(Property.SHANSEP_EXPONENT);
    double yieldStress = yieldStress(specimen);
    specimen.add(
        gradient, Property.SHANSEP_EXPONENT, byLogarithm * StrictMath.log(yieldStress / stress));
    double byYield = byLogarithm * exponent / yieldStress;
    return byLogarithm * (1 - exponent) / stress
        + (yieldStress > dailyYield(specimen)
            ? byYield
            : pullBackDaily(specimen, byYield, gradient));
  }

  private double pullBackDaily(Specimen specimen, double byYield, CellValues gradient) {
    double byStress = specimen.dailyStress() > 0 ? byYield : 0;
    if (given == Yield.OCR) {
      specimen.add(gradient, Property.SHANSEP_OCR, byYield * specimen.dailyStress());
      return byStress * specimen.value(Property.SHANSEP_OCR);
    }
    specimen.add(gradient, Property.SHANSEP_POP, byYield);
    if (given == Yield.POP_PROFILE) {
      specimen.add(gradient, Property.SHANSEP_POP, -byYield * specimen.depthShare());
      specimen.add(gradient, Property.SHANSEP_POP_AT_BOTTOM, byYield * specimen.depthShare());
    }
    return byStress;
  }
}
