package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One calculation of a file.
 *
 * @param stages from the first to the one that is calculated
 */
record Calculation(
    String label, List<StixStage> stages, Item settings, Optional<StixResult> result) {
  /** In version 1 each stage has one, and in version 2 each scenario has any number. */
  static List<Calculation> all(Documents documents) {
    List<Calculation> all = new ArrayList<>();
    for (Item scenario : documents.in("scenarios")) {
      List<StixStage> stages =
          scenario.get("Stages").list().stream()
              .map(each -> new StixStage(documents, each))
              .toList();
      if (stages.isEmpty()) {
        throw scenario.get("Stages").refuse("the scenario has no stage");
      }
      for (Item each : scenario.get("Calculations").list()) {
        String name =
            Stream.of(scenario, each)
                .map(item -> item.get("Label").label())
                .distinct()
                .collect(Collectors.joining(", "));
        all.add(of(name, stages, each));
      }
    }
    List<StixStage> stages =
        documents.in("stages").stream().map(each -> new StixStage(documents, each)).toList();
    for (int i = 0; i < stages.size(); i++) {
      all.add(of(stages.get(i).label(), stages.subList(0, i + 1), stages.get(i).entry()));
    }
    if (all.isEmpty()) {
      throw documents.refuse("the file has no calculation");
    }
    return all;
  }

  private static Calculation of(String label, List<StixStage> stages, Item entry) {
    Documents documents = stages.get(0).documents();
    return new Calculation(
        label,
        stages,
        documents.withId("calculationsettings", entry.get("CalculationSettingsId")),
        entry
            .get("ResultId")
            .optional()
            .map(id -> documents.nameOf("results", id))
            .map(name -> new StixResult(name.split("/", -1)[1], documents.named(name))));
  }

  StixStage last() {
    return stages.get(stages.size() - 1);
  }
}
