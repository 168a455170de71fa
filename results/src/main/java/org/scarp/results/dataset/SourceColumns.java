package org.scarp.results.dataset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scarp.model.key.Keyword;
import org.scarp.results.parquet.Column;
import org.scarp.results.parquet.StoredRow;
import org.scarp.sampler.work.Kernel;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Source;

/** A realization's {@link Source} as columns, and back. */
public final class SourceColumns {
  public static final List<String> NAMES =
      List.of("source", "step_size", "second_try", "component", "point");

  private static final String MIXTURE = "mixture";
  private static final String LINE = "line";
  private static final String GIVEN = "given";
  private static final Map<Proposal, String> PROPOSALS =
      Map.of(
          new Proposal.Prior(),
          "prior",
          new Proposal.LatinHypercube(),
          "latin-hypercube",
          new Proposal.Wide(),
          "wide",
          new Proposal.Origin(),
          "origin");

  private SourceColumns() {}

  static <R> List<Column<R>> of(Function<R, Source> source) {
    return List.of(
        Column.text("source", row -> word(source.apply(row))),
        Column.real(
            "step_size",
            row ->
                source.apply(row) instanceof Source.Moved moved
                    ? moved.stepSize()
                    : source.apply(row) instanceof Source.Shifted shifted && shifted.slide() != 0
                        ? shifted.slide()
                        : Double.NaN),
        Column.flag(
            "second_try",
            row -> source.apply(row) instanceof Source.Moved moved && moved.secondTry()),
        Column.optionalInteger(
            "component",
            row ->
                source.apply(row) instanceof Source.Shifted shifted
                    ? Optional.of(shifted.component())
                    : Optional.empty()),
        Column.optionalReals(
            "point",
            row ->
                source.apply(row) instanceof Source.Given given
                    ? Optional.of(given.values())
                    : Optional.empty()));
  }

  private static String word(Source source) {
    if (source instanceof Source.Moved moved) {
      return Keyword.of(moved.kernel());
    }
    if (source instanceof Source.Drawn drawn) {
      return Optional.ofNullable(PROPOSALS.get(drawn.proposal())).orElseThrow();
    }
    return source instanceof Source.Shifted shifted
        ? (shifted.slide() == 0 ? MIXTURE : LINE)
        : GIVEN;
  }

  /** Empty if the row names no source that this version knows. */
  public static Optional<Source> read(StoredRow row) {
    String word = row.text("source");
    Stream<Source> moves =
        Arrays.stream(Kernel.values())
            .filter(kernel -> Keyword.of(kernel).equals(word))
            .map(kernel -> new Source.Moved(kernel, row.real("step_size"), row.flag("second_try")));
    Stream<Source> draws =
        PROPOSALS.entrySet().stream()
            .filter(entry -> entry.getValue().equals(word))
            .map(entry -> new Source.Drawn(entry.getKey()));
    return switch (word) {
      case MIXTURE -> Optional.of(new Source.Shifted(row.integer("component"), 0));
      case LINE -> Optional.of(new Source.Shifted(row.integer("component"), row.real("step_size")));
      case GIVEN -> row.reals("point").map(Source.Given::new);
      default -> Stream.concat(moves, draws).findFirst();
    };
  }
}
