package org.scarp.studyfile.reader;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.scarp.ground.Soil;
import org.scarp.studyfile.yaml.Keys;

/** Reads the name and the extent of each soil of a list, in turn. */
final class SoilShapes {
  static final int MAX_SOILS = 50;

  /** What says where each soil lies. */
  enum Layout {
    /** Its outlines, for slices. */
    SLICED,
    /** Its outlines, for a mesh that Scarp makes. */
    MESHED,
    MESH_FILE
  }

  private final Set<String> names = new HashSet<>();
  private final Supplier<Layout> layout;

  SoilShapes(Supplier<Layout> layout) {
    this.layout = layout;
  }

  Soil read(Keys keys, int index) {
    String name = keys.orElse("name", "soil " + (index + 1)).text();
    if (!names.add(name)) {
      throw keys.refuse("name", "an earlier soil has this name");
    }
    boolean bounded = keys.has("top") || keys.has("polygon");
    if (index == 0) {
      if (bounded) {
        throw keys.refuse(
            keys.has("top") ? "top" : "polygon",
            "the first soil fills the section; only later soils have a top or a polygon");
      }
      return new Soil(name, new Soil.Everywhere());
    }
    if (!bounded && layout.get() == Layout.MESH_FILE) {
      return new Soil(name, new Soil.AsMeshed());
    }
    if (keys.has("top") == keys.has("polygon")) {
      throw keys.refuse("top", "a soil after the first needs either a top or a polygon");
    }
    return new Soil(
        name,
        keys.has("top")
            ? new Soil.Below(Shapes.line(keys.required("top")))
            : new Soil.Inside(Shapes.points(keys.required("polygon"), 3)));
  }
}
