package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Flow;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Side;
import org.scarp.ground.Soil;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Thinning;
import org.scarp.ground.Water;
import org.scarp.model.key.Keyword;
import org.scarp.model.site.Units;

/** Puts one calculation together as the keys of a study. */
final class StixImport {
  /** As many as a study may have. */
  static final int MOST_SOILS = 50;

  private final Calculation calculation;
  private final Parameter.Values values;
  private final Caveats caveats = new Caveats();
  private final SharedDraws correlations = new SharedDraws();
  private final Stages stages;
  private final List<Stages.Earlier> earlier;
  private final Section section;
  private final Flow flow;

  StixImport(Calculation calculation) {
    this.calculation = calculation;
    StageLoads.requireCarried(calculation.last());
    values = Parameter.Values.of(calculation.settings());
    stages = new Stages(calculation, values, correlations, caveats);
    earlier = stages.earlier();
    section = stages.today().section();
    if (Stream.concat(Stream.of(section), earlier.stream().map(each -> each.state().section()))
            .flatMap(each -> Stream.ofNullable(each.water()))
            .map(Water::unitWeight)
            .distinct()
            .count()
        > 1) {
      caveats.warn(
          "The stages have different unit weights of water. Here that of the last holds in all.");
    }
    flow =
        stages.today().fills().stream().anyMatch(fill -> fill.soil().needsDavis())
            ? Flow.DAVIS
            : Flow.ASSOCIATED;
  }

  /**
   * @param heading the sentences of the comment at the top
   */
  ImportedStudy study(String name, List<String> heading, StixFile.Surface surface) {
    SlipKeys slip = new SlipKeys(calculation, section.ground(), surface, caveats);
    List<Map<String, Object>> soils =
        IntStream.range(0, section.soils().size()).mapToObj(this::soil).toList();
    StixSoil.correlateGroups(calculation.last().documents(), correlations);
    Map<String, Object> variables = correlations.variablesOf(soils);
    Map<String, Object> model = model(slip);
    Map<String, Object> study = StudyText.keys("name", name, "units", "si");
    putIfAny(study, "caveats", caveats.warnings());
    study.put("model", model);
    if (values == Parameter.Values.PROBABILISTIC) {
      study.put("analysis", Map.of("method", "guided"));
    }
    if (!variables.isEmpty()) {
      study.put("variables", variables);
    }
    study.put("soils", soils);
    putWater(study);
    putIfAny(study, "loads", loads(section));
    double quake = StageLoads.earthquake(calculation.last());
    if (quake > 0) {
      study.put("seismic", Map.of("horizontal", quake));
    }
    study.put("section", outline(slip.side()));
    putIfAny(
        study, "stages", needsStages() ? earlier.stream().map(this::stage).toList() : List.of());
    StudyText text = new StudyText(correlations::written);
    Stream.concat(heading.stream(), caveats.notes().stream()).forEach(text::comment);
    text.document(study);
    return new ImportedStudy(text.toString(), caveats.warnings(), caveats.notes());
  }

  private static void putIfAny(Map<String, Object> keys, String key, List<?> items) {
    if (!items.isEmpty()) {
      keys.put(key, items);
    }
  }

  private Map<String, Object> model(SlipKeys slip) {
    Item settings = calculation.settings();
    Map<String, Object> model =
        StudyText.keys("kind", Objects.requireNonNull(slip.model().get("kind")));
    if (flow == Flow.DAVIS) {
      model.put("flow", "davis");
    }
    if (values == Parameter.Values.PROBABILISTIC) {
      Item mean = settings.get("ModelFactorMean");
      model.put(
          "factor",
          values.of(
              "model factor",
              "",
              mean.number(),
              settings.get("ModelFactorStandardDeviation").number(),
              mean));
    }
    model.putAll(slip.model());
    double least = settings.get("MinimumEffectiveStress").numberOr(0);
    if (least != 0) {
      caveats.warn(
          "The file's minimum effective stress of "
              + Point.format(least)
              + " is not carried over; here the effective stress stops at 0.");
    }
    return model;
  }

  private Map<String, Object> outline(Optional<Side> side) {
    Map<String, Object> keys = StudyText.keys("base", section.base());
    side.ifPresent(each -> keys.put("side", Keyword.of(each)));
    if (section.ground().points().size() > Thinning.MOST_DRAWN_POINTS) {
      keys.put("ground_tolerance", 0.0);
    }
    keys.put("rounding", Math.min(Areas.ROUNDING, section.tolerance() / 2));
    keys.put("ground", points(section.ground()));
    return keys;
  }

  private Map<String, Object> soil(int index) {
    StageSection.Fill fill = stages.today().fills().get(index);
    Map<String, Object> keys = shapeAndWeight(stages.today(), index);
    keys.putAll(
        fill.soil().strengthKeys(flow, fill.state().map(YieldState::keys).orElse(Map.of())));
    fill.soil().correlate(correlations);
    for (int stage = 1; stage < earlier.size() && fill.state().isPresent(); stage++) {
      if (earlier.get(stage).indices().contains(fill.state().get().stage())) {
        keys.put("stage", earlier.get(stage).name());
      }
    }
    return keys;
  }

  private static Map<String, Object> shapeAndWeight(StageSection stage, int index) {
    Soil soil = stage.section().soils().get(index);
    Map<String, Object> keys = StudyText.keys("name", soil.name());
    if (soil.extent() instanceof Soil.Below below) {
      keys.put("top", below.top().points());
    } else if (soil.extent() instanceof Soil.Inside inside) {
      keys.put("polygon", inside.corners());
    }
    keys.putAll(stage.fills().get(index).soil().weightKeys());
    return keys;
  }

  /** The daily water alone serves where nothing else has changed. */
  private boolean needsStages() {
    return earlier.size() > 1
        || earlier.stream()
            .anyMatch(
                each ->
                    !stages.hadTodaysGround(each)
                        || (section.water() == null && each.state().section().water() != null));
  }

  private void putWater(Map<String, Object> study) {
    Water water = section.water();
    if (water == null) {
      return;
    }
    Map<String, Object> keys = water(water);
    if (water.unitWeight() != Units.SI.waterWeight()) {
      keys.put("unit_weight", water.unitWeight());
    }
    if (!earlier.isEmpty() && !water.equals(earlier.get(0).state().section().water())) {
      keys.put("daily", water(earlier.get(0).state().section().water()));
    }
    study.put("water", keys);
  }

  /** No water is a line along the base. */
  private Map<String, Object> water(@Nullable Water water) {
    if (water == null) {
      return StudyText.keys(
          "line", List.of(new Point(section.ground().first().x(), section.base())));
    }
    Map<String, Object> keys = StudyText.keys("line", points(water.line()));
    putIfAny(keys, "heads", water.heads().stream().map(StixImport::head).toList());
    return keys;
  }

  private static Map<String, Object> head(Water.Head head) {
    Map<String, Object> keys =
        StudyText.keys("along", points(head.along()), "head", points(head.below()));
    if (!head.above().equals(head.below())) {
      keys.put("head_above", points(head.above()));
    }
    return keys;
  }

  private static List<Point> points(Polyline line) {
    return Areas.straightened(line.points());
  }

  private static List<Map<String, Object>> loads(Section of) {
    List<Map<String, Object>> loads = new ArrayList<>();
    for (Surcharge load : of.loads()) {
      Map<String, Object> degrees = new LinkedHashMap<>();
      IntStream.range(0, of.soils().size())
          .filter(soil -> load.consolidation().get(soil) != 1)
          .forEach(
              soil -> degrees.put(of.soils().get(soil).name(), load.consolidation().get(soil)));
      loads.add(
          StudyText.keys(
              "from",
              load.from(),
              "to",
              load.to(),
              "pressure",
              load.pressure(),
              "consolidation",
              degrees));
    }
    return loads;
  }

  private Map<String, Object> stage(Stages.Earlier each) {
    Section then = each.state().section();
    Map<String, Object> keys = StudyText.keys("name", each.name());
    if (section.water() == null
        || !Objects.equals(then.water(), earlier.get(0).state().section().water())) {
      keys.put("water", water(then.water()));
    }
    putIfAny(keys, "loads", loads(then));
    if (!stages.hadTodaysGround(each)) {
      keys.put(
          "soils",
          IntStream.range(0, then.soils().size())
              .mapToObj(soil -> shapeAndWeight(each.state(), soil))
              .toList());
    }
    if (!each.state().hasSurfaceOf(stages.today())) {
      keys.put("ground", points(then.ground()));
    }
    return keys;
  }
}
