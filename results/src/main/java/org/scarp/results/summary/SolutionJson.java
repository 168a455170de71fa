package org.scarp.results.summary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.scarp.files.Json;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Side;
import org.scarp.lem.method.Rejection;
import org.scarp.lem.search.Census;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.Polygonal;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.lem.slice.TwoArcs;
import org.scarp.model.key.Keyword;
import org.scarp.model.study.Convergence;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.ScenarioLabel;

/** The solution at mean values, as summary.json and {@code check --json} hold it. */
public final class SolutionJson {
  private static final Set<String> COUNTS = Set.of("elements", "cells", "iterations");

  private SolutionJson() {}

  /** Without its factor of safety, which stands beside it. */
  public static ObjectNode of(MeanSolution solution) {
    ObjectNode json = Json.object();
    solution.measures().forEach((name, value) -> json.set(name, Json.number(value)));
    solution
        .mesh()
        .ifPresent(
            mesh ->
                json.put("elements", mesh.elements())
                    .put("cells", mesh.cells())
                    .put("iterations", mesh.iterations()));
    if (solution.isCapped()) {
      json.put("factor_capped", true);
    }
    solution.convergence().ifPresent(convergence -> put(json, convergence));
    solution.slices().ifPresent(slices -> put(json, slices));
    solution.mode().ifPresent(mode -> json.put("mode", mode));
    return json;
  }

  private static void put(ObjectNode json, MeanSolution.BySlices slices) {
    json.put("cells", slices.cells());
    SlipSurface critical = slices.critical();
    ObjectNode surface =
        json.putObject("critical_surface").put("name", ScenarioLabel.of(critical).name());
    if (critical instanceof Arc arc) {
      surface.putArray("centre").add(arc.centre().x()).add(arc.centre().y());
      surface.put("radius", arc.radius());
    }
    if (critical instanceof TwoArcs arcs) {
      surface.putArray("left_centre").add(arcs.leftCentre().x()).add(arcs.leftCentre().y());
      surface.putArray("right_centre").add(arcs.rightCentre().x()).add(arcs.rightCentre().y());
      surface.put("bar_level", arcs.level());
    }
    ArrayNode points = surface.putArray("points");
    critical.corners().forEach(point -> points.addArray().add(point.x()).add(point.y()));
    surface.put("slides", Keyword.of(slices.side())).put("slices", slices.count());
    Census census = slices.census();
    ObjectNode counts =
        json.putObject("surfaces")
            .put("tried", census.tried())
            .put("admissible", census.admissible());
    for (Rejection reason : Rejection.values()) {
      counts.put(key(reason), census.rejectedFor(reason));
    }
    slices.kept().ifPresent(kept -> counts.put("kept", kept));
  }

  private static void put(ObjectNode json, Convergence convergence) {
    json.putArray("factor_interval").add(convergence.low()).add(convergence.high());
    ArrayNode steps = json.putArray("refinement");
    convergence
        .steps()
        .forEach(
            step ->
                steps
                    .addObject()
                    .put("element_size", step.elementSize())
                    .put("elements", step.elements())
                    .put("factor_of_safety", step.factor()));
  }

  private static Convergence convergence(double factor, JsonNode json) {
    return new Convergence(
        Json.list(
            json.path("refinement"),
            step ->
                new Convergence.Step(
                    Json.real(step, "element_size"),
                    step.path("elements").asInt(),
                    Json.real(step, "factor_of_safety"))),
        factor,
        json.path("factor_interval").path(0).asDouble(),
        json.path("factor_interval").path(1).asDouble());
  }

  private static String key(Rejection reason) {
    return reason.name().toLowerCase(Locale.ROOT);
  }

  static MeanSolution read(double factor, JsonNode json) {
    Map<String, Double> measures = Json.figures(json);
    measures.keySet().removeAll(COUNTS);
    return new MeanSolution(
        factor,
        measures,
        json.has("elements")
            ? Optional.of(
                new MeanSolution.OnMesh(
                    json.path("elements").asInt(),
                    json.path("cells").asInt(),
                    json.path("iterations").asInt(),
                    json.path("factor_capped").asBoolean()))
            : Optional.empty(),
        json.has("critical_surface") ? Optional.of(slices(json)) : Optional.empty(),
        Optional.ofNullable(json.path("mode").textValue()),
        json.has("factor_interval") ? Optional.of(convergence(factor, json)) : Optional.empty());
  }

  private static MeanSolution.BySlices slices(JsonNode json) {
    JsonNode surface = json.path("critical_surface");

    JsonNode counts = json.path("surfaces");
    Map<Rejection, Integer> rejected = new EnumMap<>(Rejection.class);
    for (Rejection reason : Rejection.values()) {
      rejected.put(reason, counts.path(key(reason)).asInt());
    }
    return new MeanSolution.BySlices(
        json.path("cells").asInt(),
        surface(surface),
        Keyword.parse(Side.class, surface.path("slides").asText()),
        surface.path("slices").asInt(),
        new Census(counts.path("tried").asInt(), rejected),
        counts.has("kept") ? OptionalInt.of(counts.path("kept").asInt()) : OptionalInt.empty());
  }

  private static SlipSurface surface(JsonNode json) {
    Polyline corners = new Polyline(Json.list(json.path("points"), SolutionJson::point));
    if (json.has("bar_level")) {
      return new TwoArcs(
          point(json.path("left_centre")),
          point(json.path("right_centre")),
          Json.real(json, "bar_level"),
          corners.first(),
          corners.last());
    }
    return json.has("radius")
        ? new Arc(
            point(json.path("centre")), Json.real(json, "radius"), corners.first(), corners.last())
        : new Polygonal(corners);
  }

  private static Point point(JsonNode pair) {
    return new Point(pair.path(0).asDouble(), pair.path(1).asDouble());
  }
}
