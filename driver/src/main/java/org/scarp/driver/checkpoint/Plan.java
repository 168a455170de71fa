package org.scarp.driver.checkpoint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.fem.mesh.Mesh;
import org.scarp.files.Folder;
import org.scarp.files.Json;
import org.scarp.model.analysis.Analysis;
import org.scarp.model.analysis.Extent;
import org.scarp.model.key.BadInputException;
import org.scarp.model.site.Edition;
import org.scarp.model.study.Setup;
import org.scarp.model.study.SolvedSection;
import org.scarp.results.summary.FormatVersion;
import org.scarp.studyfile.reader.StudyFile;

/**
 * Which study a folder holds, and how far it is to go.
 *
 * @param identity the resolved study without the keys that may grow, and with a checksum of its
 *     mesh
 * @param judged the keys that only judge the result, and so may change
 * @param targetCovs every target that it has had, falling
 * @param repeatsBegun the repeats that had been begun when it was last extended
 */
public record Plan(
    JsonNode identity, JsonNode judged, int repeats, List<Double> targetCovs, int repeatsBegun) {
  public static Plan of(StudyFile file, Setup setup) {
    Analysis analysis = file.study().analysis();
    ObjectNode identity = (ObjectNode) Json.of(file.resolved());
    List<String> judging = List.of("required_probability", "reach");
    JsonNode judged = identity.deepCopy().retain(judging);
    identity.remove(judging);
    // A cap on calls goes with a target; the journal notices if a new one changes the past.
    ((ObjectNode) identity.path("analysis")).remove(List.of("repeats", "target_cov", "max_calls"));
    ((ObjectNode) identity.path("store")).remove("max_gigabytes");
    // A data file may move; its checksum stays.
    identity.path("measurements").forEach(entry -> ((ObjectNode) entry).remove("file"));
    setup
        .solvedSection()
        .flatMap(SolvedSection::mesh)
        .ifPresent(mesh -> ((ObjectNode) identity.path("model")).put("mesh", checksum(mesh)));
    return new Plan(identity, judged, analysis.repeats(), analysis.effort().targetCovs(), 0);
  }

  private static String checksum(Mesh mesh) {
    return "checksum "
        + Integer.toHexString(
            Arrays.deepHashCode(
                new Object[] {mesh.x(), mesh.y(), mesh.connectivity(), mesh.soil()}));
  }

  public Extent extent() {
    return new Extent(targetCovs, repeatsBegun);
  }

  Optional<Edition> edition() {
    return Edition.numbered(identity.path("edition").asLong());
  }

  /**
   * This plan, carried on to what is now wanted.
   *
   * @throws BadInputException if that is another study, or asks for less
   */
  Plan continuedAs(Plan wanted, int begun, Folder study) {
    Optional<String> reason = difference("", identity, wanted.identity).or(() -> retreat(wanted));
    if (reason.isPresent()) {
      throw new BadInputException(
          study
              + " holds a different study: "
              + reason.get()
              + ". Choose another --out; nothing was changed.");
    }
    List<Double> targets =
        Stream.concat(targetCovs.stream(), wanted.targetCovs.stream()).distinct().toList();
    return wanted.repeats == repeats && targets.equals(targetCovs) && wanted.judged.equals(judged)
        ? this
        : new Plan(identity, wanted.judged, wanted.repeats, targets, begun);
  }

  private Optional<String> retreat(Plan wanted) {
    if (wanted.repeats < repeats) {
      return Optional.of("analysis.repeats is " + repeats + " there, and can only be raised");
    }
    return wanted.tightest() > tightest()
        ? Optional.of("analysis.target_cov is " + tightest() + " there, and can only be lowered")
        : Optional.empty();
  }

  private double tightest() {
    return targetCovs.stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY);
  }

  /** The mesh's checksum comes last, since any other difference explains it better. */
  private static Optional<String> difference(String key, JsonNode there, JsonNode here) {
    if (there.equals(here)) {
      return Optional.empty();
    }
    List<Optional<String>> inner = new ArrayList<>();
    if (there.isObject() && here.isObject()) {
      Set<String> names = new LinkedHashSet<>();
      there.fieldNames().forEachRemaining(names::add);
      here.fieldNames().forEachRemaining(names::add);
      names.stream()
          .sorted(Comparator.comparing("mesh"::equals))
          .forEach(
              name ->
                  inner.add(
                      difference(
                          key.isEmpty() ? name : key + "." + name,
                          there.path(name),
                          here.path(name))));
    } else if (there.isArray() && here.isArray() && there.size() == here.size()) {
      IntStream.range(0, there.size())
          .forEach(i -> inner.add(difference(key + "[" + i + "]", there.get(i), here.get(i))));
    }
    return inner.stream()
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> Optional.of(key + " is " + shown(there) + " there and " + shown(here) + " here"));
  }

  private static String shown(JsonNode value) {
    return value.isMissingNode()
        ? "absent"
        : value.isArray()
            ? "a list of " + value.size()
            : value.isObject() ? "a mapping" : value.asText();
  }

  JsonNode toJson() {
    ObjectNode json =
        FormatVersion.newFile().put("repeats", repeats).put("repeats_begun", repeatsBegun);
    targetCovs.forEach(json.putArray("target_covs")::add);
    if (!judged.isEmpty()) {
      json.set("judged", judged);
    }
    return json.set("study", identity);
  }

  /** Each with the value that means what format 1 did. */
  private static void addKeysAfterFormatOne(ObjectNode study) {
    study.put("edition", Edition.FIRST.number());
    if (study.path("model") instanceof ObjectNode model && model.has("slices")) {
      model.put("flow", "associated");
    }
  }

  static Plan fromJson(JsonNode json, Folder study) {
    FormatVersion.requireReadable(json, study);
    List<Double> targets = new ArrayList<>();
    json.path("target_covs").forEach(target -> targets.add(target.asDouble()));
    JsonNode identity = json.path("study");
    if (identity instanceof ObjectNode keys && !keys.has("edition")) {
      addKeysAfterFormatOne(keys);
    }
    return new Plan(
        identity,
        json.has("judged") ? json.path("judged") : Json.object(),
        json.path("repeats").asInt(),
        List.copyOf(targets),
        json.path("repeats_begun").asInt());
  }
}
