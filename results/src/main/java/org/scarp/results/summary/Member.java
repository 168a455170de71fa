package org.scarp.results.summary;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One finished study among several.
 *
 * @param folder where its results are, from the folder of them all unless it lies elsewhere
 */
public record Member(String name, String folder, Summary summary) {
  /** The folder that holds those which were run together. */
  public static final String STUDIES = "studies";

  /**
   * Those of all these studies, each once, and with the names of those that have it unless all do.
   */
  static List<String> warnings(List<Member> members) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    members.forEach(
        member ->
            member
                .summary
                .warnings()
                .forEach(
                    warning ->
                        names
                            .computeIfAbsent(warning, unused -> new ArrayList<>())
                            .add(member.name)));
    return names.entrySet().stream()
        .map(
            each ->
                (each.getValue().size() == members.size()
                        ? ""
                        : "For " + String.join(", ", each.getValue()) + ": ")
                    + each.getKey())
        .toList();
  }

  ObjectNode putIn(ArrayNode list) {
    return ProbabilityJson.put(
        list.addObject().put("name", name).put("folder", folder), summary.trusted());
  }
}
