package org.scarp.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plane-strain cross-section on a firm, level base.
 *
 * @param soils in the order given: each displaces the earlier ones
 * @param seismic the pseudo-static horizontal force as a fraction of weight, positive toward +x
 * @param rounding the distance within which two points of the soils' outlines are taken to be one
 * @param history null unless the section is {@link #isStaged staged}
 */
public record Section(
    Polyline ground,
    double base,
    List<Soil> soils,
    @Nullable Water water,
    List<Surcharge> loads,
    double seismic,
    double rounding,
    @Nullable History history) {
  public Section(
      Polyline ground,
      double base,
      List<Soil> soils,
      @Nullable Water water,
      List<Surcharge> loads,
      double seismic) {
    this(ground, base, soils, water, loads, seismic, tolerance(ground, base), null);
  }

  public Section {
    soils = List.copyOf(soils);
    loads = List.copyOf(loads);
    if (!Double.isFinite(seismic)) {
      throw new GeometryException("the seismic coefficient must be finite");
    }
    if (!Double.isFinite(base) || ground.lowest().y() < base || ground.highest().y() <= base) {
      throw new GeometryException(
          "the base at y = "
              + (Double.isFinite(base) ? Point.format(base) : String.valueOf(base))
              + " is not below the ground at "
              + ground.lowest());
    }
  }

  /** One dry, unloaded soil. */
  public static Section of(Polyline ground, double base) {
    return new Section(
        ground, base, List.of(new Soil("soil", new Soil.Everywhere())), null, List.of(), 0);
  }

  /** The same slope with another pseudo-static force. */
  public Section withSeismic(double coefficient) {
    return new Section(ground, base, soils, water, loads, coefficient, rounding, history);
  }

  /** The same slope under other water. */
  public Section with(@Nullable Water other) {
    return new Section(
        ground,
        base,
        soils,
        other,
        loads,
        seismic,
        rounding,
        history == null ? null : history.under(other));
  }

  public Section withLoads(List<Surcharge> others) {
    return new Section(ground, base, soils, water, others, seismic, rounding, history);
  }

  public Section with(History past) {
    return new Section(ground, base, soils, water, loads, seismic, rounding, past);
  }

  /** For outlines that are more exact than typed ones. The {@link #tolerance} is the most. */
  public Section withRounding(double distance) {
    return new Section(
        ground, base, soils, water, loads, seismic, Math.min(distance, tolerance()), history);
  }

  /**
   * Whether workers must ask for the {@link Place} of each point. Heads, consolidation and all that
   * changes at the water line or with the stress need that; other sections are quicker without.
   */
  public boolean isStaged() {
    return history != null;
  }

  /** Throws unless the other differs only in its water, loads and seismic force. */
  public void requireShapeOf(Section other) {
    if (!ground.equals(other.ground) || base != other.base || !soils.equals(other.soils)) {
      throw new IllegalArgumentException("a slope of another shape needs cells of its own");
    }
  }

  public double width() {
    return ground.last().x() - ground.first().x();
  }

  /** From the base to the highest ground. */
  public double thickness() {
    return ground.highest().y() - base;
  }

  /** From the lowest ground to the highest. */
  public double relief() {
    return ground.highest().y() - ground.lowest().y();
  }

  /** A distance too small to matter to the slope, such as typed coordinates may be off by. */
  public double tolerance() {
    return tolerance(ground, base);
  }

  private static double tolerance(Polyline ground, double base) {
    return 1e-3 * Math.min(ground.highest().y() - base, ground.last().x() - ground.first().x());
  }

  /** Without any excess under a load. */
  public double porePressureAt(double x, double y) {
    return water == null ? 0 : water.porePressureAt(x, y, ground);
  }

  /** The pressure of free water on the surface, or on a cliff. */
  public double pondPressureAt(double x, double y) {
    return water == null ? 0 : water.hydrostaticAt(x, y);
  }

  /** Negative infinity in a dry section. */
  public double waterLevelAt(double x) {
    return water == null ? Double.NEGATIVE_INFINITY : water.line().levelAt(x);
  }

  /** The point, which lies in this soil. */
  public Place placeAt(double x, double y, int soil) {
    double level = waterLevelAt(x);
    double pond = pondPressureAt(x, ground.levelAt(x));
    double pore = porePressureAt(x, y);
    double surcharge = 0;
    double excess = 0;
    for (Surcharge load : loads) {
      if (load.covers(x)) {
        surcharge += load.pressure();
        excess += y > level ? 0 : load.excessIn(soil);
      }
    }
    Place.Past past =
        history == null || history.states().isEmpty()
            ? new Place.Past(pond - pore, Double.NEGATIVE_INFINITY, 0)
            : history.at(x, y, soil, level);
    return new Place(soil, y > level, pond + surcharge, pore + excess, past);
  }
}
