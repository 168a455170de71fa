package org.scarp.report.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Uplift;
import org.scarp.ground.Water;

/**
 * One picture of a section: what is drawn on it, in order, and then its ground line, water, loads
 * and axes. Points are in the section's coordinates.
 */
public final class SectionView {
  private static final Pen WATER = Pen.line(Pen.BLUE, 1.5).inDashes();
  private static final Pen HEAD = Pen.line(Pen.GREEN, 1.5).inDashes();
  private static final Pen HEAD_HOLDS = Pen.line(Pen.GREEN, 1.1);
  private static final Pen LIFTED = Pen.line(0x882288, 4);
  private static final Pen THIN = Pen.line(Pen.INK, 0.8);

  private final Svg svg = new Svg();
  private final Legend legend = new Legend();
  private final SectionLayout layout;
  private final Section section;
  private final PlotArea frame;
  private @Nullable ColourScale bar;
  private @Nullable String note;

  SectionView(SectionLayout layout, String title) {
    this.layout = layout;
    section = layout.section();
    frame = layout.frame();
    svg.text(PlotArea.margin(frame.y()), 13, title, Svg.BOLD);
  }

  public SectionView paintSoils() {
    return image(layout.soils());
  }

  public SectionView paintCells(double[] values, ColourScale scale) {
    return image(layout.raster().ofCells(values, scale));
  }

  /** Paints a value that x and the level give. */
  public SectionView paintPlaces(DoubleBinaryOperator value, ColourScale scale) {
    return image(layout.raster().ofPlaces(value, scale));
  }

  private SectionView image(byte[] png) {
    svg.image(frame.left(), frame.top(), frame.width(), frame.height(), png);
    return this;
  }

  /** Lines, or areas if the pen fills. */
  public void lines(List<List<Point>> lines, Pen pen) {
    svg.path(frame.pixels(lines), pen);
  }

  /** At most one dot to a pixel, since a sounding may have thousands. */
  public void dots(List<Point> points, double radius, Pen pen) {
    Set<Long> taken = new HashSet<>();
    for (Point point : points) {
      Point at = frame.pixel(point);
      boolean inView =
          point.x() >= frame.x().from()
              && point.x() <= frame.x().to()
              && point.y() >= frame.y().from()
              && point.y() <= frame.y().to();
      if (inView && taken.add(square(at, 2 * radius))) {
        svg.dot(at, radius, pen);
      }
    }
  }

  /** The motion of nodes, as one arrow in each square of a grid. */
  public void arrows(double[] x, double[] y, float[] ux, float[] uy, Pen pen) {
    double size = 8 + layout.width() / 60.0;
    double stretch = frame.height() / span(frame.y()) / (frame.width() / span(frame.x()));
    double longest = 0;
    for (int node = 0; node < x.length; node++) {
      longest = Math.max(longest, Math.hypot(ux[node], stretch * uy[node]));
    }
    Set<Long> taken = new HashSet<>();
    List<List<Point>> arrows = new ArrayList<>();
    for (int node = 0; node < x.length; node++) {
      Point at = frame.pixel(new Point(x[node], y[node]));
      double dx = size * ux[node] / longest;
      double dy = -size * stretch * uy[node] / longest;
      if (dx * dx + dy * dy > 9 && taken.add(square(at, size))) {
        arrows.addAll(Svg.arrow(at, dx, dy));
      }
    }
    svg.path(arrows, pen);
  }

  private static double span(Axis axis) {
    return axis.to() - axis.from();
  }

  private static long square(Point pixel, double size) {
    return ((long) (pixel.x() / size) << 32) + (long) (pixel.y() / size);
  }

  public void key(String label, Pen pen) {
    legend.add(label, pen);
  }

  public void dotKey(String label, Pen pen) {
    legend.addDot(label, pen);
  }

  /**
   * Draws the heads and any uplift, and names them in the legend with the soils and the water line.
   */
  public void explainSection() {
    for (int soil = 0; soil < section.soils().size(); soil++) {
      key(
          section.soils().get(soil).name(),
          Pen.fill(ColourScale.ofSoil(soil)).edged(Pen.GREY, 0.6));
    }
    if (section.water() != null) {
      key(section.water().heads().isEmpty() ? "piezometric line" : "water line", WATER);
    }
    if (!layout.heads().isEmpty()) {
      lines(layout.linesOfHeads(Water.Head::along), HEAD_HOLDS);
      lines(layout.heads(), HEAD);
      key("head", HEAD);
      key("where a head holds", HEAD_HOLDS);
    }
    List<List<Point>> lifted = Uplift.of(section).map(Uplift::lifted).orElse(List.of());
    if (!lifted.isEmpty()) {
      lines(lifted, LIFTED);
      key("the water lifts the ground above", LIFTED);
    }
  }

  /** A line of text under everything else. */
  void note(String text) {
    note = text;
  }

  public SectionView colourBar(ColourScale scale) {
    bar = scale;
    return this;
  }

  public String finish() {
    lines(List.of(section.ground().points()), Pen.line(Pen.INK, 1.3));
    lines(section.water() == null ? List.of() : List.of(layout.waterLine()), WATER);
    section.loads().forEach(this::drawLoad);
    frame.drawAxes(svg, PlotArea.Backdrop.NONE);
    double end = frame.end();
    if (bar != null) {
      end = bar.drawBar(svg, frame.left() + frame.width() / 2, end);
    }
    end = legend.draw(svg, PlotArea.margin(frame.y()), layout.width(), end);
    if (note != null) {
      svg.text(PlotArea.margin(frame.y()), end + 14, note, "");
      end += 22;
    }
    return svg.document(layout.width(), (int) end);
  }

  private void drawLoad(Surcharge load) {
    double from = Math.max(load.from(), frame.x().from());
    double to = Math.min(load.to(), frame.x().to());
    int gaps = (int) Math.max(1, (onGround(to).x() - onGround(from).x()) / 10);
    List<List<Point>> arrows = new ArrayList<>();
    for (int i = 0; i <= gaps; i++) {
      Point foot = onGround(from + (to - from) * i / gaps);
      arrows.addAll(Svg.arrow(new Point(foot.x(), foot.y() - 13), 0, 13));
    }
    svg.path(arrows, THIN);
    Point middle = onGround((from + to) / 2);
    svg.text(middle.x(), middle.y() - 17, "load " + Point.format(load.pressure()), Svg.CENTRED);
  }

  private Point onGround(double x) {
    return frame.pixel(new Point(x, section.ground().levelAt(x)));
  }
}
