package org.scarp.fem.load;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.mesh.IntegrationPoints;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Place;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.ground.Specimen;
import org.scarp.ground.StrengthEnvelope;
import org.scarp.ground.Tangent;
import org.scarp.ground.Trigonometry;
import org.scarp.ground.Zone;

/**
 * The forces that the effective stresses must balance: weight, the pseudo-static force, surface
 * loads, and the push of the pore water.
 */
public final class Loads {
  private final Equations equations;
  private final Section section;
  private final Overburden overburden;
  private final double[] surface;
  private final double[] waterPressure;

  /** Per cell, the pressure of the water that stands on the ground above it. */
  private final double[] pond;

  private final double seismic;

  /** By cell; none unless the section is staged. */
  private final Place[] places;

  public Loads(Equations equations, Section section) {
    this(equations, section, Overburden.of(equations.mesh(), equations.points()));
  }

  private Loads(Equations equations, Section section, Overburden overburden) {
    this.section = section;
    IntegrationPoints points = equations.points();
    this.equations = equations;
    this.overburden = overburden;
    surface = SurfaceLoads.of(equations, section);
    waterPressure = new double[points.weight().length];
    pond = new double[waterPressure.length];
    Arrays.setAll(
        waterPressure, cell -> section.porePressureAt(points.x()[cell], points.y()[cell]));
    Arrays.setAll(
        pond,
        cell ->
            section.pondPressureAt(points.x()[cell], section.ground().levelAt(points.x()[cell])));
    seismic = section.seismic();
    places = new Place[section.isStaged() ? pond.length : 0];
    Arrays.setAll(
        places,
        cell ->
            section.placeAt(points.x()[cell], points.y()[cell], equations.mesh().soilOfCell(cell)));
  }

  /** Those of a section of the same shape, with its own water, loads and seismic force. */
  public Loads under(Section other) {
    if (other.equals(section)) {
      return this;
    }
    section.requireShapeOf(other);
    return new Loads(equations, other, overburden);
  }

  public Equations equations() {
    return equations;
  }

  /** The nodal forces, with a further pressure in each cell acting as pore pressure does. */
  public double[] force(CellValues soil, double[] furtherPressure) {
    IntegrationPoints points = equations.points();
    double[] unitWeight = unitWeights(soil);
    double[] force = surface.clone();
    for (int cell = 0; cell < unitWeight.length; cell++) {
      double weight = points.weight()[cell] * unitWeight[cell];
      double push =
          points.weight()[cell] * (porePressure(soil, unitWeight, cell) + furtherPressure[cell]);
      for (int node = 0; node < 8; node++) {
        double share = weight * points.share(cell, node);
        force[equations.of(cell, node, 0)] += push * points.dx(cell, node) + seismic * share;
        force[equations.of(cell, node, 1)] += push * points.dy(cell, node) - share;
      }
    }
    force[equations.count()] = 0;
    return force;
  }

  /** The one that holds in a cell, by the side of the water line that its point lies on. */
  private Property unitWeightIn(CellValues soil, int cell) {
    return soil.has(Property.SATURATED_UNIT_WEIGHT) && !places[cell].dry()
        ? Property.SATURATED_UNIT_WEIGHT
        : Property.UNIT_WEIGHT;
  }

  private double[] unitWeights(CellValues soil) {
    return soil.has(Property.SATURATED_UNIT_WEIGHT)
        ? IntStream.range(0, pond.length)
            .mapToDouble(cell -> soil.get(unitWeightIn(soil, cell))[cell])
            .toArray()
        : soil.get(Property.UNIT_WEIGHT);
  }

  /** In a staged section it stops at the total stress: water that would lift the ground escapes. */
  private double porePressure(CellValues soil, double[] unitWeight, int cell) {
    double ru = soil.get(Property.RU)[cell];
    if (places.length == 0) {
      return waterPressure[cell] + (ru == 0 ? 0 : ru * overburden.at(cell, unitWeight));
    }
    double weight = overburden.at(cell, unitWeight);
    return Math.min(places[cell].porePressure() + ru * weight, places[cell].load() + weight);
  }

  /**
   * The vertical effective stress of a level deposit without its surcharges, in each cell; negative
   * where water lifts it.
   */
  public double[] effectiveOverburden(CellValues soil) {
    double[] unitWeight = unitWeights(soil);
    double[] ru = soil.get(Property.RU);
    return IntStream.range(0, pond.length)
        .mapToDouble(
            cell -> {
              double weight = overburden.at(cell, unitWeight);
              return weight + pond[cell] - (waterPressure[cell] + ru[cell] * weight);
            })
        .toArray();
  }

  /** The weight of the soil over each cell's point. */
  public double[] soilWeights(CellValues soil) {
    double[] unitWeight = unitWeights(soil);
    return IntStream.range(0, pond.length)
        .mapToDouble(cell -> overburden.at(cell, unitWeight))
        .toArray();
  }

  /**
   * The strength in each cell.
   *
   * @param stress by cell, the effective normal stress at which the shear is wanted
   * @param touched by cell, the one at which a curved law is touched
   */
  public StrengthEnvelope strength(
      DefiniteSlope slope, IntToDoubleFunction stress, IntToDoubleFunction touched) {
    if (slope.laws().arePlain()) {
      return slope.plainStrength(stress, Trigonometry.QUICK);
    }
    if (places.length == 0) {
      throw new IllegalArgumentException("these strength laws need a staged section");
    }
    double[] unitWeight = unitWeights(slope.soil());
    IntFunction<Specimen> specimen =
        cell -> slope.specimen(cell, places[cell], overburden.at(cell, unitWeight));
    double[] shear = new double[places.length];
    double[] tan = new double[places.length];
    for (int cell = 0; cell < shear.length; cell++) {
      Tangent line = specimen.apply(cell).strength(touched.applyAsDouble(cell));
      shear[cell] = line.shearAt(stress.applyAsDouble(cell));
      tan[cell] = line.tanFriction();
    }
    return new StrengthEnvelope(
        shear,
        tan,
        (gradient, cell, byCohesion, byTan) -> {
          double byWeight =
              specimen
                  .apply(cell)
                  .pullBack(touched.applyAsDouble(cell), new Tangent(byCohesion, byTan), gradient);
          addWeightGradient(cell, byWeight, gradient);
        });
  }

  /** By cell, and divided by the model factor as the friction is. */
  public double[] tanDilation(DefiniteSlope slope) {
    double[] angles = slope.soil().get(Property.DILATION_ANGLE).clone();
    double[] above = slope.soil().get(Property.ABOVE_WATER_DILATION_ANGLE);
    for (int cell = 0; cell < above.length; cell++) {
      angles[cell] = slope.laws().zoneAt(places[cell]) == Zone.MAIN ? angles[cell] : above[cell];
    }
    return Arrays.stream(Trigonometry.QUICK.tangents(angles))
        .map(tan -> tan / slope.modelFactor())
        .toArray();
  }

  /** Shares a derivative by the weight over a cell's point among the cells above it. */
  private void addWeightGradient(int cell, double byWeight, CellValues gradient) {
    if (byWeight != 0) {
      overburden.addGradient(cell, byWeight, above -> gradient.get(unitWeightIn(gradient, above)));
    }
  }

  /** Adds {@code factor} times the derivatives of the loads' work by unit weight and by ru. */
  public void addWorkGradient(
      CellValues soil, float[] displacements, double factor, CellValues gradient) {
    double[] unitWeight = unitWeights(soil);
    for (int cell = 0; cell < unitWeight.length; cell++) {
      double[] byUnitWeight = gradient.get(unitWeightIn(soil, cell));
      double weight = factor * equations.points().weight()[cell];
      for (int node = 0; node < 8; node++) {
        double along =
            seismic * displacements[equations.of(cell, node, 0)]
                - displacements[equations.of(cell, node, 1)];
        byUnitWeight[cell] += weight * equations.points().share(cell, node) * along;
      }
      double ru = soil.get(Property.RU)[cell];
      if (ru > 0 || places.length > 0) {
        double above = overburden.at(cell, unitWeight);
        boolean lifted =
            places.length > 0
                && places[cell].porePressure() > places[cell].load() + (1 - ru) * above;
        double swelling = weight * equations.strain(displacements, cell)[0];
        addWeightGradient(cell, swelling * (lifted ? 1 : ru), gradient);
        gradient.get(Property.RU)[cell] += lifted ? 0 : swelling * above;
      }
    }
  }
}
