package org.scarp.studyfile.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Borehole;
import org.scarp.ground.Property;
import org.scarp.ground.Region;
import org.scarp.ground.Regions;
import org.scarp.ground.Section;
import org.scarp.model.site.Site;
import org.scarp.model.site.Units;
import org.scarp.studyfile.survey.TargetUnits;

/** Which soil a measurement lies in, and what lies above it. */
final class Strata {
  private final Site site;
  private final List<Region> regions;
  private final Map<Double, Borehole> boreholes = new HashMap<>();

  private Strata(Site site, List<Region> regions) {
    this.site = site;
    this.regions = regions;
  }

  /**
   * @param mesh one from a file, which then decides where each soil lies
   */
  static Strata of(Site site, @Nullable Mesh mesh) {
    return new Strata(site, regions(site.section(), mesh));
  }

  static List<Region> regions(Section section, @Nullable Mesh mesh) {
    return mesh == null
        ? Regions.of(section)
        : IntStream.range(0, mesh.cellCount())
            .mapToObj(cell -> new Region(mesh.soilOfCell(cell), mesh.cellCorners(cell), List.of()))
            .toList();
  }

  private Borehole at(double x) {
    return boreholes.computeIfAbsent(x, each -> Borehole.at(each, site.section(), regions));
  }

  /** Empty outside the section. */
  OptionalInt soilAt(double x, double level) {
    return at(x).soilAt(level, site.section().tolerance());
  }

  /** The total vertical stress under a surface, at mean unit weights. */
  double overburden(double x, double surface, double level) {
    if (!site.properties().contains(Property.SATURATED_UNIT_WEIGHT)) {
      return weight(Property.UNIT_WEIGHT, x, surface, level);
    }
    double water = Math.max(level, Math.min(surface, site.daily(0).waterLevelAt(x)));
    return weight(Property.UNIT_WEIGHT, x, surface, water)
        + weight(Property.SATURATED_UNIT_WEIGHT, x, water, level);
  }

  private double weight(Property unitWeight, double x, double upper, double lower) {
    double ground = site.section().ground().levelAt(x);
    return at(x)
        .weightBetween(
            upper,
            lower,
            (soil, y) -> site.materials().get(soil).get(unitWeight).meanAt(ground, y));
  }

  /** Where the study states none: the heaviest of any real soils weighs from 9 to 30 kN/m³. */
  TargetUnits units() {
    Units stated = site.units();
    if (stated != null) {
      return TargetUnits.of(stated);
    }
    double heaviest =
        site.materials().stream()
            .mapToDouble(material -> material.get(Property.UNIT_WEIGHT).marginal().mean())
            .max()
            .orElseThrow();
    return heaviest >= 9 && heaviest <= 30 ? TargetUnits.PRESUMED_SI : TargetUnits.UNKNOWN;
  }
}
