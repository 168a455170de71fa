package org.scarp.studyfile.stix;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scarp.files.Json;
import org.scarp.model.key.BadInputException;
import org.scarp.studyfile.text.TextFile;
import org.scarp.studyfile.text.Zip;

/** The JSON documents of an archive, by their folders. */
final class Documents {
  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_UNPACKED_BYTES = 128 << 20;
  private static final int MAX_PARTS = 5000;
  private static final int NEWEST_VERSION = 2;

  /** Every surface that a search tried, and the triangles of a water mesh: large, and of no use. */
  private static final Set<String> PASSED_OVER = Set.of("SlipPlaneResults", "Elements");

  private static final ObjectMapper MAPPER = new ObjectMapper();

  private final String location;

  /** In the order of their numbers: scenario, scenario_1, and so on to scenario_10. */
  private final Map<String, Item> byName =
      new TreeMap<>(
          Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));

  Documents(TextFile file) {
    location = file.location();
    try (Zip zip = new Zip(file.bytes(MAX_BYTES), this::refuse)) {
      if (zip.names(MAX_PARTS).stream().map(Documents::plain).noneMatch("soils.json"::equals)) {
        throw refuse("this zip archive has no soils.json, so it is no D-Stability file");
      }
      zip.unpack("archive", MAX_UNPACKED_BYTES, (name, content) -> add(plain(name), content));
    } catch (IOException e) {
      throw refuse("this is no D-Stability file: it is not a zip archive, or it is damaged");
    }
  }

  /** Names mix both kinds of slash. */
  private static String plain(String name) {
    return name.replace('\\', '/')
        .replaceAll("/+", "/")
        .replaceFirst("^/", "")
        .toLowerCase(Locale.ROOT);
  }

  BadInputException refuse(String reason) {
    return new BadInputException(location + ": " + reason);
  }

  private void add(String name, byte[] content) {
    if (!name.endsWith(".json")) {
      return;
    }
    ObjectNode fields = Json.object();
    Item document = new Item(fields, location + ": " + Item.harmless(name), "");
    try (JsonParser parser = MAPPER.createParser(content)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw document.refuse("expected a JSON object");
      }
      for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
        parser.nextToken();
        if (PASSED_OVER.contains(field)) {
          parser.skipChildren();
        } else {
          fields.set(field, parser.readValueAsTree());
        }
      }
    } catch (JsonProcessingException e) {
      throw document.refuse(
          "the JSON is broken"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr()));
    } catch (IOException e) {
      throw document.refuse("this is not JSON text");
    }
    if (fields.path("ContentVersion").asInt() > NEWEST_VERSION) {
      throw document
          .get("ContentVersion")
          .refuse("Scarp reads versions 1 and 2 of this format, and no later one");
    }
    if (byName.put(name, document) != null) {
      throw document.refuse("the archive holds this document twice");
    }
  }

  /** Empty if the archive has none of this name. */
  Item named(String name) {
    return byName.getOrDefault(name, new Item(Json.object(), location + ": " + name, ""));
  }

  List<Item> in(String folder) {
    return namesIn(folder).map(this::named).toList();
  }

  private Stream<String> namesIn(String folder) {
    return byName.keySet().stream().filter(name -> name.startsWith(folder + "/"));
  }

  /** The name of the document in this folder that has the Id which an item holds. */
  String nameOf(String folder, Item id) {
    return namesIn(folder)
        .filter(name -> named(name).get("Id").text().equals(id.text()))
        .findFirst()
        .orElseThrow(
            () -> id.refuse("no document in " + folder + "/ has the Id \"" + id.label() + "\""));
  }

  Item withId(String folder, Item id) {
    return named(nameOf(folder, id));
  }
}
