package org.scarp.studyfile.yaml;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.GeometryException;
import org.scarp.model.key.BadInputException;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.key.Keyword;
import org.scarp.model.key.Range;
import org.scarp.model.key.Stated;
import org.scarp.studyfile.text.Numerals;
import org.scarp.studyfile.text.Spelling;

/**
 * One value of a study, with its key and line. Reading it checks its type, and notes what was read,
 * so that the study can be written out again with every default filled in.
 */
public final class Value {
  private static final int MAX_ITEMS = 5000;
  private static final List<String> YES = List.of("true", "yes", "on");
  private static final List<String> NO = List.of("false", "no", "off");

  private final Node node;
  private final String key;
  private final Problems problems;
  private Supplier<@Nullable Object> resolved = () -> null;

  private Value(Node node, String key, Problems problems) {
    this.node = node;
    this.key = key;
    this.problems = problems;
  }

  /** A whole YAML file, after the overrides of the command line. */
  public static Value parse(String yaml, String location, List<String> overrides) {
    Node root = TypedYaml.parse(yaml, (line, order) -> new Origin(location + ":" + line, order));
    if (!(root instanceof Node.Mapping)) {
      String found = yaml.isBlank() ? ", but the file is empty" : "";
      throw root.origin().refuse("expected a study, with keys such as section and soils" + found);
    }
    return new Value(Constants.fillIn(Overrides.apply(root, overrides)), "", new Problems());
  }

  /**
   * Runs a reader of this value, and refuses with all the problems that there are.
   *
   * @param jsonSchema of this value; only needed once there is a problem
   */
  public <T> T readAll(Supplier<T> reader, Supplier<String> jsonSchema) {
    Supplier<T> locating =
        () -> {
          try {
            return reader.get();
          } catch (BadKeyException e) {
            throw located(e);
          }
        };
    return problems.gather(locating, () -> new Schema(jsonSchema.get()).check(this), origin());
  }

  /**
   * Reads a part now, and lets the reader go on if it is refused. Asking for a refused part ends
   * the part that asks, without a further error.
   */
  public <T> Supplier<T> attempt(Supplier<T> part) {
    return problems.attempt(part, origin());
  }

  /** Reads every item of a list, even after one is refused. */
  public <T> List<T> each(int minItems, Function<Value, T> reader) {
    List<Supplier<T>> parts =
        list(minItems).stream().map(item -> item.attempt(() -> reader.apply(item))).toList();
    return parts.stream().map(Supplier::get).toList();
  }

  public BadInputException refuse(String reason) {
    return new Refusal(origin(), key, reason);
  }

  /** Refuses a key below this value, at the line of the nearest part of it that was written. */
  public BadInputException refuse(String below, String reason) {
    Node at = node;
    for (String step : Overrides.steps(below)) {
      OptionalInt index = at.indexOf(step);
      if (index.isEmpty()) {
        break;
      }
      at = at.children().get(index.getAsInt());
    }
    return child(below, at).refuse(reason);
  }

  /** The same refusal of keys below this value, with their lines. */
  public BadInputException located(BadKeyException refusal) {
    List<BadInputException> each =
        refusal.faults().stream().map(fault -> refuse(fault.key(), fault.reason())).toList();
    return each.size() == 1
        ? each.get(0)
        : new BadInputException(each.stream().flatMap(one -> one.problems().stream()).toList());
  }

  /** As maps, lists and text, whether or not it was read. */
  public Stated stated() {
    return stated(node);
  }

  private static Stated stated(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return new Stated.Word(String.valueOf(scalar.text()));
    }
    List<Stated> children = node.children().stream().map(Value::stated).toList();
    if (!(node instanceof Node.Mapping mapping)) {
      return new Stated.Items(children);
    }
    Map<String, Stated> entries = new LinkedHashMap<>();
    IntStream.range(0, children.size())
        .forEach(i -> entries.put(mapping.names().get(i), children.get(i)));
    return new Stated.Mapping(entries);
  }

  /** Refuses the study, and reads on. */
  void report(BadInputException problem) {
    problems.add(problem, origin());
  }

  BadInputException report(String reason) {
    BadInputException refusal = refuse(reason);
    report(refusal);
    return refusal;
  }

  /** Builds geometry from this value, and refuses the value if that is impossible. */
  public <T> T geometry(Supplier<T> build) {
    try {
      return build.get();
    } catch (GeometryException e) {
      throw refuse(String.valueOf(e.getMessage()));
    }
  }

  Value child(String name, Node child) {
    return new Value(child, key.isEmpty() ? name : key + "." + name, problems);
  }

  Origin origin() {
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
    if (isMapping() && node.indexOf(Constants.USE).isPresent()) {
      throw refuse(Constants.RULE);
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
    String text = scalar("a number");
    return Numerals.parse(text)
        .orElseThrow(
            () ->
                refuse(
                    "expected a number, not \""
                        + Spelling.brief(text)
                        + "\""
                        + Numerals.hint(text)));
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
    if (Numerals.mayBeThousands(scalar("a number"))) {
      throw refuse(
          "the point may be a thousands separator; write "
              + value.longValue()
              + " or "
              + 1000 * value.longValue());
    }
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
    String text = scalar("true or false");
    if (Spelling.indexOf(text, YES) < 0 && Spelling.indexOf(text, NO) < 0) {
      throw refuse("expected true or false, not \"" + Spelling.brief(text) + "\"");
    }
    return note(Spelling.indexOf(text, YES) >= 0);
  }

  /** One of these words, however its letters are cased and its parts are joined. */
  public String word(List<String> words) {
    String text = scalar("one of " + String.join(", ", words));
    int index = Spelling.indexOf(text, words);
    if (index < 0) {
      throw refuse(
          "\"" + Spelling.brief(text) + "\" is not known. " + Spelling.suggestion(text, words));
    }
    return note(words.get(index));
  }

  /** An enum constant, by its {@link Keyword}. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    return choice(List.of(type.getEnumConstants()));
  }

  /** One of these constants. */
  public <E extends Enum<E>> E choice(List<E> constants) {
    List<String> words = constants.stream().map(Keyword::of).toList();
    return constants.get(words.indexOf(word(words)));
  }

  public List<Value> list(int minItems) {
    if (!isList()) {
      throw refuse("expected a list: [a, b], or lines that start with a dash and a blank");
    }
    int size = node.children().size();
    if (size < minItems || size > MAX_ITEMS) {
      throw refuse("expected from " + minItems + " to " + MAX_ITEMS + " items, not " + size);
    }
    List<Value> items =
        IntStream.range(0, size)
            .mapToObj(i -> new Value(node.children().get(i), key + "[" + i + "]", problems))
            .toList();
    resolved = () -> items.stream().map(Value::resolved).toList();
    return items;
  }

  /** This list, if it has no more items. */
  public Value limitedTo(int items) {
    if (isList() && node.children().size() > items) {
      throw refuse("the limit is " + items + " items");
    }
    return this;
  }

  /** A list of exactly two. */
  public List<Value> pair(String shape) {
    int size = isList() ? node.children().size() : 0;
    if (size != 2) {
      throw refuse(
          "expected "
              + shape
              + (size == 3 || size == 4
                  ? ", not " + size + " items; the decimal mark is a point"
                  : ""));
    }
    return list(2);
  }

  /** A mapping that may hold only these keys. */
  public Keys keys(String... allowed) {
    return keys(List.of(allowed));
  }

  public Keys keys(List<String> allowed) {
    if (Constants.isWorkedOut(node)) {
      throw refuse(Constants.RULE);
    }
    Keys keys = new Keys(this, mapping("the keys " + String.join(", ", allowed)), allowed);
    resolved = keys::resolved;
    return keys;
  }

  /** A mapping from any names to single values. */
  public Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    named().forEach((name, value) -> texts.put(name, value.text()));
    return note(texts);
  }

  /** A mapping from any names to any values, in the file's order. */
  public Map<String, Value> named() {
    Map<String, Value> values = new LinkedHashMap<>();
    Node.Mapping mapping = mapping("names with their values");
    for (int i = 0; i < mapping.names().size(); i++) {
      Value value = child(mapping.names().get(i), mapping.children().get(i));
      if (values.put(mapping.names().get(i), value) != null) {
        throw value.refuse("the key is given twice");
      }
    }
    resolved =
        () -> {
          Map<String, @Nullable Object> all = new LinkedHashMap<>();
          values.forEach((name, value) -> all.put(name, value.resolved()));
          return all;
        };
    return values;
  }

  /** The place of this name among others that the study has chosen. */
  public int among(List<String> names, String kind) {
    return indexOf(text(), names, kind);
  }

  /** The same for the name that this value stands under. */
  public int indexOf(String name, List<String> names, String kind) {
    if (!names.contains(name)) {
      throw refuse(
          "no "
              + kind
              + " has this name. "
              + (names.isEmpty()
                  ? "The study has none"
                  : "The " + kind + "s are " + String.join(", ", names)));
    }
    return names.indexOf(name);
  }

  private Node.Mapping mapping(String expected) {
    if (node instanceof Node.Mapping mapping) {
      if (mapping.names().size() > MAX_ITEMS) {
        throw refuse("the limit is " + MAX_ITEMS + " keys");
      }
      return mapping;
    }
    if (!isNull()) {
      throw refuse("expected " + expected);
    }
    return new Node.Mapping(origin(), List.of(), List.of());
  }
}
