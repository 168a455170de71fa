package org.scarp.lem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Laws;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.ground.Soil;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.method.Method;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.search.Answer;
import org.scarp.lem.search.CircleGrid;
import org.scarp.lem.search.FreshSearch;
import org.scarp.lem.search.GivenSurface;
import org.scarp.lem.search.Limits;
import org.scarp.lem.search.Search;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.Slicer;

/** A section with c, φ, γ and ru for each soil. */
public record Slope(Section section, List<double[]> soils) {
  public static final Slope ACADS_1A =
      of(Polyline.of(20, 25, 30, 25, 50, 35, 70, 35), 20, 3, 19.6, 20);
  public static final Slope ACADS_1C =
      of(ACADS_1A.section.ground(), 20, 0, 38, 19.5)
          .over(Polyline.of(20, 25, 30, 25, 50, 29, 54, 31, 70, 31), 5.3, 23, 19.5)
          .over(Polyline.of(20, 25, 30, 25, 40, 27, 52, 24, 70, 24), 7.2, 20, 19.5);
  public static final Slope FREDLUND_KRAHN =
      of(Polyline.of(0, 60, 60, 60, 140, 20, 180, 20), 0, 600, 20, 120);
  public static final Slope TWO_CLAYS =
      of(Polyline.of(0, 28, 30, 28, 62, 4, 92, 4), 0, 120, 0, 19).over(level(10), 160, 0, 19);

  public static Polyline level(double y) {
    return Polyline.of(0, y, 1, y);
  }

  public static Slope of(Polyline ground, double base, double c, double phi, double gamma) {
    return new Slope(Section.of(ground, base), List.of(new double[] {c, phi, gamma, 0}));
  }

  public Slope over(Polyline top, double c, double phi, double gamma) {
    return with(new Soil.Below(top), c, phi, gamma);
  }

  public Slope with(Soil.Extent extent, double c, double phi, double gamma) {
    List<Soil> shapes = new ArrayList<>(section.soils());
    shapes.add(new Soil("soil " + shapes.size(), extent));
    return new Slope(
        rebuilt(shapes, section.water(), section.loads(), section.seismic()),
        Stream.concat(soils.stream(), Stream.of(new double[] {c, phi, gamma, 0})).toList());
  }

  public Slope water(Polyline line, double unitWeight) {
    Water water = new Water(line, unitWeight);
    return new Slope(rebuilt(section.soils(), water, section.loads(), section.seismic()), soils);
  }

  public Slope load(double from, double to, double pressure) {
    List<Surcharge> loads = List.of(new Surcharge(from, to, pressure));
    return new Slope(rebuilt(section.soils(), section.water(), loads, section.seismic()), soils);
  }

  public Slope seismic(double k) {
    return new Slope(rebuilt(section.soils(), section.water(), section.loads(), k), soils);
  }

  public Slope ru(double ru) {
    return new Slope(
        section, soils.stream().map(soil -> new double[] {soil[0], soil[1], soil[2], ru}).toList());
  }

  private Section rebuilt(List<Soil> shapes, Water water, List<Surcharge> loads, double seismic) {
    return new Section(section.ground(), section.base(), shapes, water, loads, seismic);
  }

  /** With x turned into {@code shift − x}. Soils must be given by their tops. */
  public Slope mirrored(double shift) {
    UnaryOperator<Polyline> turn =
        line ->
            new Polyline(line.points().stream().map(p -> new Point(shift - p.x(), p.y())).toList());
    Water water = section.water();
    return new Slope(
        new Section(
            turn.apply(section.ground()),
            section.base(),
            section.soils().stream()
                .map(
                    soil ->
                        soil.extent() instanceof Soil.Below below
                            ? new Soil(soil.name(), new Soil.Below(turn.apply(below.top())))
                            : soil)
                .toList(),
            water == null ? null : new Water(turn.apply(water.line()), water.unitWeight()),
            section.loads().stream()
                .map(load -> new Surcharge(shift - load.to(), shift - load.from(), load.pressure()))
                .toList(),
            -section.seismic()),
        soils);
  }

  public Slicer slicer() {
    return new Slicer(coarseCells(), Slicer.DEFAULT_SLICES);
  }

  public DefiniteSlope values(Cells cells) {
    List<Property> given =
        List.of(Property.COHESION, Property.FRICTION_ANGLE, Property.UNIT_WEIGHT, Property.RU);
    return new DefiniteSlope(
        section,
        CellValues.of(
            property ->
                cells.byCell(
                    soils.stream()
                        .mapToDouble(
                            soil -> given.contains(property) ? soil[given.indexOf(property)] : 0)
                        .toArray())),
        Laws.ASSOCIATED);
  }

  public static DefiniteSlope varied(DefiniteSlope slope, Property property, double[] values) {
    return slope.with(slope.soil().with(property, values));
  }

  public Answer solve(Method method, Search search) {
    Slicer slicer = slicer();
    return new FreshSearch(slicer, Procedure.of(method), search).solve(values(slicer.cells()));
  }

  public Answer search(Method method) {
    return solve(method, CircleGrid.coarse(Limits.NONE));
  }

  public double circle(Method method, double x, double y, double radius) {
    return solve(method, new GivenSurface(Arc.of(section, new Point(x, y), radius), null))
        .factorOfSafety();
  }

  /** The fewest that follow the soil boundaries. */
  public Cells coarseCells() {
    return Cells.of(section, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
  }
}
