package org.scarp.report.draw;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Water;

/** Where a section lies in pictures of one width. It is true to scale, unless its axis says not. */
public final class SectionLayout {
  /** A section that would be flatter than this is stretched upward, by a whole factor. */
  private static final int LEAST_HEIGHT = 60;

  private final Section section;
  private final List<Raster.Cell> cells;
  private final int width;
  private final PlotArea frame;
  private @Nullable Raster raster;
  private byte @Nullable [] soils;

  /** The cells are needed for maps only. */
  public SectionLayout(Section section, List<Raster.Cell> cells, int width, int mostHeight) {
    this.section = section;
    this.cells = cells;
    this.width = width;
    double top = section.ground().highest().y();
    for (Point point :
        Stream.concat(waterLine().stream(), heads().stream().flatMap(List::stream)).toList()) {
      top = Math.max(top, point.y());
    }
    double thickness = top - section.base();
    Axis x = Axis.exactly("x", section.ground().first().x(), section.ground().last().x());
    double margin = PlotArea.margin(Axis.exactly("", section.base(), top));
    double room = width - margin - Math.max(10, x.textWidth() / 2);
    double scale = Math.min(room / section.width(), mostHeight / thickness);
    long stretch = (long) Math.ceil(LEAST_HEIGHT / (scale * thickness));
    frame =
        new PlotArea(
            x,
            Axis.exactly(stretch == 1 ? "level" : "level (× " + stretch + ")", section.base(), top),
            margin + (room - scale * section.width()) / 2,
            section.loads().isEmpty() ? 22 : 46,
            scale * section.width(),
            scale * thickness * (double) stretch);
  }

  /** Starts a picture. */
  public SectionView view(String title) {
    return new SectionView(this, title);
  }

  Section section() {
    return section;
  }

  int width() {
    return width;
  }

  PlotArea frame() {
    return frame;
  }

  Raster raster() {
    if (raster == null) {
      raster = new Raster(frame, cells);
    }
    return raster;
  }

  byte[] soils() {
    if (soils == null) {
      soils = raster().ofSoils();
    }
    return soils;
  }

  /** As far as it lies over the section; empty if that is dry. */
  List<Point> waterLine() {
    Water water = section.water();
    return water == null ? List.of() : water.line().across(section.ground());
  }

  /** The levels to which the water would rise from under each line with a head. */
  List<List<Point>> heads() {
    return linesOfHeads(Water.Head::below);
  }

  List<List<Point>> linesOfHeads(Function<Water.Head, Polyline> line) {
    Water water = section.water();
    return water == null
        ? List.of()
        : water.heads().stream()
            .map(line)
            .filter(each -> !each.equals(water.line()))
            .map(each -> each.across(section.ground()))
            .toList();
  }
}
