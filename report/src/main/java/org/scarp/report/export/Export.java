package org.scarp.report.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.scarp.files.Folder;
import org.scarp.ground.Polyline;
import org.scarp.model.key.BadInputException;
import org.scarp.results.ResultFolder;
import org.scarp.results.StoredStudy;
import org.scarp.results.replay.Replay;
import org.scarp.results.replay.Replayer;
import org.scarp.results.replay.StoredRealization;

/** Writes VTU files into one folder. Every refusal comes before the first of them. */
public final class Export {
  private static final String MESH = "mesh.vtu";
  private static final String CELLS = "cells.vtu";

  /** What to do about a file that is already there. */
  public enum Existing {
    REFUSE,
    REPLACE
  }

  private final StoredStudy stored;
  private final Geometry geometry;
  private final Folder out;
  private final Existing existing;
  private final BiConsumer<String, String> written;

  /** A method of slices needs this for its sliding bodies; finite elements have none. */
  private final Optional<Polyline> ground;

  private @Nullable Replayer replayer;

  /**
   * Reads the study's geometry.
   *
   * @param written hears the path of each file, and what it holds
   */
  public Export(
      StoredStudy stored, String out, Existing existing, BiConsumer<String, String> written)
      throws IOException {
    this.stored = stored;
    this.geometry = new Geometry(stored.results());
    this.out = ResultFolder.locate(out);
    this.existing = existing;
    this.written = written;
    this.ground =
        stored.site().filter(site -> !stored.isMeshed()).map(site -> site.section().ground());
  }

  /** Failures from small to large, each standing for an equal share of the probability. */
  public List<Long> typicalFailures(int count) throws IOException {
    return TypicalFailures.of(stored, count);
  }

  /** The names of the soils, by their numbers in the files. */
  public List<String> soils() {
    return geometry.soils();
  }

  /**
   * The mesh, the cells and these realizations, which are replayed unless they are stored whole.
   */
  public void study(List<Long> ids) throws IOException {
    List<String> names =
        new ArrayList<>(geometry.isMeshed() ? List.of(MESH, CELLS) : List.of(CELLS));
    for (long id : ids) {
      // Read again below, so that only one realization's fields are held at a time.
      names.addAll(names(StoredRealization.read(stored.results(), id).id()));
    }
    requireFree(names);
    if (geometry.isMeshed()) {
      write(MESH, geometry.mesh(), "the elements and their soils");
    }
    write(CELLS, geometry.cells(), "the cells, with their soils and mean values");
    for (long id : ids) {
      StoredRealization row = StoredRealization.read(stored.results(), id);
      Optional<Scene> whole = Scene.stored(stored, row);
      write(whole.isPresent() ? whole.get() : Scene.of(replay(row)));
    }
  }

  public void realization(Replay replay) throws IOException {
    requireFree(names(replay.stored().id()));
    write(Scene.of(replay));
  }

  private Replay replay(StoredRealization row) throws IOException {
    if (replayer == null) {
      replayer = new Replayer(stored);
    }
    Replay replay = replayer.replay(row);
    if (!replay.differences().isEmpty()) {
      throw new IllegalStateException(
          "realization "
              + row.id()
              + " does not replay: "
              + String.join("; ", replay.differences()));
    }
    return replay;
  }

  private List<String> names(long id) {
    String name = "realization-" + id + ".vtu";
    return ground.isEmpty() ? List.of(name) : List.of(name, "body-" + id + ".vtu");
  }

  private void requireFree(List<String> names) throws IOException {
    if (out.isFile()) {
      throw new BadInputException(out + " is a file; the VTU files need a folder");
    }
    Optional<String> taken = out.list().stream().filter(names::contains).findFirst();
    if (taken.isPresent() && existing == Existing.REFUSE) {
      throw new BadInputException(
          out
              + "/"
              + taken.get()
              + " exists. Choose another folder, or add --force; nothing was written.");
    }
  }

  private void write(Scene scene) throws IOException {
    List<String> names = names(scene.id());
    String contents =
        String.format(
            Locale.ROOT,
            "%s %.3f, sliding volume %.4g",
            stored.study().subject().response(),
            scene.bracket().value(),
            scene.slidingVolume());
    write(names.get(0), scene.on(geometry), contents);
    if (ground.isPresent() && !scene.surface().isEmpty()) {
      write(names.get(1), scene.body(ground.get()), "its sliding body");
    }
  }

  private void write(String name, Grid grid, String contents) throws IOException {
    out.write(name, grid.bytes());
    written.accept(out + "/" + name, contents);
  }
}
