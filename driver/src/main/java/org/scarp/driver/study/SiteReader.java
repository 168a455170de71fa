package org.scarp.driver.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.input.Keys;
import org.scarp.driver.input.Range;
import org.scarp.driver.input.Value;
import org.scarp.fem.mesh.MappedMesher;
import org.scarp.ground.Face;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.ground.Regions;
import org.scarp.ground.Section;
import org.scarp.ground.Side;
import org.scarp.ground.Soil;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

/** Reads the keys that describe the ground: section, soils, water, loads and seismic. */
final class SiteReader {
  private static final int MAX_SOILS = 50;
  private static final int MAX_LOADS = 100;

  private static final List<String> SOIL_KEYS =
      Stream.of(
              Stream.of("name", "top", "polygon"),
              Arrays.stream(Property.values()).map(Property::key),
              Stream.of("cross_correlation"))
          .flatMap(keys -> keys)
          .toList();

  private SiteReader() {}

  static Site read(Keys root) {
    Keys keys = root.required("section").keys("ground", "base", "side");
    Polyline ground = line(keys.required("ground"));
    Value base = keys.required("base");
    double level = base.number(Range.ANY);
    Section bare = base.geometry(() -> Section.of(ground, level));
    Side side = side(keys, ground);

    List<Soil> soils = new ArrayList<>();
    List<Material> materials = new ArrayList<>();
    for (Value item : limited(root.required("soils"), 1, MAX_SOILS)) {
      Keys soil = item.keys(SOIL_KEYS);
      soils.add(soil(soil, soils));
      materials.add(MaterialReader.read(soil));
    }
    Water water = root.optional("water").map(SiteReader::water).orElse(null);
    List<Surcharge> loads =
        root.optional("loads").map(list -> limited(list, 0, MAX_LOADS)).orElse(List.of()).stream()
            .map(load -> load(load, bare))
            .toList();
    double seismic =
        root.optional("seismic")
            .map(value -> value.keys("horizontal").required("horizontal").number(Range.from(0, 1)))
            .orElse(0.0);
    if (bare.relief() == 0
        && seismic == 0
        && loads.stream().allMatch(load -> load.pressure() == 0)) {
      throw keys.refuse("ground", "the ground is level and carries no load, so nothing can slide");
    }
    Section section = new Section(ground, level, soils, water, loads, seismic);
    requirePossible(section, root);
    return new Site(section, side, List.copyOf(materials));
  }

  private static List<Value> limited(Value list, int min, int max) {
    List<Value> items = list.list(min);
    if (items.size() > max) {
      throw list.refuse("the limit is " + max + " items");
    }
    return items;
  }

  private static @Nullable Side side(Keys section, Polyline ground) {
    String word = section.orElse("side", "both").word(List.of("both", "left", "right"));
    if (word.equals("both")) {
      return null;
    }
    Side side = word.equals("left") ? Side.LEFT : Side.RIGHT;
    if (Face.of(ground, side).height() == 0) {
      throw section.refuse("side", "the ground nowhere falls toward the " + word);
    }
    return side;
  }

  private static Soil soil(Keys keys, List<Soil> earlier) {
    String name = keys.orElse("name", "soil " + (earlier.size() + 1)).text();
    if (earlier.stream().anyMatch(soil -> soil.name().equals(name))) {
      throw keys.refuse("name", "an earlier soil has this name");
    }
    boolean bounded = keys.has("top") || keys.has("polygon");
    if (earlier.isEmpty()) {
      if (bounded) {
        throw keys.refuse(
            keys.has("top") ? "top" : "polygon",
            "the first soil fills the section; only later soils have a top or a polygon");
      }
      return new Soil(name, new Soil.Everywhere());
    }
    if (keys.has("top") == keys.has("polygon")) {
      throw keys.refuse("top", "a soil after the first needs either a top or a polygon");
    }
    return new Soil(
        name,
        keys.has("top")
            ? new Soil.Below(line(keys.required("top")))
            : new Soil.Inside(points(keys.required("polygon"), 3)));
  }

  private static void requirePossible(Section section, Keys root) {
    // One soil on ground that is clear of the base is always possible, and JTS is slow to load.
    if (section.soils().size() == 1 && MappedMesher.suits(section)) {
      return;
    }
    try {
      Regions.of(section);
    } catch (GeometryException e) {
      int index = e.soil().orElse(-1);
      String extent =
          index <= 0
              ? ""
              : section.soils().get(index).extent() instanceof Soil.Below ? ".top" : ".polygon";
      throw root.refuse(
          index < 0 ? "section.ground" : "soils[" + index + "]" + extent,
          String.valueOf(e.getMessage()));
    }
  }

  private static Water water(Value value) {
    Keys keys = value.keys("line", "unit_weight");
    return new Water(
        line(keys.required("line")), keys.orElse("unit_weight", 9.81).number(Range.POSITIVE));
  }

  private static Surcharge load(Value value, Section section) {
    Keys keys = value.keys("from", "to", "pressure");
    double from = keys.required("from").number(Range.ANY);
    double to = keys.required("to").number(Range.ANY);
    double pressure = keys.required("pressure").number(Range.NOT_NEGATIVE);
    Surcharge load =
        value.geometry(() -> new Surcharge(Math.min(from, to), Math.max(from, to), pressure));
    Polyline ground = section.ground();
    if (load.to() <= ground.first().x() || load.from() >= ground.last().x()) {
      throw value.refuse(
          "the load lies outside the ground, which runs from "
              + ground.first()
              + " to "
              + ground.last());
    }
    return load;
  }

  static Polyline line(Value value) {
    List<Point> points = points(value, 2);
    return value.geometry(() -> new Polyline(points));
  }

  private static List<Point> points(Value value, int least) {
    return value.list(least).stream().map(SiteReader::point).toList();
  }

  static Point point(Value value) {
    List<Value> pair = value.pair("a point, [x, y]");
    return new Point(pair.get(0).number(Range.ANY), pair.get(1).number(Range.ANY));
  }
}
