package org.scarp.lem.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Laws;
import org.scarp.ground.Property;
import org.scarp.ground.StrengthEnvelope;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.slice.Slices;

/**
 * Many circles at once, in ground with no friction and one unit weight for each soil. Every method
 * then gives F = Σ c·l / (D₀ + Σ γ·D), so a circle is a few dot products. The tables run along the
 * circles, which lets the compiler use vector instructions.
 *
 * @param length by soil and circle
 * @param drive by soil and circle, for a unit weight of 1; a last row holds that of the loads
 * @param weight likewise
 */
public record Frictionless(double[][] length, double[][] drive, double[][] weight) {
  public static Frictionless of(Cells cells, List<Slices> circles) {
    int soils = cells.section().soils().size();
    double[][] length = new double[soils][circles.size()];
    double[][] drive = new double[soils + 1][circles.size()];
    double[][] weight = new double[soils + 1][circles.size()];
    CellValues zeros = CellValues.of(property -> new double[cells.count()]);
    // The loads come first, because every soil's forces include them.
    for (int soil = soils; soil >= 0; soil--) {
      double[] unit = new double[soils + 1];
      unit[soil] = 1;
      Equilibrium equilibrium =
          new Equilibrium(
              cells,
              Procedure.of(Method.ORDINARY),
              new DefiniteSlope(
                  cells.section(),
                  zeros.with(Property.UNIT_WEIGHT, cells.byCell(unit)),
                  Laws.ASSOCIATED));
      for (int circle = 0; circle < circles.size(); circle++) {
        Slices slices = circles.get(circle);
        Forces forces = equilibrium.load(slices);
        for (int i = 0; i < slices.count(); i++) {
          if (cells.get(slices.cell()[i]).soil() == soil) {
            length[soil][circle] += slices.length()[i];
          }
        }
        drive[soil][circle] = forces.driving(slices) - drive[soils][circle];
        weight[soil][circle] = forces.weight(slices) - weight[soils][circle];
      }
    }
    return new Frictionless(length, drive, weight);
  }

  /**
   * The factor of each circle that the tables were made for, and NaN for one that is not driven.
   * Empty if the tables do not serve this slope.
   */
  public Optional<double[]> factors(Cells cells, List<Slices> circles, DefiniteSlope slope) {
    if (!slope.laws().arePlain() || slope.soil().has(Property.SATURATED_UNIT_WEIGHT)) {
      return Optional.empty();
    }
    double[] unitWeight = slope.soil().get(Property.UNIT_WEIGHT);
    StrengthEnvelope strength = Bases.ofCells(slope);
    boolean serves =
        slope.section().equals(cells.section())
            && unitWeight.length == cells.count()
            && Arrays.stream(strength.tanFriction()).allMatch(tan -> tan == 0)
            && Arrays.stream(strength.shear()).allMatch(Double::isFinite)
            && cells.isUniformInEachSoil(unitWeight);
    return serves
        ? Optional.of(factors(cells, circles, strength.shear(), cells.bySoil(unitWeight)))
        : Optional.empty();
  }

  private double[] factors(
      Cells cells, List<Slices> circles, double[] cohesion, double[] unitWeight) {
    double[] driving = combine(drive[length.length].clone(), unitWeight, drive);
    double[] weighing = combine(weight[length.length].clone(), unitWeight, weight);
    double[] factors = new double[driving.length];

    if (cells.isUniformInEachSoil(cohesion)) {
      combine(factors, cells.bySoil(cohesion), length);
    } else {
      Arrays.setAll(factors, circle -> resisting(circles.get(circle), cohesion));
    }
    for (int circle = 0; circle < factors.length; circle++) {
      boolean driven = driving[circle] > Equilibrium.LEAST_DRIVE * Math.abs(weighing[circle]);
      factors[circle] = driven ? factors[circle] / driving[circle] : Double.NaN;
    }
    return factors;
  }

  private static double[] combine(double[] sum, double[] bySoil, double[][] table) {
    for (int soil = 0; soil < bySoil.length; soil++) {
      double value = bySoil[soil];
      double[] row = table[soil];
      for (int circle = 0; circle < sum.length; circle++) {
        sum[circle] += value * row[circle];
      }
    }
    return sum;
  }

  private static double resisting(Slices slices, double[] cohesion) {
    double sum = 0;
    for (int i = 0; i < slices.count(); i++) {
      sum += cohesion[slices.cell()[i]] * slices.length()[i];
    }
    return sum;
  }
}
