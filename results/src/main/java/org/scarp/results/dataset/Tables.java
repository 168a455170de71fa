package org.scarp.results.dataset;

import static org.scarp.results.parquet.Column.count;
import static org.scarp.results.parquet.Column.flag;
import static org.scarp.results.parquet.Column.flags;
import static org.scarp.results.parquet.Column.floats;
import static org.scarp.results.parquet.Column.integer;
import static org.scarp.results.parquet.Column.optionalCount;
import static org.scarp.results.parquet.Column.optionalReals;
import static org.scarp.results.parquet.Column.real;
import static org.scarp.results.parquet.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.model.study.DetailedResponse;
import org.scarp.model.study.FailureMeasures;
import org.scarp.results.parquet.Column;
import org.scarp.results.parquet.ParquetTable;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.refine.Pair;
import org.scarp.sampler.surrogate.Network;
import org.scarp.sampler.work.Recorder;
import org.scarp.sampler.work.Sample;
import org.scarp.sampler.work.Stage;

/** The columns of every dataset. docs/results.md describes them; they are a promise to users. */
final class Tables {
  /**
   * A realization, with what is kept of its inputs.
   *
   * @param fields the soil properties that are kept
   */
  record RealizationRow(
      Recorder.Realization realization,
      Set<Property> fields,
      Optional<double[]> variables,
      List<Point> slipLine) {
    Sample sample() {
      return realization.first();
    }

    Bracket bracket() {
      return sample().verdict().bracket();
    }

    double measure(String name) {
      return sample().verdict().measures().getOrDefault(name, Double.NaN);
    }

    DetailedResponse details() {
      return DetailedResponse.of(realization.response());
    }

    Optional<float[]> field(Property property) {
      return fields.contains(property) ? details().field(property) : Optional.empty();
    }
  }

  record DisplacementRow(long realization, DetailedResponse.Motion motion) {}

  static final ParquetTable<Recorder.Indicator> INDICATORS =
      staged(
          "indicators",
          Recorder.Indicator::stage,
          List.of(
              integer("chain", row -> row.sample().chain()),
              integer("step", row -> row.sample().step()),
              count("realization_id", row -> row.sample().verdict().realization()),
              real("threshold", Recorder.Indicator::threshold),
              flag("failed", Recorder.Indicator::failed),
              flag("failed_at_target", Recorder.Indicator::failedAtTarget),
              flag("accepted", row -> row.sample().accepted()),
              real("likelihood_ratio", row -> row.sample().likelihoodRatio())));

  static final ParquetTable<DisplacementRow> DISPLACEMENTS =
      new ParquetTable<>(
          "displacements",
          List.of(
              count("realization_id", DisplacementRow::realization),
              text("kind", row -> row.motion.displacements().kind().key()),
              floats("ux", row -> Optional.of(row.motion.displacements().ux())),
              floats("uy", row -> Optional.of(row.motion.displacements().uy())),
              flags("sliding", row -> row.motion.sliding())));

  static final ParquetTable<Recorder.Centre> MIXTURES =
      staged(
          "mixtures",
          Recorder.Centre::stage,
          List.of(
              integer("component", Recorder.Centre::component),
              real("share", Recorder.Centre::share),
              floats("centre", row -> Optional.of(row.point()))));

  static final ParquetTable<Level> LEVELS =
      staged(
          "levels",
          Level::stage,
          List.of(
              real("threshold", Level::threshold),
              count("trials", Level::trials),
              count("failures", Level::failures),
              real("weight", Level::weight),
              real("probability", Level::probability),
              real("acceptance", Level::acceptance)));

  static final ParquetTable<Pair> PAIRS =
      new ParquetTable<>(
          "pairs",
          List.of(
              integer("step", Pair::step),
              integer("draw", Pair::draw),
              real("weight", Pair::weight),
              real("on_first", Pair::first),
              real("on_coarser", Pair::coarse),
              real("on_finer", Pair::fine)));

  private Tables() {}

  /** A table whose first columns are repeat, phase and level. */
  private static <R> ParquetTable<R> staged(
      String name, Function<R, Stage> stage, List<Column<R>> rest) {
    List<Column<R>> columns = new ArrayList<>();
    columns.add(integer("repeat", row -> stage.apply(row).repeat()));
    columns.add(text("phase", row -> stage.apply(row).phase().key()));
    columns.add(integer("level", row -> stage.apply(row).level()));
    columns.addAll(rest);
    return new ParquetTable<>(name, List.copyOf(columns));
  }

  static ParquetTable<RealizationRow> realizations(FurtherColumns further) {
    List<Column<RealizationRow>> columns =
        new ArrayList<>(
            List.of(
                integer("chain", row -> row.sample().chain()),
                integer("step", row -> row.sample().step()),
                count("id", row -> row.sample().verdict().realization()),
                optionalCount("parent_id", row -> row.realization.parent()),
                integer("ancestor", row -> row.sample().ancestor()),
                real("lower_bound", row -> row.bracket().lower()),
                real("upper_bound", row -> row.bracket().upper()),
                flag("undecided", row -> row.bracket().status() == Bracket.Status.UNDECIDED),
                flag("failed_at_target", row -> row.realization.failedAtTarget()),
                optionalCount("iterations", row -> row.details().iterations()),
                real("yield_sum", row -> row.realization.response().yieldSum()),
                real(
                    FailureMeasures.SLIDING_VOLUME,
                    row -> row.measure(FailureMeasures.SLIDING_VOLUME)),
                real(
                    FailureMeasures.SLIDING_DEPTH,
                    row -> row.measure(FailureMeasures.SLIDING_DEPTH))));
    Property.BASIC.stream()
        .filter(property -> !property.isStiffness())
        .forEach(property -> columns.add(floats(property.key(), row -> row.field(property))));
    columns.add(
        optionalCount(
            FailureMeasures.UNSOLVED_SURFACES,
            row ->
                DoubleStream.of(row.measure(FailureMeasures.UNSOLVED_SURFACES))
                    .filter(Double::isFinite)
                    .mapToLong(Math::round)
                    .findFirst()));
    columns.addAll(
        GeometryTables.surface(row -> row.details().surface(), RealizationRow::slipLine));
    columns.add(optionalReals("wedge_variables", RealizationRow::variables));
    columns.add(flag("predicted", row -> row.realization.response() instanceof Network.Prediction));
    columns.addAll(SourceColumns.of(row -> row.realization.source()));
    columns.add(integer("point_checksum", row -> row.realization.pointChecksum()));
    further
        .properties()
        .forEach(property -> columns.add(floats(property.key(), row -> row.field(property))));
    if (further.modelFactor()) {
      columns.add(real("model_factor", row -> row.details().modelFactor()));
    }
    further
        .actions()
        .forEach(
            action ->
                columns.add(
                    real(FurtherColumns.nameOf(action), row -> row.details().valueOf(action))));
    return staged("realizations", row -> row.realization.stage(), columns);
  }
}
