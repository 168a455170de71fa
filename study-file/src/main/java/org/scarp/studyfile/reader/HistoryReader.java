package org.scarp.studyfile.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.History;
import org.scarp.ground.Layering;
import org.scarp.ground.MohrCoulomb;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Region;
import org.scarp.ground.Regions;
import org.scarp.ground.Section;
import org.scarp.ground.Shansep;
import org.scarp.ground.Soil;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;
import org.scarp.model.key.Range;
import org.scarp.model.site.Material;
import org.scarp.model.site.Site;
import org.scarp.model.site.Units;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/**
 * Reads the states that the ground has been in: {@code water.daily}, and the list under {@code
 * stages}.
 *
 * @param site as yet without them
 * @param soils the keys of each of its soils
 */
record HistoryReader(Keys root, Site site, List<Keys> soils, Optional<Water> daily) {
  private static final int MAX_STAGES = 20;

  /**
   * The site, staged if anything in it needs that.
   *
   * @param mesh one from a file, which then decides where each soil lies
   */
  Site read(@Nullable Mesh mesh) {
    boolean remembers = IntStream.range(0, soils.size()).anyMatch(this::hasYieldStress);
    if (!remembers && (daily.isPresent() || root.has("stages"))) {
      throw root.refuse(
          root.has("stages") ? "stages" : "water.daily",
          "has no effect, since no soil has shansep; remove it");
    }
    for (int soil = 0; soil < soils.size(); soil++) {
      if (soils.get(soil).has("stage") && !hasYieldStress(soil)) {
        throw soils.get(soil).refuse("stage", "has no effect without shansep; remove it");
      }
    }
    Section section = site.section();
    if (site.materials().stream().allMatch(Material::isPlain)
        && Stream.concat(Stream.of(section), site.exposure().floods(section).stream())
            .allMatch(HistoryReader::isHydrostatic)) {
      return site;
    }
    Layering today = Layering.of(section, Strata.regions(section, mesh), unitWeights());
    List<String> names = new ArrayList<>();
    List<History.State> states =
        root.has("stages")
            ? root.required("stages")
                .limitedTo(MAX_STAGES)
                .each(1, stage -> state(stage, today, names))
            : remembers
                ? List.of(
                    new History.State(
                        new Section(
                            section.ground(),
                            section.base(),
                            section.soils(),
                            usualWater(),
                            List.of(),
                            0),
                        today,
                        daily.isEmpty()))
                : List.of();
    List<Integer> dailyBySoil =
        soils.stream()
            .map(soil -> soil.optional("stage").map(name -> name.among(names, "stage")).orElse(0))
            .toList();
    return warned(site.with(new History(today, states, dailyBySoil)));
  }

  private static boolean isHydrostatic(Section section) {
    return (section.water() == null || section.water().heads().isEmpty())
        && section.loads().stream().allMatch(load -> load.consolidation().isEmpty());
  }

  private boolean hasYieldStress(int soil) {
    return site.materials().get(soil).laws().all().anyMatch(Shansep.class::isInstance);
  }

  private List<Layering.UnitWeights> unitWeights() {
    return site.materials().stream().map(Material::unitWeights).toList();
  }

  private @Nullable Water usualWater() {
    return daily.orElse(site.section().water());
  }

  private History.State state(Value value, Layering today, List<String> names) {
    Keys keys = value.keys("name", "ground", "soils", "water", "loads");
    String name = keys.orElse("name", "stage " + (names.size() + 1)).text();
    if (names.contains(name)) {
      throw keys.refuse("name", "an earlier stage has this name");
    }
    names.add(name);
    Section now = site.section();
    Polyline ground = keys.optional("ground").map(this::ground).orElse(now.ground());
    List<Layering.UnitWeights> weights = new ArrayList<>();
    List<Soil> own = keys.optional("soils").map(list -> soils(list, weights)).orElse(now.soils());
    double waterWeight =
        now.water() != null
            ? now.water().unitWeight()
            : Objects.requireNonNullElse(site.units(), Units.SI).waterWeight();
    Water water =
        keys.optional("water")
            .map(each -> WaterReader.earlier(each, waterWeight))
            .orElse(usualWater());
    List<Surcharge> loads =
        LoadsReader.read(
            keys, () -> ground, () -> own, (pressure, load) -> pressure.number(Range.NOT_NEGATIVE));
    boolean asWetAsToday = daily.isEmpty() && !keys.has("water");
    Section section =
        value.geometry(
            () ->
                new Section(ground, now.base(), own, water, loads, 0).withRounding(now.rounding()));
    if (!keys.has("ground") && !keys.has("soils")) {
      return new History.State(section, today, asWetAsToday);
    }
    if (own.stream().anyMatch(soil -> soil.extent() instanceof Soil.AsMeshed)) {
      throw keys.refuse(
          "soils",
          "this key is required, since the mesh file does not say where the soils lay under this ground");
    }
    List<Region> regions = value.geometry(() -> Regions.ofThosePresent(section));
    return new History.State(
        section,
        Layering.of(section, regions, weights.isEmpty() ? unitWeights() : weights),
        asWetAsToday);
  }

  private Polyline ground(Value value) {
    Polyline ground = Shapes.line(value);
    Polyline today = site.section().ground();
    double apart =
        Math.max(
            Math.abs(ground.first().x() - today.first().x()),
            Math.abs(ground.last().x() - today.last().x()));
    if (apart > site.section().tolerance()) {
      throw value.refuse(
          "must run from x = "
              + Point.format(today.first().x())
              + " to "
              + Point.format(today.last().x())
              + ", as section.ground does");
    }
    return ground;
  }

  private static List<Soil> soils(Value list, List<Layering.UnitWeights> weights) {
    SoilShapes shapes = new SoilShapes(() -> SoilShapes.Layout.SLICED);
    List<Soil> soils = new ArrayList<>();
    for (Value item : list.limitedTo(SoilShapes.MAX_SOILS).list(1)) {
      Keys keys = item.keys("name", "top", "polygon", "unit_weight", "saturated_unit_weight");
      soils.add(shapes.read(keys, soils.size()));
      double dry = keys.required("unit_weight").number(Range.POSITIVE);
      weights.add(
          new Layering.UnitWeights(
              dry,
              keys.optional("saturated_unit_weight")
                  .map(each -> each.number(Range.POSITIVE))
                  .orElse(dry)));
    }
    return soils;
  }

  /** Full consolidation lets a passing load strengthen the soil under it. */
  private static Site warned(Site site) {
    boolean gains =
        site.materials().stream()
            .flatMap(soil -> soil.laws().all())
            .anyMatch(law -> !(law instanceof MohrCoulomb) && !law.isCurved());
    return gains && site.section().loads().stream().anyMatch(load -> load.consolidation().isEmpty())
        ? site.warnedOf(
            "A load states no consolidation, so the soil is taken to have consolidated under it, and to have gained undrained strength. That is unsafe for traffic. State its consolidation, or consolidation: {} to confirm this.")
        : site;
  }
}
