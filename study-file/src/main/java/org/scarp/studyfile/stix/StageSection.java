package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.scarp.ground.History;
import org.scarp.ground.Layering;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Regions;
import org.scarp.ground.Section;
import org.scarp.ground.Soil;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

/**
 * A stage as a section of Scarp's.
 *
 * @param fills by soil of the section
 */
record StageSection(Section section, List<Fill> fills) {
  /**
   * What the ground of one of a study's soils has in common.
   *
   * @param degrees of consolidation, under each of the stage's loads
   */
  record Fill(StixSoil soil, Optional<YieldState> state, List<Double> degrees) {}

  /** Divides a layer by its yield stress. */
  interface Zoning {
    Map<Optional<YieldState>, Geometry> of(StageGround.Layer layer);
  }

  static StageSection of(
      StixStage stage, StageGround ground, Parameter.Values values, Zoning zoning) {
    List<Item> loads = StageLoads.uniform(stage, ground.surface());
    Map<Fill, List<Geometry>> areas = new LinkedHashMap<>();
    for (StageGround.Layer layer : ground.layers()) {
      List<Double> degrees =
          loads.stream().map(load -> StageLoads.degree(load, layer.id())).toList();
      StixSoil soil = new StixSoil(layer.soil(), values);
      zoning
          .of(layer)
          .forEach(
              (state, area) ->
                  areas
                      .computeIfAbsent(new Fill(soil, state, degrees), unused -> new ArrayList<>())
                      .add(area));
    }
    List<Outlines.Outlined<Fill>> outlined = Outlines.of(ground, areas);
    if (outlined.size() > StixImport.MOST_SOILS) {
      throw stage
          .layers()
          .refuse("these layers make more soils than the limit of " + StixImport.MOST_SOILS);
    }
    Labels names = new Labels();
    List<Soil> soils =
        outlined.stream()
            .map(each -> new Soil(names.distinct(each.kind().soil.name()), each.extent()))
            .toList();
    List<Fill> fills = outlined.stream().map(Outlines.Outlined::kind).toList();
    List<Surcharge> surcharges =
        IntStream.range(0, loads.size())
            .mapToObj(
                load ->
                    StageLoads.surcharge(
                        loads.get(load),
                        fills.stream().map(fill -> fill.degrees.get(load)).toList()))
            .toList();
    return new StageSection(
        new Section(ground.surface(), ground.base(), soils, water(stage.waternet()), surcharges, 0)
            .withRounding(Areas.ROUNDING),
        fills);
  }

  /** Without a phreatic line there is no pore pressure. */
  private static @Nullable Water water(Item net) {
    Item lines = net.get("HeadLines");
    if (!net.get("PhreaticLineId").exists()) {
      if (!net.get("ReferenceLines").list().isEmpty()) {
        throw net.get("PhreaticLineId")
            .refuse("there are reference lines, but no head line is the phreatic line");
      }
      return null;
    }
    Function<Item, Polyline> head = id -> lines.withId(id).get("Points").line();
    List<Water.Head> heads = new ArrayList<>();
    for (Item reference : net.get("ReferenceLines").list()) {
      Optional<Item> above = reference.get("TopHeadLineId").optional();
      Item below =
          reference
              .get("BottomHeadLineId")
              .optional()
              .or(() -> above)
              .orElseThrow(() -> reference.refuse("this reference line names no head line"));
      heads.add(
          new Water.Head(
              reference.get("Points").line(), head.apply(above.orElse(below)), head.apply(below)));
    }
    Item weight = net.get("UnitWeightWater");
    if (!(weight.number() > 0)) {
      throw weight.refuse("must be above 0");
    }
    return new Water(head.apply(net.get("PhreaticLineId")), weight.number(), heads);
  }

  List<Layering.UnitWeights> unitWeights() {
    return fills.stream().map(fill -> fill.soil.unitWeights()).toList();
  }

  /** Stages round the same survey differently. */
  boolean hasSurfaceOf(StageSection other) {
    return liesOn(section.ground(), other.section.ground())
        && liesOn(other.section.ground(), section.ground());
  }

  private static boolean liesOn(Polyline line, Polyline other) {
    return line.equals(other)
        || line.points().stream()
            .allMatch(point -> Math.abs(other.levelAt(point.x()) - point.y()) <= Areas.ROUNDING);
  }

  boolean hasGroundOf(StageSection other) {
    return hasSurfaceOf(other)
        && section.soils().equals(other.section.soils())
        && unitWeights().equals(other.unitWeights());
  }

  boolean isLike(StageSection other) {
    return hasGroundOf(other)
        && Objects.equals(section.water(), other.section.water())
        && section.loads().equals(other.section.loads());
  }

  double effectiveStress(Point at) {
    Layering layering = Layering.of(section, Regions.ofThosePresent(section), unitWeights());
    return Math.max(0, new History.State(section, layering, false).effectiveStress(at.x(), at.y()));
  }
}
