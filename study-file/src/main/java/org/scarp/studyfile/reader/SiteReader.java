package org.scarp.studyfile.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Side;
import org.scarp.ground.Soil;
import org.scarp.ground.Surcharge;
import org.scarp.model.key.Range;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Exposure;
import org.scarp.model.site.Material;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.Remarks;
import org.scarp.model.site.Site;
import org.scarp.model.site.Units;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the keys that describe the ground: section, soils, variables, water and loads. */
final class SiteReader {
  private static final int MAX_CAVEATS = 200;
  private static final List<String> SOIL_KEYS =
      Stream.of(List.of("name", "top", "polygon"), MaterialReader.KEYS, List.of("stage"))
          .flatMap(List::stream)
          .toList();

  private SiteReader() {}

  /** The site still lacks its history, since a mesh file may have to say where its soils lie. */
  static HistoryReader read(Keys root, Edition edition, Supplier<SoilShapes.Layout> layout) {
    Supplier<Optional<Units>> units =
        root.attempt(() -> root.optional("units").map(value -> value.choice(Units.class)));
    Supplier<Keys> keys =
        root.attempt(
            () ->
                root.required("section")
                    .keys("ground", "ground_tolerance", "rounding", "base", "side"));
    Supplier<Section> bare = root.attempt(() -> bare(keys.get()));
    Supplier<Optional<Side>> side = root.attempt(() -> side(keys.get()));
    Supplier<SharedVariables> variables = root.attempt(() -> new SharedVariables(root, edition));
    Remarks.Builder remarks = new Remarks.Builder();
    ActionReader actions = new ActionReader(variables, remarks);
    Supplier<Optional<WaterReader.Waters>> water =
        root.attempt(
            () ->
                root.optional("water")
                    .map(value -> WaterReader.read(value, units.get().orElse(Units.SI), actions)));
    Supplier<Double> seismic = root.attempt(() -> actions.seismic(root));

    SoilShapes shapes = new SoilShapes(layout);
    List<Supplier<Keys>> soilKeys = new ArrayList<>();
    List<Supplier<Soil>> soils = new ArrayList<>();
    List<Supplier<Material>> materials = new ArrayList<>();
    Supplier<List<Soil>> all =
        root.attempt(
            () -> {
              for (Value item : root.required("soils").limitedTo(SoilShapes.MAX_SOILS).list(1)) {
                int index = soils.size();
                Supplier<Keys> soil = item.attempt(() -> item.keys(SOIL_KEYS));
                soilKeys.add(soil);
                soils.add(item.attempt(() -> shapes.read(soil.get(), index)));
                materials.add(
                    item.attempt(
                        () ->
                            MaterialReader.read(
                                soil.get(), new SoilProperties(index, variables, edition))));
              }
              return soils.stream().map(Supplier::get).toList();
            });
    Supplier<List<Surcharge>> loads =
        root.attempt(
            () -> LoadsReader.read(root, () -> bare.get().ground(), all, actions::pressure));
    Section section =
        new Section(
            bare.get().ground(),
            bare.get().base(),
            all.get(),
            water.get().map(WaterReader.Waters::today).orElse(null),
            loads.get(),
            seismic.get());
    if (section.relief() == 0
        && section.seismic() == 0
        && section.loads().stream().allMatch(load -> load.pressure() == 0)) {
      throw keys.get()
          .refuse("ground", "the ground is level and carries no load, so nothing can slide");
    }
    Section stated = section;
    Exposure.Ordeal survived =
        root.optional("survived")
            .map(
                day ->
                    SurvivedReader.read(
                        day,
                        stated,
                        water.get().flatMap(WaterReader.Waters::byLevel),
                        units.get().orElse(Units.SI),
                        actions.under("survived")))
            .orElse(null);
    List<Material> properties = materials.stream().map(Supplier::get).toList();

    root.optional("caveats")
        .ifPresent(list -> list.limitedTo(MAX_CAVEATS).each(0, Value::text).forEach(remarks::warn));
    if (layout.get() != SoilShapes.Layout.MESH_FILE) {
      SectionFit fit = new SectionFit(root, edition, remarks);
      section = fit.thinned(section, keys.get());
      section = fit.rounded(section, keys.get(), layout.get());
      fit.layOut(section, properties);
    }
    keys.get().refuseUnread("with a mesh file");
    Site site =
        new Site(
            section,
            side.get().orElse(null),
            properties,
            variables.get().groups(),
            Quantity.constant(1),
            new Exposure(actions.variables(), actions.actions(), survived),
            List.of(),
            units.get().orElse(null),
            edition,
            remarks.build());
    return new HistoryReader(
        root,
        site,
        soilKeys.stream().map(Supplier::get).toList(),
        water.get().flatMap(WaterReader.Waters::daily));
  }

  private static Section bare(Keys section) {
    Polyline ground = Shapes.line(section.required("ground"));
    Value base = section.required("base");
    double level = base.number(Range.ANY);
    return base.geometry(() -> Section.of(ground, level));
  }

  private static Optional<Side> side(Keys section) {
    String word = section.orElse("side", "both").word(List.of("both", "left", "right"));
    return word.equals("both")
        ? Optional.empty()
        : Optional.of(word.equals("left") ? Side.LEFT : Side.RIGHT);
  }
}
