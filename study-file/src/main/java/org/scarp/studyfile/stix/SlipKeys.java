package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.scarp.ground.Face;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Side;

/** The method of a calculation, and its surface or its search, as keys under {@code model}. */
final class SlipKeys {
  private static final Map<String, String> KINDS =
      Map.of(
          "Bishop",
          "bishop",
          "BishopBruteForce",
          "bishop",
          "Spencer",
          "spencer",
          "SpencerGenetic",
          "spencer",
          "UpliftVan",
          "uplift-van",
          "UpliftVanParticleSwarm",
          "uplift-van");

  private final Calculation calculation;
  private final Polyline ground;
  private final Caveats caveats;
  private final Item type;
  private final Item block;
  private final Map<String, Object> model = new LinkedHashMap<>();
  private Optional<Side> side = Optional.empty();

  SlipKeys(Calculation calculation, Polyline ground, StixFile.Surface surface, Caveats caveats) {
    this.calculation = calculation;
    this.ground = ground;
    this.caveats = caveats;
    type = calculation.settings().get("AnalysisType");
    block = calculation.settings().get(type.text());
    String kind = KINDS.get(type.text());
    if (kind == null) {
      throw type.refuse("Scarp does not know the analysis \"" + type.label() + "\"");
    }
    if (surface == StixFile.Surface.STORED) {
      stored(kind);
    } else {
      begin(kind);
      model.putAll(given().orElseGet(this::search));
    }
  }

  Map<String, Object> model() {
    return model;
  }

  /** The way that a search lets bodies slide. */
  Optional<Side> side() {
    return side;
  }

  private void begin(String kind) {
    model.put("kind", kind);
    if (!kind.equals("uplift-van")) {
      model.put("steep_exit", "capped");
    }
  }

  private void stored(String kindOfSettings) {
    StixResult result =
        calculation
            .result()
            .orElseThrow(
                () ->
                    calculation
                        .settings()
                        .refuse("this calculation has no stored result, and so no stored surface"));
    Item found = result.document();
    String kind =
        KINDS.values().stream()
            .filter(each -> result.kind().startsWith(each.replace("-", "")))
            .findFirst()
            .orElseThrow(() -> found.refuse("Scarp does not know this kind of result"));
    begin(kind);
    Map<String, Object> surface =
        switch (kind) {
          case "bishop" -> circle(found.get("Circle"));
          case "spencer" -> Map.of("polyline", found.get("SlipPlane").line().points());
          default ->
              arcs(
                  found.get("LeftCenter").point(),
                  found.get("RightCenter").point(),
                  found.get("TangentLine").number());
        };
    model.putAll(surface);
    boolean probabilistic =
        Parameter.Values.of(calculation.settings()) == Parameter.Values.PROBABILISTIC;
    String expected = type.text().toLowerCase(Locale.ROOT);
    if (!kind.equals(kindOfSettings)
        || !result
            .kind()
            .replace("algorithm", "")
            .equals(expected + (probabilistic ? "reliability" : ""))) {
      caveats.warn(
          "The stored result is of the kind "
              + Item.harmless(result.kind())
              + ", but the settings ask for "
              + type.label()
              + (probabilistic ? ", probabilistic" : ", not probabilistic")
              + ". The result may be stale; its method and surface are used.");
    } else if (given()
        .filter(stated -> !StudyText.flow(stated).equals(StudyText.flow(surface)))
        .isPresent()) {
      caveats.warn(
          "The stored surface is not the one in the settings. The result may be stale; its surface is used.");
    }
  }

  /** Empty where the settings ask for a search. */
  private Optional<Map<String, Object>> given() {
    Item plane = block.get("SlipPlane");
    return switch (type.text()) {
      case "Bishop" -> Optional.of(circle(block.get("Circle")));
      case "Spencer" -> Optional.of(Map.of("polyline", plane.line().points()));
      case "UpliftVan" -> {
        Point first = plane.get("FirstCircleCenter").point();
        yield Optional.of(
            arcs(
                first,
                plane.get("SecondCircleCenter").point(),
                first.y() - plane.get("FirstCircleRadius").number()));
      }
      default -> Optional.empty();
    };
  }

  private static Map<String, Object> circle(Item circle) {
    return Map.of(
        "circle",
        StudyText.keys(
            "centre", circle.get("Center").point(), "radius", circle.get("Radius").number()));
  }

  private static Map<String, Object> arcs(Point one, Point other, double level) {
    boolean inOrder = one.x() <= other.x();
    return Map.of(
        "arcs",
        StudyText.keys(
            "left_centre",
            inOrder ? one : other,
            "right_centre",
            inOrder ? other : one,
            "bar_level",
            level));
  }

  private Map<String, Object> search() {
    Map<String, Object> keys = new LinkedHashMap<>();
    Map<String, Object> search = new LinkedHashMap<>();
    Item limits = block.get("SlipPlaneConstraints");
    if (limits.get("IsSizeConstraintsEnabled").flag()) {
      keys.put("least_depth", limits.get("MinimumSlipPlaneDepth").number());
      search.put("least_length", limits.get("MinimumSlipPlaneLength").number());
    }
    zone(limits, "A").ifPresent(zone -> search.put("entry", zone));
    zone(limits, "B").ifPresent(zone -> search.put("exit", zone));
    List<List<Point>> forbidden =
        calculation.last().reinforcements().get("ForbiddenLines").list().stream()
            .map(line -> List.of(line.get("Start").point(), line.get("End").point()))
            .toList();
    if (!forbidden.isEmpty()) {
      search.put("forbidden", forbidden);
    }
    if (limits.get("IsEnabled").flag()) {
      caveats.note(
          "The limits on the angles between slices and on the line of thrust are left out, so Scarp may find a lower factor.");
    }
    if (type.text().equals("SpencerGenetic")) {
      List<Point> start = between(block.get("SlipPlaneA").line(), block.get("SlipPlaneB").line());
      search.putAll(StudyText.keys("method", "polyline", "start", start));
      toward((start.get(0).x() + start.get(start.size() - 1).x()) / 2);
      caveats.warn(
          "The genetic search between two lines is a local one here, which starts halfway between them. It may stop above the least factor of safety.");
    } else {
      middleOfTheAreas().ifPresent(this::toward);
      caveats.note(
          "D-Stability's search starts in the file's grid or areas, and may leave them. Scarp searches all that the limits allow, so it may find a lower factor."
              + band());
    }
    if (!search.isEmpty()) {
      keys.put("search", search);
    }
    return keys;
  }

  private String band() {
    Item area = block.get("TangentArea");
    if (!area.get("TopZ").exists()) {
      return "";
    }
    double top = area.get("TopZ").number();
    double bottom = top - area.get("Height").number();
    double stored =
        calculation
            .result()
            .map(result -> result.document().get("TangentLine").numberOr(top))
            .orElse(top);
    // Advice to keep to a band that the stored result has left would exclude that result.
    return stored > top || stored < bottom
        ? ""
        : " To keep the bar in the file's band, set model.search.bar_level to "
            + StudyText.flow(List.of(bottom, top))
            + ".";
  }

  private static Optional<List<Double>> zone(Item limits, String letter) {
    if (!limits.get("IsZone" + letter + "ConstraintsEnabled").flag()) {
      return Optional.empty();
    }
    double left = limits.get("XLeftZone" + letter).number();
    return Optional.of(List.of(left, left + limits.get("WidthZone" + letter).number()));
  }

  /** Empty where the file has not placed them yet. */
  private Optional<Double> middleOfTheAreas() {
    Item grid = block.get("SearchGrid");
    Item area = block.get("SearchAreaB");
    return grid.get("BottomLeft")
        .get("X")
        .optional()
        .map(
            x ->
                x.number()
                    + grid.get("Space").number() * (grid.get("NumberOfPointsInX").number() - 1) / 2)
        .or(
            () ->
                area.get("TopLeft")
                    .get("X")
                    .optional()
                    .map(x -> x.number() + area.get("Width").number() / 2));
  }

  /** A search lies over the side of the crest that it is meant for. */
  private void toward(double x) {
    side =
        Optional.of(x < ground.highest().x() ? Side.LEFT : Side.RIGHT)
            .filter(each -> Face.of(ground, each).height() > 0);
  }

  /** A bowl with its ends on the ground, halfway between two lines. */
  private List<Point> between(Polyline upper, Polyline lower) {
    int count = upper.points().size();
    List<Point> bowl = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Point other =
          lower
              .points()
              .get((int) Math.round((double) i * (lower.points().size() - 1) / (count - 1)));
      Point point = upper.points().get(i).toward(other, 0.5);
      Point next =
          i == 0 || i == count - 1 ? new Point(point.x(), ground.levelAt(point.x())) : point;
      while (bowl.size() > 1
          && !turnsUp(bowl.get(bowl.size() - 2), bowl.get(bowl.size() - 1), next)) {
        bowl.remove(bowl.size() - 1);
      }
      bowl.add(next);
    }
    return bowl;
  }

  private static boolean turnsUp(Point a, Point b, Point c) {
    return (b.x() - a.x()) * (c.y() - b.y()) - (b.y() - a.y()) * (c.x() - b.x()) > Areas.ROUNDING;
  }
}
