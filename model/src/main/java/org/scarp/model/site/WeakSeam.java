package org.scarp.model.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.ground.Borehole;
import org.scarp.ground.Place;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Region;
import org.scarp.ground.Section;
import org.scarp.ground.Sliver;
import org.scarp.ground.Specimen;

/** Judges whether a slip surface would gain by following a layer that is too thin to model. */
public final class WeakSeam {
  /** A seam matters if it could take this share off a slip surface's resistance. */
  private static final double LOSS = 0.02;

  /** A slip surface is about this many times as long as it is deep below the crest. */
  private static final double SLENDERNESS = 3;

  /** Strengths are compared at their medians, and at a value that a failure may well have. */
  private static final double[] SCORES = {0, -3};

  private final Section section;
  private final List<Material> materials;
  private final List<Region> regions;

  public WeakSeam(Section section, List<Material> materials, List<Region> regions) {
    this.section = section;
    this.materials = materials;
    this.regions = regions;
  }

  /**
   * Whether these slivers of one soil are weaker than the ground on both sides, for long enough.
   */
  public boolean matters(List<Sliver> slivers) {
    double loss = 0;
    for (Sliver sliver : slivers) {
      for (int i = 1; i < sliver.outline().size(); i++) {
        Point from = sliver.outline().get(i - 1);
        Point to = sliver.outline().get(i);
        Point middle = from.toward(to, 0.5);
        double slip =
            SLENDERNESS * Math.max(section.relief(), section.ground().highest().y() - middle.y());
        if (slip > 0 && from.distanceTo(to) > 0 && isNearASlope(middle.x(), slip)) {
          // The outline passes each place twice.
          loss +=
              weakness(sliver.soil(), middle, neighbours(from, to))
                  * from.distanceTo(to)
                  / 2
                  / slip;
        }
      }
    }
    return loss > LOSS;
  }

  private boolean isNearASlope(double x, double reach) {
    List<Point> ground = section.ground().points();
    return section.seismic() != 0
        || section.loads().stream()
            .anyMatch(load -> load.from() - reach < x && x < load.to() + reach)
        || IntStream.range(1, ground.size())
            .anyMatch(
                i ->
                    ground.get(i).y() != ground.get(i - 1).y()
                        && ground.get(i - 1).x() - reach < x
                        && x < ground.get(i).x() + reach);
  }

  /** A point just clear of the seam on either side. */
  private List<Point> neighbours(Point from, Point to) {
    Point middle = from.toward(to, 0.5);
    double scale = 2 * section.rounding() / from.distanceTo(to);
    double dx = scale * (to.y() - from.y());
    double dy = scale * (from.x() - to.x());
    return List.of(
        new Point(middle.x() + dx, middle.y() + dy), new Point(middle.x() - dx, middle.y() - dy));
  }

  /** The share by which it is weaker than its weaker neighbour. A skin on the ground is no seam. */
  private double weakness(int soil, Point at, List<Point> neighbours) {
    if (neighbours.stream().anyMatch(point -> point.y() > section.ground().levelAt(point.x()))) {
      return 0;
    }
    int[] others =
        neighbours.stream()
            .flatMapToInt(
                point -> Borehole.at(point.x(), section, regions).soilAt(point.y(), 0).stream())
            .toArray();
    double weakness = 0;
    for (double score : SCORES) {
      double around =
          Arrays.stream(others).mapToDouble(other -> strength(other, at, score)).min().orElse(0);
      weakness = around > 0 ? Math.max(weakness, 1 - strength(soil, at, score) / around) : weakness;
    }
    return weakness;
  }

  private double strength(int soil, Point at, double score) {
    double ground = section.ground().levelAt(at.x());
    double weight =
        Borehole.at(at.x(), section, regions)
            .weightBetween(
                ground,
                at.y(),
                (above, level) ->
                    materials.get(above).get(Property.UNIT_WEIGHT).meanAt(ground, level));
    Material material = materials.get(soil);
    Place loaded = section.placeAt(at.x(), at.y(), soil);
    // A surcharge is too local to count.
    Place place =
        new Place(
            soil,
            loaded.dry(),
            section.pondPressureAt(at.x(), ground),
            section.porePressureAt(at.x(), at.y()),
            loaded.past());
    Specimen specimen =
        material.specimen(
            section,
            place,
            weight,
            property ->
                material
                    .get(property)
                    .at(ground, at.y())
                    .at(property == Property.RU ? -score : score));
    return specimen.strength(specimen.effectiveStress()).shearAt(specimen.effectiveStress());
  }
}
