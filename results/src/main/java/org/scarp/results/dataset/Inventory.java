package org.scarp.results.dataset;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.files.Folder;
import org.scarp.files.Json;
import org.scarp.results.parquet.ParquetFiles;
import org.scarp.results.parquet.RowReader;
import org.scarp.results.summary.Summary;
import org.scarp.sampler.estimate.Level;

/**
 * How many rows each dataset of a study has. It counts rows and not bytes, so that it still holds
 * for a dataset that another Parquet writer has rewritten.
 */
public record Inventory(Map<String, Long> rows, Bound bound) {
  /** What the counts say. */
  public enum Bound {
    EXACTLY,
    AT_LEAST
  }

  /** Its key in summary.json and in a commit. */
  public static final String KEY = "rows";

  private static final List<String> DERIVED =
      List.of("levels", "cells", "nodes", "elements", "measurements", "scenarios", "pairs");

  /** Counts the rows that the folder holds now. */
  public static Inventory take(Folder study) throws IOException {
    Map<String, Long> rows = new TreeMap<>();
    for (String dataset : Stream.concat(Datasets.SAMPLED.stream(), DERIVED.stream()).toList()) {
      Count count = count(study.child(dataset), file -> true);
      if (count.files > 0) {
        rows.put(dataset, count.rows);
      }
    }
    return new Inventory(rows, Bound.EXACTLY);
  }

  /** The counts in a summary or a commit. Format 1 has none. */
  public static Optional<Inventory> in(JsonNode json) {
    Map<String, Long> rows = new TreeMap<>();
    json.path(KEY)
        .fields()
        .forEachRemaining(entry -> rows.put(entry.getKey(), entry.getValue().asLong()));
    // A summary from elsewhere could name any path.
    rows.keySet().removeIf(name -> !isSampled(name) && !DERIVED.contains(name));
    return json.has(KEY) ? Optional.of(new Inventory(rows, Bound.EXACTLY)) : Optional.empty();
  }

  /** Of any study: the datasets that hold samples are there. */
  public static Inventory least() {
    return new Inventory(
        Map.of("indicators", 0L, "realizations", 0L, "displacements", 0L), Bound.AT_LEAST);
  }

  public static Inventory impliedBy(Summary summary) {
    Map<String, Long> rows = new TreeMap<>(least().rows);
    rows.put("indicators", summary.levels().stream().mapToLong(Level::trials).sum());
    rows.put("levels", (long) summary.levels().size());
    summary.atMeans().cells().ifPresent(cells -> rows.put("cells", (long) cells));
    summary
        .atMeans()
        .mesh()
        .ifPresent(
            mesh ->
                Stream.of("elements", "nodes")
                    .forEach(name -> rows.put(name, (long) mesh.elements())));
    summary.events().ifPresent(events -> rows.put("scenarios", (long) events.scenarios()));
    return new Inventory(rows, Bound.AT_LEAST);
  }

  /** Each of these indicators has a realization of its own. */
  private static long newStates(Folder study) throws IOException {
    long[] count = {0};
    new RowReader(study, "indicators", "accepted")
        .forEach(row -> count[0] += row.flag("accepted") ? 1 : 0);
    return count[0];
  }

  /** Whether only solving everything again could restore it. */
  public static boolean isSampled(String dataset) {
    return Datasets.SAMPLED.contains(dataset);
  }

  public JsonNode toJson() {
    return Json.of(rows);
  }

  /** By dataset, a sentence on each that is not as counted. */
  public Map<String, String> damage(Folder study) throws IOException {
    Map<String, String> damage = damage(study, file -> true);
    if (bound == Bound.EXACTLY || !damage.isEmpty()) {
      return damage;
    }
    return new Inventory(Map.of("realizations", newStates(study)), Bound.AT_LEAST)
        .damage(study, file -> true);
  }

  /** The same, without what a commit of this number left unfinished. */
  public Map<String, String> damageBefore(int commit, Folder study) throws IOException {
    return damage(study, file -> !file.startsWith(ParquetFiles.partPrefix(commit)));
  }

  private Map<String, String> damage(Folder study, Predicate<String> counted) throws IOException {
    Map<String, String> damage = new TreeMap<>();
    for (Map.Entry<String, Long> expected : rows.entrySet()) {
      Folder dataset = study.child(expected.getKey());
      Count found = count(dataset, counted);
      if (found.cutShort != null) {
        damage.put(
            expected.getKey(),
            dataset + "/" + found.cutShort + " is cut short, or is not a Parquet file");
      } else if (found.files == 0) {
        damage.put(expected.getKey(), dataset + " is missing");
      } else if (found.rows < expected.getValue()
          || (bound == Bound.EXACTLY && found.rows > expected.getValue())) {
        damage.put(
            expected.getKey(),
            String.format(
                Locale.ROOT,
                "%s holds %,d rows, where the study stored %,d",
                dataset,
                found.rows,
                expected.getValue()));
      }
    }
    return damage;
  }

  private record Count(int files, long rows, @Nullable String cutShort) {}

  private static Count count(Folder dataset, Predicate<String> counted) throws IOException {
    List<String> files = ParquetFiles.in(dataset).stream().filter(counted).toList();
    long rows = 0;
    for (String file : files) {
      OptionalLong inFile = ParquetFiles.rowCount(dataset, file);
      if (inFile.isEmpty()) {
        return new Count(files.size(), rows, file);
      }
      rows += inFile.getAsLong();
    }
    return new Count(files.size(), rows, null);
  }
}
