package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Surcharge;
import org.scarp.model.key.BadInputException;

/** The loads and supports of a stage: those that Scarp has, and those that it must refuse. */
final class StageLoads {
  private StageLoads() {}

  /** Those that press on the ground. */
  static List<Item> uniform(StixStage stage, Polyline ground) {
    return stage.loads().get("UniformLoads").list().stream()
        .filter(load -> load.get("Magnitude").number() != 0 && from(load) < to(load))
        .filter(load -> to(load) > ground.first().x() && from(load) < ground.last().x())
        .toList();
  }

  private static double from(Item load) {
    return Math.min(load.get("Start").number(), load.get("End").number());
  }

  private static double to(Item load) {
    return Math.max(load.get("Start").number(), load.get("End").number());
  }

  /** As a share; 1 for a layer that the load does not list. */
  static double degree(Item load, String layer) {
    return load.get("Consolidations").list().stream()
        .filter(each -> each.get("LayerId").text().equals(layer))
        .mapToDouble(each -> each.get("Degree").number() / 100)
        .findFirst()
        .orElse(1);
  }

  static Surcharge surcharge(Item load, List<Double> degrees) {
    if (load.get("Magnitude").number() < 0) {
      throw load.get("Magnitude").refuse("Scarp has no load that pulls");
    }
    return new Surcharge(from(load), to(load), load.get("Magnitude").number(), degrees);
  }

  /** For a stage that is calculated, or that the yield stress remembers. */
  static void account(StixStage stage, Caveats caveats) {
    Item loads = stage.loads();
    for (Item load : loads.get("UniformLoads").list()) {
      if (load.get("Spread").numberOr(0) != 0) {
        caveats.warn(
            "The load from x = "
                + Point.format(from(load))
                + " spreads at "
                + Point.format(load.get("Spread").number())
                + " degrees in the file. Here its stress and its excess pore pressure go straight down.");
      }
    }
    for (Item layer : loads.get("LayerLoads").list()) {
      for (Item each : layer.get("Consolidations").list()) {
        if (each.get("Degree").numberOr(100) != 100) {
          throw each.get("Degree")
              .refuse(
                  "Scarp has no excess pore pressure from the weight of a new layer; only 100 can be carried over");
        }
      }
    }
  }

  /** Refuses, all at once, what would change the calculated stage and has no place in a study. */
  static void requireCarried(StixStage stage) {
    List<String> problems = new ArrayList<>();
    BiConsumer<Item, String> lacking =
        (list, words) -> {
          if (!list.list().isEmpty()) {
            problems.addAll(
                list.refuse(
                        "Scarp has no "
                            + words
                            + " yet; remove them in D-Stability to study the rest")
                    .problems());
          }
        };
    lacking.accept(stage.reinforcements().get("Geotextiles"), "geotextiles");
    lacking.accept(stage.reinforcements().get("Nails"), "nails");
    lacking.accept(stage.loads().get("LineLoads"), "line loads");
    lacking.accept(stage.loads().get("Trees"), "trees");
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  /** Its horizontal factor; 0 without one. */
  static double earthquake(StixStage stage) {
    Item quake = stage.loads().get("Earthquake");
    if (!quake.get("IsEnabled").flag()) {
      return 0;
    }
    if (quake.get("VerticalFactor").numberOr(0) != 0
        || quake.get("FreeWaterFactor").numberOr(0) != 0
        || quake.get("Consolidations").list().stream()
            .anyMatch(each -> each.get("Degree").numberOr(100) != 100)) {
      throw quake.refuse(
          "Scarp has only a horizontal factor: none for the vertical or the free water, and no excess pore pressure");
    }
    return Math.abs(quake.get("HorizontalFactor").numberOr(0));
  }
}
