package org.scarp.report.draw;

import java.util.Collections;
import java.util.List;
import org.scarp.ground.Point;

/** Shares as level bars, each with its name before it and its percentage after. */
public final class Bars {
  private static final int ROW = 20;
  private static final int MOST_LETTERS = 48;

  private Bars() {}

  public static String of(int width, List<String> names, List<Double> shares) {
    List<String> labels = names.stream().map(Bars::brief).toList();
    double left = 10 + Svg.LETTER * labels.stream().mapToInt(String::length).max().orElse(0);
    double scale = (width - left - 50) / Collections.max(shares);
    Svg svg = new Svg();
    for (int i = 0; i < labels.size(); i++) {
      double top = 4 + (double) ROW * i;
      double right = left + Math.max(0.5, scale * shares.get(i));
      svg.text(left - 6, top + 11, labels.get(i), Svg.RIGHT);
      svg.path(
          List.of(
              List.of(
                  new Point(left, top),
                  new Point(right, top),
                  new Point(right, top + 14),
                  new Point(left, top + 14))),
          Pen.fill(Pen.BLUE));
      svg.text(right + 22, top + 11, Words.percent(shares.get(i)), Svg.CENTRED);
    }
    return svg.document(width, ROW * labels.size() + 6);
  }

  /** The end of a key tells more than its start. */
  private static String brief(String name) {
    int[] letters = name.codePoints().toArray();
    return letters.length <= MOST_LETTERS
        ? name
        : "…" + new String(letters, letters.length - MOST_LETTERS + 1, MOST_LETTERS - 1);
  }
}
