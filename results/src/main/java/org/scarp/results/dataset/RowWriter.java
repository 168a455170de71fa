package org.scarp.results.dataset;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.scarp.files.Folder;
import org.scarp.model.study.DetailedResponse;
import org.scarp.model.study.Store;
import org.scarp.results.parquet.ParquetTable;
import org.scarp.results.parquet.TableWriter;
import org.scarp.sampler.work.Recorder;

/**
 * Writes the rows of one task attempt. Its files have names that no other attempt has, so a retry
 * or a speculative twin can neither touch them nor be counted with them.
 */
public final class RowWriter implements Recorder, Closeable {
  private final Staging staging;
  private final Folder folder;
  private final String attempt = UUID.randomUUID().toString();
  private final Sink<Indicator> indicators = new Sink<>(Tables.INDICATORS);
  private final Sink<Tables.RealizationRow> realizations;
  private final Sink<Tables.DisplacementRow> displacements = new Sink<>(Tables.DISPLACEMENTS);
  private final Sink<Centre> centres = new Sink<>(Tables.MIXTURES);
  private final List<StagedFile> finished = new ArrayList<>();

  public RowWriter(Staging staging) throws IOException {
    this.staging = staging;
    realizations = new Sink<>(Tables.realizations(staging.further()));
    this.folder = staging.folder().open();
  }

  @Override
  public void realization(Recorder.Realization realization) {
    boolean failed = realization.failedAtTarget();
    boolean keep =
        staging.fields() == Store.Fields.ALL || (failed && staging.fields() == Store.Fields.FAILED);
    DetailedResponse details = DetailedResponse.of(realization.response());
    realizations.write(
        new Tables.RealizationRow(
            realization,
            keep ? Set.copyOf(staging.randomProperties()) : Set.of(),
            keep ? details.variableValues() : Optional.empty(),
            details.slipLine()));
    if (failed && staging.displacements() != Store.Displacements.NONE) {
      long id = realization.first().verdict().realization();
      details
          .motion()
          .ifPresent(motion -> displacements.write(new Tables.DisplacementRow(id, motion)));
    }
  }

  @Override
  public void indicator(Indicator indicator) {
    indicators.write(indicator);
  }

  @Override
  public void centre(Centre centre) {
    centres.write(centre);
  }

  @Override
  public void close() throws IOException {
    try (centres;
        indicators;
        realizations;
        displacements) {
      // Each is closed even if another fails.
    }
  }

  /** The files that are whole; ask after closing. */
  public List<StagedFile> files() {
    return List.copyOf(finished);
  }

  /** Opens its file at the first row. */
  private final class Sink<R> implements Closeable {
    private final ParquetTable<R> table;
    private @Nullable TableWriter<R> writer;

    Sink(ParquetTable<R> table) {
      this.table = table;
    }

    private String name() {
      return staging.writer() + "/" + table.name() + "-" + attempt + ".staged";
    }

    void write(R row) {
      try {
        if (writer == null) {
          writer = table.open(folder, name());
        }
        writer.write(row);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      if (writer != null) {
        writer.close();
        finished.add(
            new StagedFile(
                table.name(),
                name(),
                folder.fileSystem().getFileStatus(folder.file(name())).getLen()));
      }
    }
  }
}
