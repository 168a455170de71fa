package org.scarp.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The soils along any vertical of a section, with their mean unit weights. It answers far sooner
 * than a {@link Borehole}.
 *
 * @param columns from left to right; no boundary bends within one
 */
public record Layering(List<Column> columns, List<UnitWeights> bySoil) {
  /** The regions of a mesh file have more corners than that, and are sampled evenly. */
  private static final int MOST_COLUMNS = 2000;

  /** Above and below the water line. */
  public record UnitWeights(double dry, double saturated) {}

  /** Its layers are listed from the top down, and the last reaches the base. */
  record Column(double left, List<Band> bands, double base) {
    double topOf(int band, double x) {
      return band == bands.size() ? base : bands.get(band).top + bands.get(band).slope * (x - left);
    }

    /** The nearest, for a point outside the section. */
    int bandAt(double x, double y) {
      int band = 0;
      while (band + 1 < bands.size() && y < topOf(band + 1, x)) {
        band++;
      }
      return band;
    }
  }

  /** A layer, with its top at the left side of its column. */
  record Band(int soil, double top, double slope) {}

  public static Layering of(Section section, List<Region> regions, List<UnitWeights> bySoil) {
    double[] edges = edges(section, regions);
    List<Column> columns = new ArrayList<>();
    for (int i = 1; i < edges.length; i++) {
      double quarter = (edges[i] - edges[i - 1]) / 4;
      List<Borehole.Layer> near = layers(edges[i - 1] + quarter, section, regions);
      List<Borehole.Layer> far = layers(edges[i] - quarter, section, regions);
      List<Band> bands = new ArrayList<>();
      for (int k = 0; k < near.size(); k++) {
        double rise = far.size() == near.size() ? far.get(k).top() - near.get(k).top() : 0;
        bands.add(new Band(near.get(k).soil(), near.get(k).top() - rise / 2, rise / (2 * quarter)));
      }
      // Where the ground runs along the base, a layer of no thickness stands in.
      columns.add(
          new Column(
              edges[i - 1],
              bands.isEmpty() ? List.of(new Band(0, section.base(), 0)) : List.copyOf(bands),
              section.base()));
    }
    return new Layering(List.copyOf(columns), List.copyOf(bySoil));
  }

  private static double[] edges(Section section, List<Region> regions) {
    double left = section.ground().first().x();
    double step = section.tolerance() / 1000;
    double[] corners =
        regions.stream()
            .flatMap(region -> region.outline().stream())
            .mapToDouble(corner -> left + step * Math.rint((corner.x() - left) / step))
            .distinct()
            .sorted()
            .toArray();
    return corners.length <= MOST_COLUMNS
        ? corners
        : IntStream.rangeClosed(0, MOST_COLUMNS)
            .mapToDouble(i -> left + section.width() * i / MOST_COLUMNS)
            .toArray();
  }

  /** The first of each run of one soil. */
  private static List<Borehole.Layer> layers(double x, Section section, List<Region> regions) {
    List<Borehole.Layer> all = Borehole.at(x, section, regions).layers();
    return IntStream.range(0, all.size())
        .filter(k -> k == 0 || all.get(k).soil() != all.get(k - 1).soil())
        .mapToObj(all::get)
        .toList();
  }

  private Column columnAt(double x) {
    int low = 0;
    int high = columns.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (columns.get(middle).left <= x) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return columns.get(low);
  }

  int soilAt(double x, double y) {
    Column column = columnAt(x);
    return column.bands.get(column.bandAt(x, y)).soil;
  }

  /** The levels at which one soil ends and another starts. */
  double[] boundariesAt(double x) {
    Column column = columnAt(x);
    return IntStream.range(1, column.bands.size())
        .mapToDouble(band -> column.topOf(band, x))
        .toArray();
  }

  /** How far down its layer a point lies, from 0 to 1. */
  double depthShare(double x, double y) {
    Column column = columnAt(x);
    int band = column.bandAt(x, y);
    double top = column.topOf(band, x);
    double bottom = column.topOf(band + 1, x);
    return y >= top ? 0 : y <= bottom ? 1 : (top - y) / (top - bottom);
  }

  /** The vertical stress from soil alone. */
  public double weightAbove(double x, double y, double waterLevel) {
    Column column = columnAt(x);
    double weight = 0;
    double top = column.topOf(0, x);
    for (int band = 0; band < column.bands.size() && top > y; band++) {
      double bottom = Math.max(y, column.topOf(band + 1, x));
      double wet = Math.max(0, Math.min(top, waterLevel) - bottom);
      UnitWeights soil = bySoil.get(column.bands.get(band).soil);
      weight += (top - bottom - wet) * soil.dry + wet * soil.saturated;
      top = bottom;
    }
    return weight;
  }
}
