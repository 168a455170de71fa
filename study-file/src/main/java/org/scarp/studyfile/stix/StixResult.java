package org.scarp.studyfile.stix;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scarp.ground.Point;

/** What D-Stability stored of a calculation. */
public final class StixResult {
  private final String kind;
  private final Item document;

  /**
   * The middle of a slice's base.
   *
   * @param yieldStress NaN where the soil has none
   * @param strength the shear strength at the effective normal stress
   */
  public record Base(
      Point at,
      double totalStress,
      double porePressure,
      double effectiveStress,
      double yieldStress,
      double normalStress,
      double strength) {}

  StixResult(String kind, Item document) {
    this.kind = kind;
    this.document = document;
  }

  /** The name of its folder, such as bishopbruteforce. */
  public String kind() {
    return kind;
  }

  Item document() {
    return document;
  }

  /** NaN for a probabilistic calculation. */
  public double factorOfSafety() {
    return document.get("FactorOfSafety").numberOr(Double.NaN);
  }

  /** NaN for any other. */
  public double reliabilityIndex() {
    return document.get("ReliabilityIndex").numberOr(Double.NaN);
  }

  public List<Base> bases() {
    return document.get("Slices").list().stream().map(this::base).toList();
  }

  private Base base(Item slice) {
    ToDoubleFunction<String> figure = key -> slice.get(key).numberOr(Double.NaN);
    // Newer files, and all by Spencer's method, hold the shear that is mobilized.
    double strength =
        slice.get("OutputShearStress").exists()
            ? factorOfSafety() * figure.applyAsDouble("OutputShearStress")
            : (kind.startsWith("spencer") ? factorOfSafety() : 1)
                * figure.applyAsDouble("ShearStress");
    return new Base(
        slice.get("BottomLeft").point().toward(slice.get("BottomRight").point(), 0.5),
        figure.applyAsDouble("TotalStress"),
        figure.applyAsDouble("TotalPorePressure"),
        figure.applyAsDouble("EffectiveStress"),
        figure.applyAsDouble("YieldStress"),
        figure.applyAsDouble("NormalStress"),
        strength);
  }
}
