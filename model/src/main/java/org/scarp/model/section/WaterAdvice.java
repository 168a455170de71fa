package org.scarp.model.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Uplift;
import org.scarp.ground.Water;

/** What the heads do to the ground. */
final class WaterAdvice {
  private static final int MOST_STRETCHES = 4;

  private static final int VERTICALS = 1000;
  private static final String BESIDE =
      " has all its points beside the section, and so is level throughout it. Check their x.";

  private WaterAdvice() {}

  static List<String> warnings(Section section) {
    Water water = section.water();
    if (water == null) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    if (isBeside(water.line(), section.ground())) {
      warnings.add("water.line" + BESIDE);
    }
    for (int head = 0; head < water.heads().size(); head++) {
      String key = "water.heads[" + head + "]";
      doubt(water.heads().get(head), water, section).ifPresent(text -> warnings.add(key + text));
    }
    Uplift.of(section)
        .filter(uplift -> uplift.factor() < 1)
        .map(WaterAdvice::lifted)
        .ifPresent(warnings::add);
    return warnings;
  }

  /** Each of these slips of the pen can raise the factor of safety. */
  private static Optional<String> doubt(Water.Head head, Water water, Section section) {
    Polyline ground = section.ground();
    if (Stream.of(head.along(), head.above(), head.below())
        .anyMatch(line -> isBeside(line, ground))) {
      return Optional.of(BESIDE);
    }
    double[] holds =
        IntStream.range(0, VERTICALS)
            .mapToDouble(i -> ground.first().x() + section.width() * (i + 0.5) / VERTICALS)
            .filter(
                x -> head.along().levelAt(x) < Math.min(ground.levelAt(x), water.line().levelAt(x)))
            .toArray();
    if (holds.length == 0) {
      return Optional.of(
          " has no effect: its line lies nowhere under both the ground and the water line.");
    }
    if (head.along().highest().y() < section.base() - section.tolerance()) {
      return Optional.of(
          " lies under the base, so its head is reached nowhere in the section. Check along.");
    }
    return Arrays.stream(holds)
            .allMatch(x -> head.below().levelAt(x) < head.along().levelAt(x) - section.relief() / 4)
        ? Optional.of(
            " has its head far below its own line, and so drains the ground. Are along and head swapped?")
        : Optional.empty();
  }

  /** A level line is the same anywhere. */
  private static boolean isBeside(Polyline line, Polyline ground) {
    return line.highest().y() > line.lowest().y()
        && (line.last().x() <= ground.first().x() || line.first().x() >= ground.last().x());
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
