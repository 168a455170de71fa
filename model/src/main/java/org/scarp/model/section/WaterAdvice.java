package org.scarp.model.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Uplift;
import org.scarp.ground.Water;

/** What the heads do to the ground. */
final class WaterAdvice {
  private static final int MOST_STRETCHES = 4;

  private WaterAdvice() {}

  static List<String> warnings(Section section) {
    Water water = section.water();
    if (water == null) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    for (int head = 0; head < water.heads().size(); head++) {
      if (!holdsAnywhere(water.heads().get(head), water, section.ground())) {
        warnings.add(
            "water.heads["
                + head
                + "] has no effect: its line lies nowhere under both the ground and the water line.");
      }
    }
    Uplift.of(section)
        .filter(uplift -> uplift.factor() < 1)
        .map(WaterAdvice::lifted)
        .ifPresent(warnings::add);
    return warnings;
  }

  private static boolean holdsAnywhere(Water.Head head, Water water, Polyline ground) {
    return Stream.of(ground, water.line(), head.along())
        .flatMap(line -> line.across(ground).stream())
        .map(Point::x)
        .anyMatch(
            x -> head.along().levelAt(x) < Math.min(ground.levelAt(x), water.line().levelAt(x)));
  }

  private static String lifted(Uplift uplift) {
    List<List<Point>> stretches = uplift.lifted();
    String where =
        stretches.size() > MOST_STRETCHES
            ? "in "
                + stretches.size()
                + " stretches "
                + span(stretches.get(0), stretches.get(stretches.size() - 1))
            : stretches.stream().map(each -> span(each, each)).collect(Collectors.joining(" and "));
    return String.format(
        Locale.ROOT,
        "The water lifts the ground %s. The uplift factor is least, %.2f, at x = %.1f and level %.1f. The effective stress there is taken as zero.",
        where,
        uplift.factor(),
        uplift.at().x(),
        uplift.at().y());
  }

  private static String span(List<Point> first, List<Point> last) {
    return String.format(
        Locale.ROOT, "from x = %.1f to %.1f", first.get(0).x(), last.get(last.size() - 1).x());
  }
}
