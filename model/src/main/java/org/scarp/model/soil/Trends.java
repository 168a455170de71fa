package org.scarp.model.soil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.Site;
import org.scarp.sampler.field.Cell;

/** Follows each trend to the bottom of its soil. */
public final class Trends {
  private Trends() {}

  /** The trends that take a mean out of its range. */
  public static List<BadKeyException.Fault> faults(Site site, CellGrid grid) {
    List<BadKeyException.Fault> faults = new ArrayList<>();
    for (int soil = 0; soil < site.materials().size(); soil++) {
      for (Property property : Property.values()) {
        Quantity quantity = site.materials().get(soil).get(property);
        if (quantity.perDepth() != 0 && site.materials().get(soil).stated().contains(property)) {
          String key = "soils[" + soil + "]." + property.path() + ".trend";
          fault(quantity, site.section().ground(), grid, soil)
              .ifPresent(reason -> faults.add(new BadKeyException.Fault(key, reason)));
        }
      }
    }
    return faults;
  }

  private record Corner(Point place, double rise) {}

  private static Optional<String> fault(
      Quantity quantity, Polyline ground, CellGrid grid, int soil) {
    List<Corner> corners = new ArrayList<>();
    for (int cell : grid.cellsOf(soil)) {
      Cell shape = grid.shapes().get(cell);
      for (int k = 0; k < shape.x().length; k++) {
        // At a step in the ground, the level on the cell's own side.
        double inside =
            shape.x()[k]
                + Math.copySign(1e3 * Math.ulp(shape.x()[k]), grid.x()[cell] - shape.x()[k]);
        corners.add(
            new Corner(
                new Point(shape.x()[k], shape.y()[k]),
                quantity.riseAt(ground.levelAt(inside), shape.y()[k])));
      }
    }
    return corners.stream()
        .max(Comparator.comparingDouble(corner -> Math.abs(corner.rise)))
        .flatMap(
            deepest ->
                quantity
                    .family()
                    .objection(deepest.rise)
                    .map(
                        reason ->
                            "at "
                                + deepest.place
                                + " the trend "
                                + reason
                                + ". Flatten the trend, or end the soil higher"));
  }
}
