package org.scarp.studyfile.stix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.scarp.ground.Point;

/** Writes maps, lists, points, numbers and text as YAML that a person can read and change. */
final class StudyText {
  private static final int WIDTH = 100;

  /** A tenth of a millimetre. */
  private static final int DECIMALS = 4;

  private static final int DIGITS = 6;

  private final StringBuilder text = new StringBuilder();
  private final Function<Parameter, Object> parameters;

  StudyText(Function<Parameter, Object> parameters) {
    this.parameters = parameters;
  }

  /** Names and values in turn, in that order. */
  static Map<String, Object> keys(Object... pairs) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      keys.put((String) pairs[i], pairs[i + 1]);
    }
    return keys;
  }

  /** As it is written. */
  static Point rounded(Point point) {
    return new Point(
        Double.parseDouble(coordinate(point.x())), Double.parseDouble(coordinate(point.y())));
  }

  private static String coordinate(double value) {
    return BigDecimal.valueOf(value)
        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** On one line. */
  static String flow(Object value) {
    return new StudyText(Parameter::value).inline(value);
  }

  void comment(String sentence) {
    wrap("# ", "# ", sentence.split(" ", -1));
  }

  /** With an empty line before each key. */
  void document(Map<String, Object> keys) {
    keys.forEach(
        (key, value) -> {
          text.append('\n');
          entry("", "", key, value);
        });
  }

  /**
   * @param first what the first line starts with
   */
  private void entry(String first, String indent, String key, Object stated) {
    Object value = stated instanceof Parameter parameter ? parameters.apply(parameter) : stated;
    String start = first + inline(key) + ":";
    String line = start + " " + inline(value);
    if (line.length() <= WIDTH
        && !(indent.isEmpty() && (value instanceof Map || value instanceof List))) {
      text.append(line).append('\n');
    } else if (value instanceof Map<?, ?> map) {
      text.append(start).append('\n');
      map.forEach((name, each) -> entry(indent + "  ", indent + "  ", (String) name, each));
    } else if (value instanceof List<?> list && list.get(0) instanceof Point) {
      wrap(start + " ", indent + "  ", inline(list).split("(?<=],) ", -1));
    } else if (value instanceof List<?> list) {
      text.append(start).append('\n');
      list.forEach(each -> item(indent + "  ", each));
    } else {
      text.append(line).append('\n');
    }
  }

  private void item(String indent, Object value) {
    String line = indent + "- " + inline(value);
    if (line.length() > WIDTH && value instanceof Map<?, ?> map) {
      String first = indent + "- ";
      for (Map.Entry<?, ?> each : map.entrySet()) {
        entry(first, indent + "  ", (String) each.getKey(), each.getValue());
        first = indent + "  ";
      }
    } else {
      text.append(line).append('\n');
    }
  }

  private void wrap(String first, String later, String[] words) {
    StringBuilder line = new StringBuilder(first).append(words[0]);
    for (int i = 1; i < words.length; i++) {
      if (line.length() + 1 + words[i].length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(later).append(words[i]);
      } else {
        line.append(' ').append(words[i]);
      }
    }
    text.append(line).append('\n');
  }

  private String inline(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(each -> inline(each.getKey()) + ": " + inline(each.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(this::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Point point) {
      return "[" + coordinate(point.x()) + ", " + coordinate(point.y()) + "]";
    }
    if (value instanceof Double number) {
      return Math.abs(number) < 10
          ? Point.format(Math.abs(number) < 1e-9 ? 0 : number, DIGITS)
          : coordinate(number);
    }
    if (value instanceof Parameter parameter) {
      return inline(parameters.apply(parameter));
    }
    // The file's own words come through Item.label, and so hold no quote or backslash.
    String word = value.toString();
    return word.matches("\\p{L}[\\p{L}\\p{N}_ -]*") && !word.matches("(?i)null|true|false")
        ? word
        : '"' + word + '"';
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
