package org.scarp.results.replay;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scarp.files.Folder;
import org.scarp.model.key.BadInputException;
import org.scarp.model.key.Keyword;
import org.scarp.results.dataset.SourceColumns;
import org.scarp.results.parquet.RowReader;
import org.scarp.results.replay.StoredRealization.Place;
import org.scarp.sampler.work.Source;
import org.scarp.sampler.work.Stage;

/**
 * The independent draw that a realization descends from, and each accepted step from there to it.
 * Taking those steps again needs no solve.
 */
record Lineage(Folder study, List<Link> links) {
  /** The parent of an independent draw is -1. */
  record Link(Place place, long parent, Source source) {}

  static Lineage of(Folder study, StoredRealization realization) throws IOException {
    List<String> columns = new ArrayList<>(List.of("id", "parent_id"));
    columns.addAll(Place.COLUMNS);
    columns.addAll(SourceColumns.NAMES);
    Place last = realization.place();
    Map<Long, Link> family = new HashMap<>();
    new RowReader(study, "realizations", columns)
        .where("repeat", last.repeat())
        .until(
            row -> {
              long id = row.count("id");
              if (row.integer("ancestor") == last.ancestor()) {
                SourceColumns.read(row)
                    .ifPresent(
                        source ->
                            family.put(
                                id, new Link(Place.of(row), row.count("parent_id"), source)));
              }
              // An independent draw needs no other row.
              return id == realization.id() && row.isNull("parent_id");
            });
    Deque<Link> links = new ArrayDeque<>();
    for (long id = realization.id(); id >= 0; id = links.getFirst().parent()) {
      Link link = family.remove(id);
      if (link == null) {
        throw incomplete(study, "realizations/ does not say how realization " + id + " was made");
      }
      links.addFirst(link);
    }
    return new Lineage(study, List.copyOf(links));
  }

  /** The steps that were accepted since the independent draw. */
  int moves() {
    return links.size() - 1;
  }

  /** How far it moved along the model's line from its {@link #point}. */
  double slide() {
    return links.get(moves()).source() instanceof Source.Shifted shifted ? shifted.slide() : 0;
  }

  double[] point(long seed, int dimension) throws IOException {
    double[] point = new double[dimension];
    for (Link link : links) {
      Place place = link.place();
      Stage.Phase phase = Keyword.parse(Stage.Phase.class, place.phase());
      Stage stage = new Stage(seed, place.repeat(), phase, place.level());
      double[] from =
          link.source() instanceof Source.Shifted shifted ? centre(place, shifted) : point;
      point = link.source().point(stage, place.chain(), place.step(), from);
    }
    return point;
  }

  private double[] centre(Place place, Source.Shifted source) throws IOException {
    float[] stored =
        new RowReader(study, "mixtures", "repeat", "phase", "level", "component", "centre")
            .where("repeat", place.repeat())
            .where("level", place.level())
            .find(
                "component",
                source.component(),
                row ->
                    row.text("phase").equals(place.phase())
                        ? row.floats("centre")
                        : Optional.empty())
            .orElseThrow(
                () -> incomplete(study, "mixtures/ lacks the centre that it was drawn around"));
    double[] centre = new double[stored.length];
    for (int k = 0; k < centre.length; k++) {
      centre[k] = stored[k];
    }
    return centre;
  }

  private static BadInputException incomplete(Folder study, String reason) {
    return new BadInputException(study + ": the realization cannot be rebuilt, since " + reason);
  }
}
