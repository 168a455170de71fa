package org.scarp.driver.dike;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.scarp.files.Json;

/** A small D-Stability file of our own, whose documents a test can change. */
final class OwnStix {
  private final ObjectNode documents;

  OwnStix() throws IOException {
    documents =
        (ObjectNode) parse(Files.readString(Path.of("src/test/resources/stix/own-dike.json")));
  }

  private static JsonNode parse(String json) {
    return Json.parse(("[" + json + "]").getBytes(StandardCharsets.UTF_8)).orElseThrow().get(0);
  }

  /** Sets the value at a JSON pointer that ends in a key; single quotes stand for double ones. */
  OwnStix with(String document, String pointer, String json) {
    int last = pointer.lastIndexOf('/');
    ((ObjectNode) documents.withObjectProperty(document + ".json").at(pointer.substring(0, last)))
        .set(pointer.substring(last + 1), parse(json.replace('\'', '"')));
    return this;
  }

  OwnStix withSetting(String pointer, String json) {
    return with("calculationsettings/calculationsettings", pointer, json);
  }

  /** Each stage is a document and a calculation, and a soil holds its parameters itself. */
  OwnStix inVersionOne() {
    JsonNode stages = documents.remove("scenarios/scenario.json").get("Stages");
    for (int i = 0; i < stages.size(); i++) {
      documents.set(
          "stages\\stage" + (i == 0 ? "" : "_" + i) + ".json",
          ((ObjectNode) stages.get(i)).put("CalculationSettingsId", "17"));
    }
    for (JsonNode soil : documents.get("soils.json").get("Soils")) {
      for (String block :
          List.of("MohrCoulombAdvancedShearStrengthModel", "SuShearStrengthModel")) {
        if (soil.has(block)) {
          ((ObjectNode) soil).setAll((ObjectNode) ((ObjectNode) soil).remove(block));
        }
      }
    }
    return with("soils", "/ContentVersion", "'1'")
        .with("soils", "/Soils/0/ShearStrengthModelTypeAbovePhreaticLevel", "'CPhi'")
        .with("soils", "/Soils/0/ShearStrengthModelTypeBelowPhreaticLevel", "'CPhi'");
  }

  Path save(Path folder) throws IOException {
    Path file = Files.createTempFile(folder, "dike", ".stix");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, JsonNode> document : documents.properties()) {
        zip.putNextEntry(new ZipEntry(document.getKey()));
        zip.write(document.getValue().toString().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
