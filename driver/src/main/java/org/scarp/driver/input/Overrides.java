package org.scarp.driver.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code --set KEY=VALUE}. Items of a list are named by number from 0, or by their name.
 */
final class Overrides {
  private Overrides() {}

  static Node apply(Node root, String assignment) {
    String origin = "--set " + assignment;
    int equals = assignment.indexOf('=');
    List<String> path = equals < 0 ? List.of() : steps(assignment.substring(0, equals).strip());
    if (path.isEmpty() || path.size() > 10) {
      throw new BadInputException(origin + ": expected KEY=VALUE, such as analysis.seed=7");
    }
    return set(root, path, YamlParser.parse(assignment.substring(equals + 1), line -> origin));
  }

  /** The steps of a key such as {@code soils[0].cohesion}. */
  static List<String> steps(String key) {
    return Pattern.compile("[.\\[\\]]+")
        .splitAsStream(key)
        .filter(step -> !step.isEmpty())
        .toList();
  }

  /** Copies along the path, since an alias may share a node with another key. */
  private static Node set(@Nullable Node node, List<String> path, Node value) {
    if (path.isEmpty()) {
      return value;
    }
    String step = path.get(0);
    List<String> rest = path.subList(1, path.size());
    if (node instanceof Node.Sequence sequence) {
      List<Node> items = new ArrayList<>(sequence.items());
      int index =
          indexOf(items, step)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          value.origin()
                              + ": the list has no item "
                              + step
                              + "; items count from 0"));
      items.set(index, set(items.get(index), rest, value));
      return new Node.Sequence(sequence.origin(), items);
    }
    if (node instanceof Node.Scalar scalar && scalar.text() != null) {
      throw new BadInputException(
          value.origin() + ": " + step + " cannot be set inside the single value " + scalar.text());
    }
    Map<String, Node> values =
        new LinkedHashMap<>(node instanceof Node.Mapping mapping ? mapping.values() : Map.of());
    values.put(step, set(values.get(step), rest, value));
    return new Node.Mapping(node == null ? value.origin() : node.origin(), values);
  }

  static OptionalInt indexOf(List<Node> items, String step) {
    return IntStream.range(0, items.size())
        .filter(
            i ->
                step.equals(Integer.toString(i))
                    || (items.get(i) instanceof Node.Mapping item
                        && item.values().get("name") instanceof Node.Scalar name
                        && step.equals(name.text())))
        .findFirst();
  }
}
