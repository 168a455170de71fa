package org.scarp.studyfile.stix;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Which parameters share a draw. In these files a correlation is all or nothing. A parameter that
 * stands alone is written in its place, and any other becomes one of the study's variables.
 */
final class SharedDraws {
  private final Map<String, String> joined = new HashMap<>();
  private final Map<Parameter, Integer> uses = new LinkedHashMap<>();
  private final Map<Parameter, String> names = new HashMap<>();

  void join(List<String> ids) {
    ids.stream()
        .map(this::root)
        .filter(root -> !root.equals(root(ids.get(0))))
        .distinct()
        .toList()
        .forEach(root -> joined.put(root, root(ids.get(0))));
  }

  private String root(String id) {
    String root = id;
    for (String next = id; next != null; next = joined.get(root)) {
      root = next;
    }
    return root;
  }

  /** Notes each parameter in these maps and lists, and gives the variables that they need. */
  Map<String, Object> variablesOf(Object keys) {
    count(keys);
    Map<String, Object> variables = new LinkedHashMap<>();
    for (Map.Entry<Parameter, Integer> use : uses.entrySet()) {
      Parameter own = use.getKey();
      List<Parameter> sharing =
          uses.keySet().stream().filter(other -> root(other.id()).equals(root(own.id()))).toList();
      if (sharing.size() > 1 || use.getValue() > 1) {
        Map<String, Object> variable = distribution(own);
        if (!own.equals(sharing.get(0))) {
          variable.put("same_draw_as", Objects.requireNonNull(names.get(sharing.get(0))));
        }
        String name = own.name().replaceAll("[^\\p{L}\\p{N}]+", "_");
        while (variables.containsKey(name)) {
          name += "_";
        }
        names.put(own, name);
        variables.put(name, variable);
      }
    }
    return variables;
  }

  private void count(Object keys) {
    if (keys instanceof Parameter parameter && parameter.isRandom()) {
      uses.merge(parameter, 1, Integer::sum);
    } else if (keys instanceof Map<?, ?> map) {
      map.values().forEach(this::count);
    } else if (keys instanceof List<?> list) {
      list.forEach(this::count);
    }
  }

  /** A number, a distribution or the name of a variable. */
  Object written(Parameter parameter) {
    String name = names.get(parameter);
    return name != null
        ? Map.of("variable", name)
        : parameter.isRandom() ? distribution(parameter) : parameter.value();
  }

  private static Map<String, Object> distribution(Parameter parameter) {
    return StudyText.keys(
        "distribution", "lognormal", "mean", parameter.value(), "sd", parameter.deviation());
  }
}
