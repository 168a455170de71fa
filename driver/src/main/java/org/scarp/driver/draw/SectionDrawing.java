package org.scarp.driver.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.scarp.driver.model.SectionSetup;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

/**
 * The section with its soils, water and loads, the mesh or cells, and the sliding body at mean
 * values; true to scale.
 */
public final class SectionDrawing {
  private static final int WIDTH = 1100;
  private static final int LEFT = 80;
  private static final int TOP = 95;
  private static final int MAX_PLOT_HEIGHT = 560;
  private static final int LEGEND_COLUMN = 245;

  /** Pale tints that stay apart under the common kinds of colour blindness. */
  private static final List<String> SOIL_COLOURS =
      List.of("#eedd88", "#bbcc99", "#dddddd", "#ffccbb", "#aaddcc", "#ccbbdd", "#c9b28f");

  private static final String WATER =
      "fill=\"none\" stroke=\"#0066bb\" stroke-width=\"2\" stroke-dasharray=\"8 4\"";
  static final String BODY = "fill=\"#cc3311\" fill-opacity=\"0.35\"";
  static final String INK = "fill=\"none\" stroke=\"#222\"";
  private static final String CENTRED = "text-anchor=\"middle\"";

  private final Svg svg = new Svg();
  private final SectionSetup setup;
  private final Section section;

  private final double scale;
  private final double topLevel;

  private SectionDrawing(SectionSetup setup) {
    this.setup = setup;
    section = setup.section();

    topLevel =
        Math.max(
            section.ground().highest().y(),
            waterLine().stream().mapToDouble(Point::y).max().orElse(section.base()));
    scale =
        Math.min(
            (WIDTH - LEFT - 40) / section.width(), MAX_PLOT_HEIGHT / (topLevel - section.base()));
  }

  public static String of(SectionSetup setup) {
    return new SectionDrawing(setup).draw();
  }

  private String draw() {
    BodyDrawing body = BodyDrawing.of(setup);
    svg.text(LEFT, 26, setup.study().name(), "font-size=\"17\" font-weight=\"bold\"");
    String seismic =
        section.seismic() == 0
            ? ""
            : "; seismic force "
                + Point.format(Math.abs(section.seismic()))
                + " g to the "
                + (section.seismic() < 0 ? "left" : "right");
    svg.text(
        LEFT,
        46,
        String.format(
            Locale.ROOT,
            "Factor of safety %.3f at mean values; %s%s",
            setup.atMeans().value(),
            body.caption(),
            seismic),
        "");
    for (int soil = 0; soil < section.soils().size(); soil++) {
      svg.path(
          body.outlines(soil).stream().map(this::pixels).toList(),
          true,
          fill(soil) + " stroke=\"#777\" stroke-width=\"0.3\"");
    }
    body.draw(svg, this::pixel);
    svg.path(List.of(pixels(section.ground().points())), false, INK + " stroke-width=\"1.5\"");
    svg.path(section.water() == null ? List.of() : List.of(pixels(waterLine())), false, WATER);
    section.loads().forEach(this::drawLoad);
    double bottom = pixel(new Point(0, section.base())).y();
    drawAxes(bottom);
    return svg.document(WIDTH, drawLegend(bottom + 66));
  }

  private static String fill(int soil) {
    return "fill=\"" + SOIL_COLOURS.get(soil % SOIL_COLOURS.size()) + "\"";
  }

  private Point pixel(Point point) {
    return new Point(
        LEFT + scale * (point.x() - section.ground().first().x()),
        TOP + scale * (topLevel - point.y()));
  }

  private List<Point> pixels(List<Point> points) {
    return points.stream().map(this::pixel).toList();
  }

  private List<Point> waterLine() {
    Water water = section.water();
    if (water == null) {
      return List.of();
    }
    double left = section.ground().first().x();
    double right = section.ground().last().x();
    List<Point> line = new ArrayList<>(List.of(new Point(left, water.line().levelAt(left))));
    water.line().points().stream()
        .filter(point -> left < point.x() && point.x() < right)
        .forEach(line::add);
    line.add(new Point(right, water.line().levelAt(right)));
    return line.stream()
        .map(point -> new Point(point.x(), Math.max(section.base(), point.y())))
        .toList();
  }

  private void drawLoad(Surcharge load) {
    double from = Math.max(load.from(), section.ground().first().x());
    double to = Math.min(load.to(), section.ground().last().x());
    int gaps = (int) Math.max(1, scale * (to - from) / 14);
    List<List<Point>> arrows = new ArrayList<>();
    for (int i = 0; i <= gaps; i++) {
      Point foot = onGround(from + (to - from) * i / gaps);
      arrows.addAll(Svg.arrow(new Point(foot.x(), foot.y() - 18), 0, 18));
    }
    svg.path(arrows, false, INK);
    Point middle = onGround((from + to) / 2);
    svg.text(middle.x(), middle.y() - 23, "load " + Point.format(load.pressure()), CENTRED);
  }

  private Point onGround(double x) {
    return pixel(new Point(x, section.ground().levelAt(x)));
  }

  private void drawAxes(double bottom) {
    double right = LEFT + scale * section.width();
    List<List<Point>> lines = new ArrayList<>();
    lines.add(List.of(new Point(LEFT, TOP), new Point(LEFT, bottom), new Point(right, bottom)));
    for (double x : ticks(section.ground().first().x(), section.ground().last().x(), 70)) {
      double at = pixel(new Point(x, 0)).x();
      lines.add(List.of(new Point(at, bottom), new Point(at, bottom + 5)));
      svg.text(at, bottom + 19, Point.format(x), CENTRED);
    }
    for (double y : ticks(section.base(), topLevel, 30)) {
      double at = pixel(new Point(0, y)).y();
      lines.add(List.of(new Point(LEFT - 5, at), new Point(LEFT, at)));
      svg.text(LEFT - 8, at + 4, Point.format(y), "text-anchor=\"end\"");
    }
    svg.path(lines, false, INK);
    svg.text((LEFT + right) / 2, bottom + 37, "x", CENTRED);
    svg.text(-(TOP + bottom) / 2, 20, "level", CENTRED + " transform=\"rotate(-90)\"");
  }

  /** Round values at least this many pixels apart. */
  private double[] ticks(double from, double to, int pixels) {
    double least = pixels / scale;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(k -> k * decade)
            .filter(each -> each >= least)
            .findFirst()
            .orElse(least);
    return LongStream.rangeClosed(
            (long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
        .mapToDouble(k -> (double) k * step)
        .toArray();
  }

  /** Returns the height of the whole drawing. */
  private int drawLegend(double top) {
    List<Map.Entry<String, String>> entries = new ArrayList<>();
    IntStream.range(0, section.soils().size())
        .forEach(
            soil ->
                entries.add(
                    Map.entry(section.soils().get(soil).name(), fill(soil) + " stroke=\"#777\"")));
    entries.add(Map.entry("sliding body and its motion", BODY));
    if (section.water() != null) {
      entries.add(Map.entry("piezometric line", WATER));
    }
    for (int i = 0; i < entries.size(); i++) {
      int row = i / 4;
      double x = LEFT + LEGEND_COLUMN * (i % 4);
      double y = top + 22 * row;
      boolean line = entries.get(i).getValue().equals(WATER);
      if (line) {
        svg.path(List.of(List.of(new Point(x, y - 4), new Point(x + 20, y - 4))), false, WATER);
      } else {
        // The body is translucent, so it gets a soil to lie on.
        svg.rectangle(x, y - 11, 20, 14, fill(0));
        svg.rectangle(x, y - 11, 20, 14, entries.get(i).getValue());
      }
      svg.text(x + 26, y, entries.get(i).getKey(), "");
    }
    return (int) top + 22 * ((entries.size() + 3) / 4);
  }
}
