package org.scarp.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.scarp.files.Folder;
import org.scarp.files.Json;
import org.scarp.model.key.BadInputException;
import org.scarp.model.site.StoredInputs;
import org.scarp.results.dataset.Inventory;
import org.scarp.results.dataset.MeasurementTable;
import org.scarp.results.dataset.StoredMesh;
import org.scarp.results.parquet.ParquetFiles;
import org.scarp.results.summary.FormatVersion;
import org.scarp.results.summary.Member;
import org.scarp.results.summary.Summary;
import org.scarp.results.summary.SummaryReader;

/**
 * The folder of a finished study, opened to be read. It needs no checkpoint.
 *
 * @param inventory the rows that it should hold
 * @param stamp tells this summary from another
 */
public record ResultFolder(
    Folder root, int formatVersion, Summary summary, Inventory inventory, String stamp) {
  public static final String SUMMARY = "summary.json";
  public static final String STUDY = "study.yaml";

  /**
   * Opens a local folder, or one on any Hadoop file system.
   *
   * @throws BadInputException unless it holds a finished study in a format that this version reads
   */
  public static ResultFolder open(String location) throws IOException {
    Folder root = selfContained(locate(location));
    List<String> entries = root.isFile() ? List.of() : root.list();
    if (entries.contains(Member.STUDIES) && !entries.contains(STUDY)) {
      throw new BadInputException(
          root
              + " holds several studies; name one of the folders in "
              + root.child(Member.STUDIES));
    }
    Optional<ResultFolder> results = entries.contains(SUMMARY) ? read(root) : Optional.empty();
    if (results.isEmpty()) {
      throw new BadInputException(
          entries.contains(SUMMARY)
              ? root
                  + "/"
                  + SUMMARY
                  + " is cut short, or is not Scarp's; 'scarp run' with the same --out writes it again from the checkpoint"
              : entries.contains("_checkpoint")
                  ? root
                      + ": this study is not finished; 'scarp run' with the same --out resumes it"
                  : root
                      + ": no results here; expected a folder that 'scarp run --out' has filled");
    }
    return results.get();
  }

  /**
   * Empty unless the folder has a whole summary.
   *
   * @throws BadInputException if a later Scarp wrote it
   */
  public static Optional<ResultFolder> read(Folder root) throws IOException {
    byte[] text = root.read(SUMMARY).orElse(new byte[0]);
    JsonNode json = Json.parse(text).orElse(Json.object());
    int version = FormatVersion.requireReadable(json, root);
    CRC32 sum = new CRC32();
    sum.update(text);
    String stamp = HexFormat.of().toHexDigits((int) sum.getValue());
    return SummaryReader.read(json)
        .filter(summary -> version > 0)
        .map(
            summary ->
                new ResultFolder(
                    root,
                    version,
                    summary,
                    Inventory.in(json).orElseGet(() -> Inventory.impliedBy(summary)),
                    stamp));
  }

  /**
   * A folder that the user named.
   *
   * @throws BadInputException if no file system has such a name
   */
  public static Folder locate(String location) {
    try {
      return Folder.at(location);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("'" + location + "': " + e.getMessage());
    }
  }

  /**
   * The same folder.
   *
   * @throws BadInputException if reading or writing in it could reach anything outside it
   */
  public static Folder selfContained(Folder folder) throws IOException {
    Optional<String> way = folder.wayOut();
    if (way.isPresent()) {
      throw new BadInputException(
          way.get()
              + " is a link that leads out of the study's folder, or is no ordinary file. Remove it, or put a copy in its place; nothing was changed.");
    }
    return folder;
  }

  /** By the name of a dataset or of study.yaml, a sentence on each that is lost or cut short. */
  public Map<String, String> damage() throws IOException {
    Map<String, String> damage = inventory.damage(root);
    // Every stored study ends with this key.
    if (root.read(STUDY)
        .filter(
            text ->
                new String(text, StandardCharsets.UTF_8).matches("(?s).*max_gigabytes: \\S+\\s.*"))
        .isEmpty()) {
      damage.put(STUDY, root + "/" + STUDY + " is missing or cut short");
    }
    return damage;
  }

  /** Its mesh and readings, which stand for the files that the study names. */
  public StoredInputs inputs() throws IOException {
    return new StoredInputs(StoredMesh.read(root).asInput(), MeasurementTable.read(root));
  }

  /** Every folder that holds Parquet files, by name, with their paths. */
  public Map<String, List<String>> datasets() throws IOException {
    Map<String, List<String>> datasets = new TreeMap<>();
    for (String name : root.list()) {
      Folder dataset = root.child(name);
      List<String> files = dataset.isFile() ? List.of() : ParquetFiles.in(dataset);
      if (!files.isEmpty()) {
        datasets.put(name, files.stream().map(file -> dataset.file(file).toString()).toList());
      }
    }
    return datasets;
  }
}
