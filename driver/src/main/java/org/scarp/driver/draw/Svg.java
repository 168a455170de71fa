package org.scarp.driver.draw;

import java.util.List;
import java.util.stream.Collectors;
import org.scarp.ground.Point;

/** An SVG document in the making. Coordinates are pixels from the top left. */
public final class Svg {
  /** Marks a file as Scarp's own, and so safe to draw over. */
  public static final String SIGNATURE = "class=\"scarp-drawing\"";

  private final StringBuilder body = new StringBuilder();

  /** Separate lines or outlines with one style, which is trusted text. */
  void path(List<List<Point>> lines, boolean closed, String style) {
    if (lines.isEmpty()) {
      return;
    }
    body.append("<path ").append(style).append(" d=\"");
    for (List<Point> line : lines) {
      body.append(
          line.stream()
              .map(point -> number(point.x()) + " " + number(point.y()))
              .collect(Collectors.joining("L", "M", closed ? "Z" : "")));
    }
    body.append("\"/>\n");
  }

  void rectangle(double x, double y, double width, double height, String style) {
    path(
        List.of(
            List.of(
                new Point(x, y),
                new Point(x + width, y),
                new Point(x + width, y + height),
                new Point(x, y + height))),
        true,
        style);
  }

  /** The words may be a user's; they stay text. */
  void text(double x, double y, String words, String style) {
    String escaped =
        words
            .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    body.append("<text x=\"")
        .append(number(x))
        .append("\" y=\"")
        .append(number(y))
        .append("\" ")
        .append(style)
        .append('>')
        .append(escaped)
        .append("</text>\n");
  }

  static List<List<Point>> arrow(Point from, double dx, double dy) {
    Point tip = new Point(from.x() + dx, from.y() + dy);
    double head = Math.min(0.5, 4 / Math.hypot(dx, dy));
    return List.of(
        List.of(from, tip),
        List.of(
            new Point(tip.x() - head * (dx + dy / 2), tip.y() - head * (dy - dx / 2)),
            tip,
            new Point(tip.x() - head * (dx - dy / 2), tip.y() - head * (dy + dx / 2))));
  }

  private static String number(double pixels) {
    return Double.toString(Math.rint(10 * pixels) / 10);
  }

  String document(int width, int height) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" %s width="%s" height="%s" viewBox="0 0 %2$s %3$s" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="white"/>
        %s</svg>
        """
        .formatted(SIGNATURE, Integer.toString(width), Integer.toString(height), body);
  }
}
