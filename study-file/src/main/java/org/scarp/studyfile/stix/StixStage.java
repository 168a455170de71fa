package org.scarp.studyfile.stix;

/** One stage of construction or loading, and the documents that it refers to. */
record StixStage(Documents documents, Item entry) {
  String label() {
    return entry.get("Label").label();
  }

  Item layers() {
    return documents.withId("geometries", entry.get("GeometryId")).get("Layers");
  }

  /** The soil of a layer. */
  Item soilOf(Item layer) {
    Item id = layer.get("Id");
    Item assigned =
        documents.withId("soillayers", entry.get("SoilLayersId")).get("SoilLayers").list().stream()
            .filter(each -> each.get("LayerId").text().equals(id.text()))
            .findFirst()
            .orElseThrow(() -> id.refuse("this layer has no soil"));
    return documents.named("soils.json").get("Soils").withId(assigned.get("SoilId"));
  }

  Item waternet() {
    Item kind = entry.get("WaterDefinitionType");
    if (kind.exists() && !kind.text().equals("WaterLines")) {
      throw kind.refuse(
          "Scarp takes pore pressures from water lines, and not yet from a " + kind.label());
    }
    return documents.withId("waternets", entry.get("WaternetId"));
  }

  Item states() {
    return documents.withId("states", entry.get("StateId"));
  }

  Item stateCorrelations() {
    return ifAny("statecorrelations", "StateCorrelationsId").get("StateCorrelations");
  }

  Item loads() {
    return documents.withId("loads", entry.get("LoadsId"));
  }

  Item reinforcements() {
    return ifAny("reinforcements", "ReinforcementsId");
  }

  Item excavations() {
    return ifAny("decorations", "DecorationsId").get("Excavations");
  }

  private Item ifAny(String folder, String key) {
    return entry.get(key).exists() ? documents.withId(folder, entry.get(key)) : entry.get(key);
  }
}
