package org.scarp.ground;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The water at any outer level, from that at a few. In each vertical, every line and head is linear
 * in the level between them, and beyond.
 *
 * @param known two or more, by rising level, and each with the same number of heads
 */
public record WaterLevels(List<Known> known) {
  /** The water at one level. */
  public record Known(double level, Water water) {}

  public WaterLevels {
    known = List.copyOf(known);
  }

  public double lowest() {
    return known.get(0).level;
  }

  public double highest() {
    return known.get(known.size() - 1).level;
  }

  public Water at(double level) {
    int next = 1;
    while (next < known.size() - 1 && known.get(next).level < level) {
      next++;
    }
    Known from = known.get(next - 1);
    Known to = known.get(next);
    double share = (level - from.level) / (to.level - from.level);
    return new Water(
        from.water.line().toward(to.water.line(), share),
        from.water.unitWeight(),
        IntStream.range(0, from.water.heads().size())
            .mapToObj(i -> between(from.water.heads().get(i), to.water.heads().get(i), share))
            .toList());
  }

  private static Water.Head between(Water.Head from, Water.Head to, double share) {
    return new Water.Head(
        from.along().toward(to.along(), share),
        from.above().toward(to.above(), share),
        from.below().toward(to.below(), share));
  }
}
