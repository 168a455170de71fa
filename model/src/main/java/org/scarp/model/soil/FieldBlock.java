package org.scarp.model.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.scarp.ground.CellValues;
import org.scarp.ground.Property;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.RandomGroup;
import org.scarp.model.site.Site;
import org.scarp.sampler.field.GaussianFields;

/** One group of Gaussian fields over some cells, driven by the variables from {@code offset} on. */
record FieldBlock(int[] cells, List<Driven> driven, GaussianFields fields, int rows, int offset) {
  /**
   * A property of one soil, which one of the fields drives.
   *
   * @param places of that soil's cells, among those of the block
   */
  record Driven(RandomGroup.Use use, int[] places, Profile profile) {}

  /**
   * @param shape gives the distribution that is drawn from, for each that the study states
   */
  static List<Driven> driven(
      Site site,
      CellGrid grid,
      int[] cells,
      List<RandomGroup.Use> uses,
      UnaryOperator<Quantity> shape) {
    List<Driven> driven = new ArrayList<>();
    for (RandomGroup.Use use : uses) {
      int[] places =
          IntStream.range(0, cells.length)
              .filter(i -> grid.soil()[cells[i]] == use.soil())
              .toArray();
      if (places.length > 0) {
        Quantity quantity = shape.apply(site.materials().get(use.soil()).get(use.property()));
        double[] rises = SoilFields.rises(site, grid, grid.cellsOf(use.soil()), quantity);
        driven.add(new Driven(use, places, Profile.of(quantity.family(), rises)));
      }
    }
    return List.copyOf(driven);
  }

  RandomGroup groupIn(Site site) {
    return site.randomGroups().stream()
        .filter(each -> each.uses().contains(driven.get(0).use))
        .findFirst()
        .orElseThrow();
  }

  /** Turns Gaussian values, by row and cell, into those of the properties. */
  void transform(float[][] z, CellValues drawn) {
    for (Driven each : driven) {
      Property property = each.use.property();
      double[] unbounded = each.profile.at(at(each.places, z[each.use.row()]));
      double[] values = drawn.get(property);
      for (int i = 0; i < unbounded.length; i++) {
        values[cells[each.places[i]]] = property.clamp(unbounded[i]);
      }
    }
  }

  private static float[] at(int[] places, float[] all) {
    if (places.length == all.length) {
      return all;
    }
    float[] some = new float[places.length];
    for (int i = 0; i < some.length; i++) {
      some[i] = all[places[i]];
    }
    return some;
  }

  /** A gradient by the properties, as one by the Gaussian values of one row. */
  double[] byGaussian(int row, float[] z, CellValues drawn, CellValues gradient) {
    double[] byGaussian = new double[cells.length];
    for (Driven each : driven) {
      Property property = each.use.property();
      double[] values = drawn.get(property);
      double[] byValue = gradient.get(property);
      for (int i = 0; each.use.row() == row && i < each.places.length; i++) {
        int place = each.places[i];
        int cell = cells[place];
        if (values[cell] != property.min() && values[cell] != property.max()) {
          byGaussian[place] += each.profile.pullBack(byValue[cell], i, z[place]);
        }
      }
    }
    return byGaussian;
  }
}
