package org.scarp.studyfile.stix;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.model.key.BadInputException;
import org.scarp.studyfile.text.Spelling;

/**
 * A value in one of the archive's documents. Anything amiss with it is refused by its place.
 *
 * @param source the archive and the document
 * @param key the path to it within that
 */
record Item(JsonNode node, String source, String key) {
  private static final int MOST_ITEMS = 5000;

  /** Far beyond any real section. */
  private static final double LARGEST = 1e9;

  Item get(String name) {
    return new Item(node.path(name), source, key.isEmpty() ? name : key + "." + name);
  }

  /** A missing number is written as the text NaN. */
  boolean exists() {
    return !node.isMissingNode() && !node.isNull() && !"NaN".equals(node.textValue());
  }

  Optional<Item> optional() {
    return exists() ? Optional.of(this) : Optional.empty();
  }

  BadInputException refuse(String reason) {
    return new BadInputException(source + ": " + (key.isEmpty() ? "" : key + ": ") + reason);
  }

  double number() {
    if (!node.isNumber() || !(Math.abs(node.asDouble()) <= LARGEST)) {
      throw refuse(exists() ? "expected a number of a likely size" : "this number is missing");
    }
    return node.asDouble();
  }

  double numberOr(double fallback) {
    return exists() ? number() : fallback;
  }

  boolean flag() {
    if (exists() && !node.isBoolean()) {
      throw refuse("expected true or false");
    }
    return node.asBoolean();
  }

  /** Empty if it is missing. */
  String text() {
    return exists() ? node.asText() : "";
  }

  /** The text, without anything that could be more than text in YAML or on a terminal. */
  String label() {
    return harmless(text());
  }

  static String harmless(String text) {
    return Spelling.brief(text).replaceAll("[^\\p{L}\\p{N} _&+(),./-]", "_").strip();
  }

  /** Empty if it is missing. */
  List<Item> list() {
    if ((exists() && !node.isArray()) || node.size() > MOST_ITEMS) {
      throw refuse("expected a list of at most " + MOST_ITEMS + " items");
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Item(node.get(i), source, key + "[" + i + "]"))
        .toList();
  }

  Point point() {
    return new Point(get("X").number(), get("Z").number());
  }

  List<Point> points() {
    return list().stream().map(Item::point).toList();
  }

  /** One point makes a level line. */
  Polyline line() {
    List<Point> points = points();
    if (points.stream().distinct().count() == 1) {
      points = List.of(points.get(0), new Point(points.get(0).x() + 1, points.get(0).y()));
    }
    try {
      return new Polyline(points);
    } catch (GeometryException e) {
      throw refuse(String.valueOf(e.getMessage()));
    }
  }

  /** The item of this list that has the Id which another item holds. */
  Item withId(Item id) {
    return list().stream()
        .filter(each -> each.get("Id").text().equals(id.text()))
        .findFirst()
        .orElseThrow(
            () -> id.refuse("nothing under " + key + " has the Id \"" + id.label() + "\""));
  }
}
