package org.scarp.results.dataset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.fem.mesh.Mesh;
import org.scarp.files.Folder;
import org.scarp.files.Workspace;
import org.scarp.model.analysis.Findings;
import org.scarp.model.key.BadInputException;
import org.scarp.model.study.Setup;
import org.scarp.model.study.SolvedSection;
import org.scarp.results.parquet.ParquetFiles;
import org.scarp.results.parquet.ParquetTable;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.refine.Pair;

/** Writes the datasets of a study's folder. Every step can be done again after a crash. */
public record Datasets(Folder study, Workspace workspace) {
  /** Those that executors write. The others follow from the study and its checkpoint. */
  static final List<String> SAMPLED =
      sampled(FurtherColumns.NONE).stream().map(ParquetTable::name).toList();

  private static final long FILE_BYTES = 256 << 20;

  /** Bounds the footers that are held while one file is put together. */
  private static final int STAGED_PER_FILE = 2000;

  private static List<ParquetTable<?>> sampled(FurtherColumns further) {
    return List.of(
        Tables.INDICATORS, Tables.realizations(further), Tables.DISPLACEMENTS, Tables.MIXTURES);
  }

  /**
   * Joins staged files into a few large ones, in place of any that this commit has written before.
   */
  public void addRows(int commit, Folder staging, List<StagedFile> staged, FurtherColumns further)
      throws IOException {
    for (StagedFile file : staged) {
      if (!file.isWholeIn(staging)) {
        throw new BadInputException(
            staging
                + "/"
                + file.name()
                + " is missing or cut short, so the study cannot go on; run it again with another --out");
      }
    }
    List<Join> joins = new ArrayList<>();
    for (ParquetTable<?> table : sampled(further)) {
      Folder dataset = study.child(table.name());
      for (String name : dataset.list()) {
        if (name.startsWith(ParquetFiles.partPrefix(commit))) {
          workspace.remove(dataset, name);
        }
      }
      List<List<String>> groups =
          groups(staged.stream().filter(file -> file.dataset().equals(table.name())).toList());
      // A dataset without rows still gets a file, so that queries find its columns. Only guided
      // sampling has mixtures.
      boolean always = commit == 0 && !table.equals(Tables.MIXTURES);
      for (int k = 0; k < groups.size() && (always || !groups.get(k).isEmpty()); k++) {
        joins.add(new Join(table, ParquetFiles.partName(commit, k), groups.get(k)));
      }
    }
    // On all cores. It fails only once every join has stopped, so that none outlives the run.
    List<IOException> failures =
        joins.parallelStream().flatMap(join -> attempt(join, staging).stream()).toList();
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  /** Staged files that are to become one part of a dataset. */
  private record Join(ParquetTable<?> table, String part, List<String> files) {}

  private Optional<IOException> attempt(Join join, Folder staging) {
    try {
      workspace.write(
          study.child(join.table.name()),
          join.part,
          (folder, name) ->
              ParquetFiles.concatenate(
                  staging, join.files, join.table.schema(), ParquetFiles.output(folder, name)));
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(e);
    }
  }

  private static List<List<String>> groups(List<StagedFile> files) {
    List<List<String>> groups = new ArrayList<>();
    List<String> group = new ArrayList<>();
    long bytes = 0;
    for (StagedFile file : files) {
      if (bytes >= FILE_BYTES || group.size() == STAGED_PER_FILE) {
        groups.add(group);
        group = new ArrayList<>();
        bytes = 0;
      }
      group.add(file.name());
      bytes += file.bytes();
    }
    groups.add(group);
    return groups;
  }

  /** The cells, the measurements and any mesh. */
  public void writeGeometry(SolvedSection solved) throws IOException {
    GeometryTables.cells(solved).replace(study, workspace, numbers(solved.grid().count()));
    MeasurementTable.write(study, workspace, solved.site());
    if (solved.mesh().isPresent()) {
      Mesh mesh = solved.mesh().get();
      GeometryTables.nodes(mesh).replace(study, workspace, numbers(mesh.nodeCount()));
      GeometryTables.elements(mesh, solved.section())
          .replace(study, workspace, numbers(mesh.elementCount()));
    }
  }

  public void writeScenarios(Setup setup, Findings findings) throws IOException {
    if (!findings.scenarios().isEmpty()) {
      ScenarioTable.of(findings, setup.scenarios()).replace(study, workspace, findings.scenarios());
    }
  }

  public void writePairs(List<Pair> pairs) throws IOException {
    Tables.PAIRS.replace(study, workspace, pairs);
  }

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  /** Without its levels, the other rows give no probability. */
  public void withdrawLevels() throws IOException {
    Folder levels = study.child(Tables.LEVELS.name());
    for (String file : ParquetFiles.in(levels)) {
      workspace.remove(levels, file);
    }
  }

  public void writeLevels(List<Level> levels) throws IOException {
    Tables.LEVELS.replace(study, workspace, levels);
  }
}
