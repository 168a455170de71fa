package org.scarp.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.ground.Soil;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.Site;
import org.scarp.report.draw.Raster;
import org.scarp.report.draw.SectionLayout;
import org.scarp.report.draw.SectionView;
import org.scarp.results.StoredStudy;
import org.scarp.results.parquet.RowReader;
import org.scarp.results.parquet.StoredRow;

/** A study's section and cells as they were stored, ready to be drawn on. */
final class StoredSection {
  /** The properties that can have a stored field. */
  static final List<Property> PROPERTIES =
      Arrays.stream(Property.values()).filter(property -> !property.isStiffness()).toList();

  /** A section more than this many times as wide as it is thick needs the width of the page. */
  private static final double WIDE = 4;

  private final Site site;
  private final Section section;
  private final List<String> soils;
  private final List<Raster.Cell> cells = new ArrayList<>();
  private final List<Point> centres = new ArrayList<>();
  private final double[] areas;
  private final Map<Property, double[]> means = new EnumMap<>(Property.class);
  private final List<Point> measurements = new ArrayList<>();
  private final SectionLayout full;
  private final SectionLayout panel;

  private StoredSection(StoredStudy stored, Site site) throws IOException {

    this.site = site;
    section = site.section().withSeismic(0);
    soils = section.soils().stream().map(Soil::name).toList();
    int count = stored.summary().atMeans().cells().orElse(0);
    List<double[]> values = new ArrayList<>();
    List<String> columns =
        new ArrayList<>(List.of("cell", "soil", "x", "y", "corner_x", "corner_y"));
    List<String> numbers = new ArrayList<>(List.of("area"));
    PROPERTIES.forEach(property -> numbers.add("mean_" + property.key()));
    columns.addAll(numbers);
    new RowReader(stored.folder(), "cells", columns)
        .inOrderOf("cell", row -> values.add(add(row, numbers)));
    if (cells.isEmpty()
        || cells.size() != count
        || cells.stream().anyMatch(cell -> cell.soil() < 0)) {
      throw stored.incomplete("cells");
    }
    areas = column(values, 0);
    PROPERTIES.forEach(each -> means.put(each, column(values, 1 + PROPERTIES.indexOf(each))));
    stored
        .rows("measurements", "x", "y")
        .forEach(row -> measurements.add(new Point(row.real("x"), row.real("y"))));
    full = new SectionLayout(section, cells, Page.FULL, 210);
    panel =
        panels() == Page.Panels.PAIRED
            ? new SectionLayout(section, cells, Page.HALF, 170)
            : new SectionLayout(section, cells, Page.FULL, 115);
  }

  /** Empty for a model without a section. */
  static Optional<StoredSection> read(StoredStudy stored) throws IOException {
    Optional<Site> site = stored.site();
    return site.isPresent() ? Optional.of(new StoredSection(stored, site.get())) : Optional.empty();
  }

  private double[] add(StoredRow row, List<String> numbers) {
    cells.add(
        new Raster.Cell(
            row.reals("corner_x").orElseThrow(),
            row.reals("corner_y").orElseThrow(),
            soils.indexOf(row.text("soil"))));
    centres.add(new Point(row.real("x"), row.real("y")));
    double[] values = new double[numbers.size()];
    Arrays.setAll(values, k -> row.real(numbers.get(k)));
    return values;
  }

  private static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  List<String> soils() {
    return soils;
  }

  List<Raster.Cell> cells() {
    return cells;
  }

  Point centre(int cell) {
    return centres.get(cell);
  }

  double area(int cell) {
    return areas[cell];
  }

  double[] mean(Property property) {
    return Objects.requireNonNull(means.get(property));
  }

  List<Point> measurements() {
    return measurements;
  }

  /** Within a tenth of the section's thickness. */
  boolean isMeasuredNear(int cell) {
    return measurements.stream()
        .anyMatch(point -> point.distanceTo(centre(cell)) < section.thickness() / 10);
  }

  Site site() {
    return site;
  }

  Quantity quantity(int soil, Property property) {
    return site.materials().get(soil).get(property);
  }

  SectionView view(String title) {
    return full.view(title);
  }

  /** One of several pictures in a figure. */
  SectionView panel(String title) {
    return panel.view(title);
  }

  Page.Panels panels() {
    return section.width() <= WIDE * section.thickness() ? Page.Panels.PAIRED : Page.Panels.STACKED;
  }

  /** These values by cell, with NaN in the soils that do not have the property. */
  double[] within(Property property, double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(
            cell ->
                site.materials().get(cells.get(cell).soil()).has(property)
                    ? values[cell]
                    : Double.NaN)
        .toArray();
  }
}
