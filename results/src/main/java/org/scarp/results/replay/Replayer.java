package org.scarp.results.replay;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scarp.model.analysis.Analysis;
import org.scarp.model.key.BadInputException;
import org.scarp.model.study.Model;
import org.scarp.results.ResultFolder;
import org.scarp.results.StoredStudy;
import org.scarp.results.parquet.RowReader;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.surrogate.Network;
import org.scarp.sampler.surrogate.SurrogateSimulation;
import org.scarp.sampler.work.Leads;
import org.scarp.sampler.work.Line;
import org.scarp.sampler.work.Runner;

/** Holds a finished study's model, and replays its realizations at one solve each. */
public final class Replayer {
  private static final double WIDEST = 0.01;
  private static final double NARROWEST = 1e-4;

  private final ResultFolder results;
  private final Analysis analysis;
  private final Model model;

  /** Builds the random fields, which takes seconds. */
  public Replayer(StoredStudy stored) {
    this.results = stored.results();
    this.analysis = stored.study().analysis();
    this.model = stored.study().setUp().model().asAssessed();
  }

  public Replay replay(StoredRealization stored) throws IOException {
    LimitState limitState = model.limitState();
    Lineage lineage = Lineage.of(results.root(), stored);
    double[] point = lineage.point(analysis.seed(), limitState.dimension());
    if (point.length != limitState.dimension()) {
      throw changed();
    }
    double slide = lineage.slide();
    Response response =
        limitState
            .evaluate(
                List.of(point), slide == 0 ? question(stored.bracket()) : Line.question(false))
            .get(0);
    if (slide != 0) {
      Line line = Optional.ofNullable(Leads.of(limitState).line()).orElseThrow(this::changed);
      point = line.from(point, slide);
      response = line.after(response, slide);
    }
    Bracket verdict =
        stored.predicted()
            ? Bracket.exact(network(stored.place().repeat()).predict(point))
            : response.bracket();
    return new Replay(
        stored,
        analysis.target(),
        lineage.moves(),
        point,
        model.randomProperties(),
        response,
        verdict);
  }

  /**
   * Asks for a value with its mechanism. A solver narrows its bracket along one path, so at the
   * stored width it stops where the run did, and gives the stored mechanism.
   */
  private Question question(Bracket stored) {
    double width = (1 - stored.lower() / stored.upper()) * (1 + 1e-9);
    double within = width < WIDEST ? Math.max(NARROWEST, width) : WIDEST;
    return Question.valueWithin(within)
        .withDetails(Double.POSITIVE_INFINITY, within)
        .settling(analysis.target());
  }

  /** Trained again on the stored lessons, which takes no solve. */
  private Network network(int repeat) throws IOException {
    int dimension = model.limitState().dimension();
    if (!(analysis.estimation().estimator(analysis.effort(), dimension)
        instanceof SurrogateSimulation surrogate)) {
      throw changed();
    }
    Map<DoubleBuffer, Double> lessons = new HashMap<>();
    new RowReader(
            results.root(),
            "realizations",
            "repeat",
            "point",
            "lower_bound",
            "upper_bound",
            "undecided")
        .where("repeat", repeat)
        .forEach(
            row -> {
              double value =
                  row.flag("undecided") ? Double.NaN : StoredRealization.bracket(row).value();
              row.reals("point").ifPresent(point -> lessons.put(DoubleBuffer.wrap(point), value));
            });
    LimitState onRecord =
        LimitState.of(
            dimension,
            point -> {
              Double value = lessons.get(DoubleBuffer.wrap(point));
              if (value == null) {
                throw changed();
              }
              return value;
            });
    return surrogate.network(Runner.inProcess(onRecord), analysis.seed(), repeat);
  }

  private BadInputException changed() {
    return new BadInputException(
        results.root() + ": study.yaml is not the one that gave these results");
  }
}
