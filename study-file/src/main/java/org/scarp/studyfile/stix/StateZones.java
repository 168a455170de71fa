package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;

/**
 * Where the state points and state lines of one stage hold. A point holds for its whole layer. A
 * line gives the pre-overburden pressure at the bottom of the layer above it, and at the top of the
 * layer below it unless that has a point. In between it is linear.
 */
final class StateZones {
  /** A boundary this close to a state line runs along it. */
  private static final double NEAR = 0.02;

  record StateZone(String layer, Geometry area, YieldState state) {}

  private record StateLine(Item source, Polyline line, Parameter above, Parameter below) {}

  /** The ground over or under a line that runs along a layer. */
  private record Reach(Geometry area, Optional<Parameter> pop) {}

  private final StixStage stage;
  private final int index;
  private final StageGround ground;
  private final Parameter.Values values;
  private final Caveats caveats;

  StateZones(
      StixStage stage, int index, StageGround ground, Parameter.Values values, Caveats caveats) {
    this.stage = stage;
    this.index = index;
    this.ground = ground;
    this.values = values;
    this.caveats = caveats;
  }

  List<StateZone> all() {
    List<StateLine> lines =
        stage.states().get("StateLines").list().stream()
            .filter(each -> !each.get("Values").list().isEmpty())
            .map(this::line)
            .toList();
    Map<String, Item> points = new HashMap<>();
    for (Item point : stage.states().get("StatePoints").list()) {
      String layer = point.get("LayerId").text();
      stage.layers().withId(point.get("LayerId"));
      if (points.put(layer, point) != null) {
        throw point.refuse("its layer has another state point");
      }
    }
    List<StateZone> zones = new ArrayList<>();
    for (StageGround.Layer layer : ground.layers()) {
      Optional<Item> point = Optional.ofNullable(points.get(layer.id()));
      if (point.isPresent() || !lines.isEmpty()) {
        zones.addAll(of(layer, point, lines));
      }
    }
    return zones;
  }

  private List<StateZone> of(StageGround.Layer layer, Optional<Item> point, List<StateLine> lines) {
    StixSoil soil = new StixSoil(layer.soil(), values);
    if (soil.hasSuTable() && point.isPresent()) {
      caveats.warn(
          "The state point in "
              + soil.name()
              + " is not used: here an su table takes no yield stress, and no exponent.");
    }
    if (soil.hasYieldStress()) {
      lines.forEach(line -> requireBeside(line, layer));
    }
    Optional<Item> stress = point.map(each -> each.get("Stress"));
    if (values == Parameter.Values.PROBABILISTIC
        && point
            .filter(
                each ->
                    each.get("IsProbabilistic").flag()
                        && !each.get("Stress").get("StateType").text().equals("Pop"))
            .isPresent()) {
      caveats.warn(
          "The state point in "
              + soil.name()
              + " is marked as probabilistic, but only a POP has a distribution. Here it is fixed.");
    }
    if (stress.isPresent() && stress.get().get("StateType").text().equals("Ocr")) {
      Parameter ocr = Parameter.fixed(stress.get().get("Ocr").number());
      if (!lines.isEmpty() && soil.hasYieldStress()) {
        caveats.warn(
            "In "
                + soil.name()
                + " the OCR of the state point holds throughout, whatever the state lines say.");
      }
      return List.of(
          new StateZone(layer.id(), layer.area(), new YieldState(index, Map.of("ocr", ocr))));
    }
    List<Reach> tops =
        point.isPresent()
            ? List.of(new Reach(layer.area(), point.map(this::pop)))
            : reaches(layer, lines, Border.TOP);
    List<Reach> bottoms = reaches(layer, lines, Border.BOTTOM);
    List<StateZone> zones = new ArrayList<>();
    for (Reach top : tops) {
      for (Reach bottom : bottoms) {
        Geometry area = Areas.common(top.area, bottom.area);
        Optional<Parameter> any = top.pop.or(bottom::pop);
        if (any.isPresent()) {
          zones.add(
              new StateZone(
                  layer.id(),
                  area,
                  YieldState.ofPop(index, any.get(), bottom.pop.orElse(any.get()))));
        } else if (soil.hasYieldStress() && Areas.isThickerThan(ground.tolerance(), area)) {
          caveats.warn(
              "Some of "
                  + soil.name()
                  + " has no state point and touches no state line, so it gets no pre-overburden pressure from them.");
        }
      }
    }
    return zones;
  }

  private enum Border {
    TOP,
    BOTTOM
  }

  /** The layer, divided by the line that runs along one face of it, or by there being none. */
  private List<Reach> reaches(StageGround.Layer layer, List<StateLine> lines, Border face) {
    if (lines.isEmpty()) {
      return List.of(new Reach(layer.area(), Optional.empty()));
    }
    double beyond = face == Border.BOTTOM ? ground.surface().highest().y() + 1 : ground.base() - 1;
    List<List<Point>> edges = new ArrayList<>();
    for (List<Point> ring :
        Areas.parts(layer.area()).stream().flatMap(part -> Areas.rings(part).stream()).toList()) {
      for (int i = 1; i < ring.size(); i++) {
        double run = ring.get(i).x() - ring.get(i - 1).x();
        if (face == Border.BOTTOM ? run > 0 : run < 0) {
          edges.add(List.of(ring.get(i - 1), ring.get(i)));
        }
      }
    }
    // Each edge casts a shadow through the layer. That of a lens cuts off those of the lines.
    Map<Optional<Parameter>, List<Geometry>> shadows = new LinkedHashMap<>();
    shadows.put(Optional.empty(), new ArrayList<>());
    for (List<Point> edge : edges) {
      Optional<Parameter> pop =
          lines.stream()
              .filter(line -> runsAlong(line, edge))
              .findFirst()
              .map(line -> face == Border.BOTTOM ? line.above : line.below);
      shadows.computeIfAbsent(pop, unused -> new ArrayList<>()).add(Areas.between(edge, beyond));
    }
    List<Reach> reaches = new ArrayList<>();
    Geometry rest = layer.area();
    for (Map.Entry<Optional<Parameter>, List<Geometry>> each : shadows.entrySet()) {
      Geometry shadow = Areas.union(each.getValue());
      reaches.add(new Reach(Areas.common(rest, shadow), each.getKey()));
      rest = Areas.less(rest, shadow);
    }
    return reaches;
  }

  private static boolean runsAlong(StateLine line, List<Point> edge) {
    return DoubleStream.of(0.25, 0.75)
        .mapToObj(share -> edge.get(0).toward(edge.get(1), share))
        .allMatch(point -> Math.abs(line.line.levelAt(point.x()) - point.y()) < NEAR);
  }

  private void requireBeside(StateLine line, StageGround.Layer layer) {
    Geometry under =
        Areas.between(
            line.line.across(ground.surface()),
            Math.min(ground.base(), line.line.lowest().y()) - 1);
    for (Geometry part : Areas.parts(layer.area())) {
      if (Areas.isThickerThan(2 * NEAR, Areas.common(part, under))
          && Areas.isThickerThan(2 * NEAR, Areas.less(part, under))) {
        throw line.source.refuse(
            "this state line runs through a layer; Scarp needs it along the layers' boundaries. Split the layer there");
      }
    }
  }

  private StateLine line(Item source) {
    List<StateLine> all =
        source.get("Values").list().stream()
            .map(
                value ->
                    new StateLine(
                        source,
                        source.get("Points").line(),
                        side(value, "Above"),
                        side(value, "Below")))
            .toList();
    if (all.stream().map(each -> List.of(each.above, each.below)).distinct().count() > 1) {
      caveats.warn(
          "A state line has several values along its length. Here the least above it and the least below it hold throughout.");
    }
    Comparator<Parameter> order = Comparator.comparingDouble(Parameter::value);
    return new StateLine(
        source,
        all.get(0).line,
        all.stream().map(StateLine::above).min(order).orElseThrow(),
        all.stream().map(StateLine::below).min(order).orElseThrow());
  }

  private Parameter side(Item value, String side) {
    Item type = value.get(side).get("StateType");
    if (!type.text().equals("Pop")) {
      throw type.refuse("on a state line, Scarp takes only a pre-overburden pressure");
    }
    return values.of(
        id(value.get("Id"), side),
        "POP " + side.toLowerCase(Locale.ROOT) + " " + value.get("Label").label(),
        value.get(side),
        "Pop",
        value.get("IsProbabilistic").flag());
  }

  private Parameter pop(Item point) {
    Item stress = point.get("Stress");
    return switch (stress.get("StateType").text()) {
      case "Pop" ->
          values.of(
              id(point.get("Id"), "Above"),
              "POP " + point.get("Label").label(),
              stress,
              "Pop",
              point.get("IsProbabilistic").flag());
      case "YieldStress" -> {
        double effective =
            StageSection.of(stage, ground, values, layer -> Map.of(Optional.empty(), layer.area()))
                .effectiveStress(point.get("Point").point());
        yield Parameter.fixed(Math.max(0, stress.get("YieldStress").number() - effective));
      }
      default -> throw stress.get("StateType").refuse("expected Pop, Ocr or YieldStress");
    };
  }

  private static String id(Item state, String side) {
    return "state " + state.text() + " " + side;
  }

  void correlate(SharedDraws correlations) {
    for (Item line : stage.states().get("StateLines").list()) {
      for (Item value : line.get("Values").list()) {
        if (value.get("IsAboveAndBelowCorrelated").flag()) {
          correlations.join(bothSides(value.get("Id")).toList());
        }
      }
    }
    for (Item group : stage.stateCorrelations().list()) {
      if (group.get("IsFullyCorrelated").flag()) {
        correlations.join(
            group.get("CorrelatedStateIds").list().stream()
                .flatMap(StateZones::bothSides)
                .toList());
      }
    }
  }

  private static Stream<String> bothSides(Item state) {
    return Stream.of(id(state, "Above"), id(state, "Below"));
  }
}
