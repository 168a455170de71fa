package org.scarp.studyfile.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.scarp.studyfile.text.Numerals;

/**
 * Puts the variables that are plain numbers in their places, so that one key can move several
 * points. Such a place is {@code {variable: NAME}}, with {@code times} and {@code plus} if wanted.
 */
final class Constants {
  static final String USE = "variable";
  static final String RULE =
      "this needs a variable that variables gives as a plain number, and takes only times and plus, which are plain numbers too";

  private static final String DEFINITIONS = "variables";
  private static final List<String> KEYS = List.of(USE, "times", "plus");

  private final Map<String, BigDecimal> values = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  private Constants() {}

  /** The study without the constants that it uses. Whatever is amiss is left for the readers. */
  static Node fillIn(Node root) {
    OptionalInt place = root.indexOf(DEFINITIONS);
    if (place.isEmpty()
        || !(root instanceof Node.Mapping study)
        || !(root.children().get(place.getAsInt()) instanceof Node.Mapping variables)) {
      return root;
    }
    Constants constants = new Constants();
    for (int i = 0; i < variables.names().size(); i++) {
      String name = variables.names().get(i);
      if (Collections.frequency(variables.names(), name) == 1) {
        number(variables.children().get(i)).ifPresent(value -> constants.values.put(name, value));
      }
    }
    List<Node> children = new ArrayList<>(constants.filled(study).children());
    children.set(place.getAsInt(), constants.unused(variables));
    return new Node.Mapping(root.origin(), study.names(), children);
  }

  /** Whether it is meant as a sum or a product with a variable. */
  static boolean isWorkedOut(Node node) {
    return node instanceof Node.Mapping
        && node.indexOf(USE).isPresent()
        && KEYS.stream().filter(key -> node.indexOf(key).isPresent()).count() > 1;
  }

  private static Optional<BigDecimal> number(Node node) {
    return text(node).flatMap(Numerals::parse).filter(value -> Math.abs(value.scale()) < 300);
  }

  private static Optional<String> text(Node node) {
    return node instanceof Node.Scalar scalar
        ? Optional.ofNullable(scalar.text())
        : Optional.empty();
  }

  private Node filled(Node node) {
    List<Node> children = node.children().stream().map(this::filled).toList();
    if (node instanceof Node.Mapping mapping) {
      return valueOf(mapping)
          .<Node>map(
              value ->
                  new Node.Scalar(
                      node.origin(),
                      Double.toString(value.doubleValue()).replaceFirst("\\.0$", "")))
          .orElseGet(() -> new Node.Mapping(node.origin(), mapping.names(), children));
    }
    return node instanceof Node.Sequence ? new Node.Sequence(node.origin(), children) : node;
  }

  private Optional<BigDecimal> valueOf(Node.Mapping use) {
    if (KEYS.stream().filter(key -> use.indexOf(key).isPresent()).count() != use.names().size()) {
      return Optional.empty();
    }
    Optional<String> name = child(use, USE).flatMap(Constants::text).filter(values::containsKey);
    Optional<BigDecimal> times =
        child(use, "times").map(Constants::number).orElse(Optional.of(BigDecimal.ONE));
    Optional<BigDecimal> plus =
        child(use, "plus").map(Constants::number).orElse(Optional.of(BigDecimal.ZERO));
    if (name.isEmpty() || times.isEmpty() || plus.isEmpty()) {
      return Optional.empty();
    }
    used.add(name.get());
    return name.map(values::get).map(value -> value.multiply(times.get()).add(plus.get()));
  }

  private static Optional<Node> child(Node node, String key) {
    return node.indexOf(key).stream().mapToObj(node.children()::get).findFirst();
  }

  private Node unused(Node.Mapping variables) {
    List<Integer> kept =
        IntStream.range(0, variables.names().size())
            .filter(i -> !used.contains(variables.names().get(i)))
            .boxed()
            .toList();
    return kept.isEmpty()
        ? new Node.Scalar(variables.origin(), null)
        : new Node.Mapping(
            variables.origin(),
            kept.stream().map(variables.names()::get).toList(),
            kept.stream().map(variables.children()::get).toList());
  }
}
