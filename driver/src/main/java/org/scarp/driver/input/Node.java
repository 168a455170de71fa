package org.scarp.driver.input;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A YAML value that remembers where it was written. */
sealed interface Node {
  /** A file and line, or a command-line option. */
  String origin();

  /** A null has no text. */
  record Scalar(String origin, @Nullable String text) implements Node {}

  record Sequence(String origin, List<Node> items) implements Node {}

  record Mapping(String origin, Map<String, Node> values) implements Node {}
}
