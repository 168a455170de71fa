package org.scarp.driver.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.GeometryException;

/**
 * One value of a study, with its key and line. Reading it checks its type, and notes what was read,
 * so that the study can be written out again with every default filled in.
 */
public final class Value {
  private static final int MAX_FILE_BYTES = 1 << 20;
  private static final int MAX_ITEMS = 5000;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  private final Node node;
  private final String key;
  private Supplier<@Nullable Object> resolved = () -> null;

  Value(Node node, String key) {
    this.node = node;
    this.key = key;
  }

  /** A whole YAML file, after the overrides of the command line. */
  public static Value read(TextFile file, List<String> overrides) {
    Node root = YamlParser.parse(file.text(MAX_FILE_BYTES), line -> file.location() + ":" + line);
    if (!(root instanceof Node.Mapping)) {
      throw new BadInputException(
          root.origin() + ": expected a study, with keys such as section and soils");
    }
    for (String override : overrides) {
      root = Overrides.apply(root, override);
    }
    return new Value(root, "");
  }

  public BadInputException refuse(String reason) {
    return new BadInputException(node.origin() + ": " + (key.isEmpty() ? "" : key + ": ") + reason);
  }

  /** Refuses a key below this value, at the line of the nearest part of it that was written. */
  public BadInputException refuse(String below, String reason) {
    Node at = node;
    for (String step : Overrides.steps(below)) {
      Node next = null;
      if (at instanceof Node.Mapping mapping) {
        next = mapping.values().get(step);
      } else if (at instanceof Node.Sequence list) {
        next =
            Overrides.indexOf(list.items(), step).stream()
                .mapToObj(list.items()::get)
                .findFirst()
                .orElse(null);
      }
      if (next == null) {
        break;
      }
      at = next;
    }
    return new Value(at, keyOf(below)).refuse(reason);
  }

  /** Builds geometry from this value, and refuses the value if that is impossible. */
  public <T> T geometry(Supplier<T> build) {
    try {
      return build.get();
    } catch (GeometryException e) {
      throw refuse(String.valueOf(e.getMessage()));
    }
  }

  String keyOf(String child) {
    return key.isEmpty() ? child : key + "." + child;
  }

  String origin() {
    return node.origin();
  }

  boolean isNull() {
    return node instanceof Node.Scalar scalar && scalar.text() == null;
  }

  public boolean isMapping() {
    return node instanceof Node.Mapping;
  }

  public boolean isList() {
    return node instanceof Node.Sequence;
  }

  /** What was read of this value, as maps, lists, strings, numbers and booleans. */
  public @Nullable Object resolved() {
    return resolved.get();
  }

  private <T> T note(T value) {
    resolved = () -> value;
    return value;
  }

  private String scalar(String expected) {
    if (node instanceof Node.Scalar scalar && scalar.text() != null) {
      return scalar.text();
    }
    throw refuse(
        "expected "
            + expected
            + (isNull() ? ", but there is no value" : isList() ? ", not a list" : ", not keys"));
  }

  public String text() {
    return note(scalar("text"));
  }

  private BigDecimal decimal() {
    String text = scalar("a number").strip().replace('\u2212', '-');
    if (!NUMBER.matcher(text).matches()) {
      throw refuse(
          "expected a number, not \""
              + text
              + "\""
              + (text.contains(",") ? "; the decimal mark is a point" : ""));
    }
    return new BigDecimal(text);
  }

  public double number(Range range) {
    double value = decimal().doubleValue();
    Optional<String> objection = range.objection(value);
    if (objection.isPresent()) {
      throw refuse(objection.get() + ", not " + scalar("a number"));
    }
    note(value == Math.rint(value) ? (Object) (long) value : (Object) value);
    return value;
  }

  public long whole(long min, long max) {
    BigDecimal value = decimal();
    if (value.stripTrailingZeros().scale() > 0
        || value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw refuse(
          String.format(
              Locale.ROOT,
              "must be a whole number from %,d to %,d, not %s",
              min,
              max,
              scalar("a number")));
    }
    return note(value.longValue());
  }

  public boolean flag() {
    return note(word(List.of("true", "false")).equals("true"));
  }

  /** One of these words, in any letter case. */
  public String word(List<String> words) {
    String text = scalar("one of " + String.join(", ", words));
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw refuse("\"" + text + "\" is not known. " + Keys.suggestion(word, words));
    }
    return note(word);
  }

  /** An enum constant, by its {@link #wordFor word}. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    List<String> words = Arrays.stream(type.getEnumConstants()).map(Value::wordFor).toList();
    return type.getEnumConstants()[words.indexOf(word(words))];
  }

  public static String wordFor(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public List<Value> list(int minItems) {
    if (!(node instanceof Node.Sequence sequence)) {
      throw refuse("expected a list");
    }
    int size = sequence.items().size();
    if (size < minItems || size > MAX_ITEMS) {
      throw refuse("expected from " + minItems + " to " + MAX_ITEMS + " items, not " + size);
    }
    List<Value> items =
        IntStream.range(0, size)
            .mapToObj(i -> new Value(sequence.items().get(i), key + "[" + i + "]"))
            .toList();
    resolved = () -> items.stream().map(Value::resolved).toList();
    return items;
  }

  /** A list of exactly two. */
  public List<Value> pair(String shape) {
    if (!(node instanceof Node.Sequence sequence) || sequence.items().size() != 2) {
      throw refuse("expected " + shape);
    }
    return list(2);
  }

  /** A mapping that may hold only these keys. */
  public Keys keys(String... allowed) {
    return keys(List.of(allowed));
  }

  public Keys keys(List<String> allowed) {
    Keys keys = new Keys(this, entries("the keys " + String.join(", ", allowed)), allowed);
    resolved = keys::resolved;
    return keys;
  }

  /** A mapping from any names to single values. */
  public Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    entries("names with their values").forEach((name, value) -> texts.put(name, value.text()));
    return note(texts);
  }

  private Map<String, Value> entries(String expected) {
    Map<String, Value> entries = new LinkedHashMap<>();
    if (node instanceof Node.Mapping mapping) {
      mapping.values().forEach((name, child) -> entries.put(name, new Value(child, keyOf(name))));
    } else if (!isNull()) {
      throw refuse("expected " + expected);
    }
    return entries;
  }
}
