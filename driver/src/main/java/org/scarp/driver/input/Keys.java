package org.scarp.driver.input;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * A mapping of a study. Unknown keys are refused at once, and unread ones by {@link #refuseUnread}.
 */
public final class Keys {
  private final Value parent;
  private final Map<String, Value> given;
  private final List<String> allowed;
  private final Map<String, Value> read = new HashMap<>();

  Keys(Value parent, Map<String, Value> given, List<String> allowed) {
    this.parent = parent;
    this.given = given;
    this.allowed = allowed;
    given.forEach(
        (name, value) -> {
          if (!allowed.contains(name)) {
            throw value.refuse("unknown key. " + suggestion(name, allowed));
          }
        });
  }

  static String suggestion(String wrong, List<String> words) {
    String lower = wrong.substring(0, Math.min(100, wrong.length())).toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    String nearest =
        Collections.min(
            words,
            Comparator.comparingInt(
                word ->
                    word.startsWith(lower) || lower.startsWith(word)
                        ? 1
                        : distance.apply(lower, word)));
    return "Did you mean " + nearest + "? The choices are " + String.join(", ", words) + ".";
  }

  /** A null counts as left out, so that {@code --set KEY=null} removes a key. */
  public boolean has(String name) {
    Value value = given.get(name);
    return value != null && !value.isNull();
  }

  public Optional<Value> optional(String name) {
    return has(name) ? Optional.of(required(name)) : Optional.empty();
  }

  public Value required(String name) {
    Value value = given.get(name);
    if (value == null) {
      throw refuse(name, "this key is required");
    }
    read.put(name, value);
    return value;
  }

  /** The value, or else this default as if it had been typed; null stands for an empty mapping. */
  public Value orElse(String name, @Nullable Object fallback) {
    if (has(name)) {
      return required(name);
    }
    String text =
        fallback instanceof Enum<?> constant
            ? Value.wordFor(constant)
            : fallback == null ? null : fallback.toString();
    return replace(name, text);
  }

  /** Puts this in the key's place in the resolved study. */
  public Value replace(String name, @Nullable String text) {
    Value value =
        new Value(
            new Node.Scalar(given.getOrDefault(name, parent).origin(), text), parent.keyOf(name));
    read.put(name, value);
    return value;
  }

  public <E extends Enum<E>> E choice(String name, E fallback) {
    return orElse(name, fallback).choice(fallback.getDeclaringClass());
  }

  public BadInputException refuse(String name, String reason) {
    return parent.refuse(name, reason);
  }

  /**
   * Refuses the first key that was given and never read.
   *
   * @param circumstance completes "has no effect", as in "with the method fosm"
   */
  public void refuseUnread(String circumstance) {
    for (String name : given.keySet()) {
      if (has(name) && !read.containsKey(name)) {
        List<String> applicable = allowed.stream().filter(read::containsKey).toList();
        throw refuse(
            name,
            "has no effect "
                + circumstance
                + "; remove it. The keys in use are "
                + String.join(", ", applicable)
                + ".");
      }
    }
  }

  Map<String, Object> resolved() {
    Map<String, Object> resolved = new LinkedHashMap<>();
    for (String name : allowed) {
      Optional.ofNullable(read.get(name))
          .map(Value::resolved)
          .ifPresent(value -> resolved.put(name, value));
    }
    return resolved;
  }
}
