package org.scarp.api;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.checkpoint.StudyFolder;
import org.scarp.driver.run.Progress;
import org.scarp.driver.run.StudyRun;
import org.scarp.driver.spark.Cluster;
import org.scarp.driver.work.OwnThreads;
import org.scarp.driver.work.Workforce;
import org.scarp.files.Json;
import org.scarp.model.site.Edition;
import org.scarp.model.study.Setup;
import org.scarp.results.ResultFolder;
import org.scarp.studyfile.reader.StudyFile;

/**
 * A study, to be checked or run from Java. Its keys are those of a study file. {@link #with} gives
 * a new one. Its values are checked together, when it is used.
 */
public final class SlopeStudy {
  private static final String IN_MEMORY = "study";

  private final BiFunction<List<String>, Edition, StudyFile> reader;
  private final List<String> changes;

  private SlopeStudy(BiFunction<List<String>, Edition, StudyFile> reader, List<String> changes) {
    this.reader = reader;
    this.changes = changes;
  }

  /**
   * The study in a file: a local path, or a URI such as {@code hdfs://host/study.yaml}. The file is
   * read at each use.
   */
  public static SlopeStudy read(String location) {
    return new SlopeStudy(
        (changes, edition) -> StudyFile.read(location, changes, edition), List.of());
  }

  /** From the text of a study file. Files that it names are looked for from the working folder. */
  public static SlopeStudy parse(String yaml) {
    return new SlopeStudy(
        (changes, edition) -> StudyFile.parse(yaml, IN_MEMORY, changes, edition), List.of());
  }

  /** A study that has only its name so far. */
  public static SlopeStudy named(String name) {
    return parse("name: unnamed").with("name", name);
  }

  /**
   * The same study with one key set.
   *
   * @param key a path, such as {@code analysis.seed} or {@code soils[0].cohesion.mean}
   * @param value a number, text or boolean, or arrays, lists and maps of those; null removes the
   *     key
   */
  public SlopeStudy with(String key, @Nullable Object value) {
    String change = Objects.requireNonNull(key) + "=" + asYaml(key, value);
    return new SlopeStudy(reader, Stream.concat(changes.stream(), Stream.of(change)).toList());
  }

  /**
   * Solves the study at its mean values. Whether it fits the memory and the disk is left to a run.
   *
   * @throws BadStudyException if it must be changed
   */
  public AtMeanValues check() {
    try {
      StudyFile file = reader.apply(changes, Edition.LATEST);
      Setup setup = file.setUp().refined();
      return new AtMeanValues(
          setup.solution().factor(),
          Stream.concat(file.warnings().stream(), setup.warnings().stream()).toList(),
          setup.assumptions());
    } catch (RuntimeException e) {
      throw BadStudyException.behind(e);
    }
  }

  /**
   * Runs the study on the cores of this process, without starting Spark. A folder that holds the
   * same study is resumed or extended, as by {@code scarp run}.
   *
   * @param out a new or empty folder, on any Hadoop file system
   * @throws BadStudyException if the study or the folder must be changed
   */
  public StudyResults run(String out) throws IOException {
    return run(OwnThreads::new, out);
  }

  /** The same on the executors of a session, which is left running. It gives the same result. */
  public StudyResults run(SparkSession spark, String out) throws IOException {
    return run(() -> Cluster.borrowed(spark.sparkContext()), out);
  }

  private StudyResults run(Supplier<Workforce> workforce, String out) throws IOException {
    Progress progress = new LoggedProgress();
    try {
      StudyFile file = reader.apply(changes, StudyFolder.edition(out).orElse(Edition.LATEST));
      file.warnings().forEach(progress::warn);
      try (StudyRun run = new StudyRun(file, out, OptionalInt.empty(), progress)) {
        ResultFolder results = run.finish(workforce);
        results.summary().warnings().forEach(progress::warn);
        run.report(results).ifPresent(page -> progress.note("Report: " + page));
        return new StudyResults(results);
      }
    } catch (RuntimeException e) {
      throw BadStudyException.behind(e);
    }
  }

  private static String asYaml(String key, @Nullable Object value) {
    try {
      return value == null ? "null" : Json.of(List.of(value)).path(0).toString();
    } catch (IllegalArgumentException e) {
      throw new BadStudyException(
          key + ": expected a number, text or boolean, or arrays, lists and maps of those");
    }
  }
}
