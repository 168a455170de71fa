package org.scarp.driver.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds {@link Node}s from the parser's events, which lets it bound the depth and keep every line.
 */
final class YamlParser {
  private static final int MAX_DEPTH = 20;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private final Iterator<Event> events;
  private final IntFunction<String> originOfLine;
  private final Map<String, Node> anchors = new HashMap<>();

  private YamlParser(Iterator<Event> events, IntFunction<String> originOfLine) {
    this.events = events;
    this.originOfLine = originOfLine;
  }

  static Node parse(String text, IntFunction<String> originOfLine) {
    try {
      // One buffer for the whole text, so that no character is cut in two.
      LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 16).build();
      return new YamlParser(new Parse(settings).parseString(text).iterator(), originOfLine)
          .document();
    } catch (MarkedYamlEngineException e) {
      String context =
          e.getContextMark()
              .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
              .orElse("");
      throw new BadInputException(
          originOfLine.apply(line(e.getProblemMark()))
              + ": not valid YAML: "
              + e.getProblem()
              + context);
    } catch (ReaderException e) {
      int line = 1 + (int) text.codePoints().limit(e.getPosition()).filter(c -> c == '\n').count();
      throw new BadInputException(
          originOfLine.apply(line) + ": not valid YAML: it holds a control character");
    } catch (YamlEngineException e) {
      throw new BadInputException(originOfLine.apply(1) + ": not valid YAML: " + e.getMessage());
    }
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  private Node document() {
    Node root = null;
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent event) {
        Node node = node(event, origin(event), 0);
        if (root != null && !(node instanceof Node.Scalar scalar && scalar.text() == null)) {
          throw new BadInputException(
              origin(event) + ": a second YAML document starts here; a file holds one study");
        }
        root = root == null ? node : root;
      }
    }
    return root == null ? new Node.Scalar(originOfLine.apply(1), null) : root;
  }

  private String origin(Event event) {
    return originOfLine.apply(line(event.getStartMark()));
  }

  private Node node(NodeEvent event, String origin, int depth) {
    if (depth > MAX_DEPTH) {
      throw new BadInputException(origin + ": values are nested more than " + MAX_DEPTH + " deep");
    }
    if (event instanceof AliasEvent alias) {
      Node named = anchors.get(alias.getAlias().getValue());
      if (named == null) {
        throw new BadInputException(
            origin + ": *" + alias.getAlias().getValue() + " names no earlier value");
      }
      return named;
    }
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node =
          new Node.Scalar(
              origin,
              scalar.isPlain() && NULLS.contains(scalar.getValue()) ? null : scalar.getValue());
    } else {
      node =
          event.getEventId() == Event.ID.SequenceStart
              ? sequence(origin, depth)
              : mapping(origin, depth);
    }
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
    return node;
  }

  private Node sequence(String origin, int depth) {
    List<Node> items = new ArrayList<>();
    while (events.next() instanceof NodeEvent item) {
      items.add(node(item, origin(item), depth + 1));
    }
    return new Node.Sequence(origin, items);
  }

  /** A value takes the line of its key. */
  private Node mapping(String origin, int depth) {
    Map<String, Node> values = new LinkedHashMap<>();
    while (events.next() instanceof NodeEvent key) {
      if (!(key instanceof ScalarEvent name)) {
        throw new BadInputException(origin(key) + ": a key must be a plain word");
      }
      if (values.put(name.getValue(), node((NodeEvent) events.next(), origin(key), depth + 1))
          != null) {
        throw new BadInputException(
            origin(key) + ": " + name.getValue() + ": the key is given twice");
      }
    }
    return new Node.Mapping(origin, values);
  }
}
