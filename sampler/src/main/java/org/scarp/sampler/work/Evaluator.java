package org.scarp.sampler.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;

/** Puts a model, a criterion and a recorder together for the length of one piece of work. */
final class Evaluator {
  private final LimitState model;
  private final Recorder recorder;
  private final Stage stage;
  private final Criterion criterion;
  private final Question question;
  private final List<Sample> samples = new ArrayList<>();
  private final Map<Integer, List<State>> keptByChain = new TreeMap<>();
  private final Deque<Pipeline.Inquiry> waiting = new ArrayDeque<>();
  private Tally tally = Tally.NONE;
  private int begun;

  /** A point that has been through the model. */
  record Checked(State state, Response response, Source source) {}

  /** A point to check, with the identity that it has or would get. */
  record Candidate(double[] point, int ancestor, long realization, Source source) {}

  Evaluator(LimitState model, Recorder recorder, Stage stage, Criterion criterion) {
    this(model, recorder, stage, criterion, criterion.question());
  }

  Evaluator(
      LimitState model, Recorder recorder, Stage stage, Criterion criterion, Question question) {
    this.model = model;
    this.recorder = recorder;
    this.stage = stage;
    this.criterion = criterion;
    this.question = question;
  }

  /** Begins the items of a piece of work from one number up to another. */
  interface Items {
    void begin(int from, int to);
  }

  /**
   * Runs all items to their end. They are begun in groups as the model needs them, to bound the
   * memory.
   */
  void run(int count, int group, Items items) {
    Pipeline.of(model)
        .answer(
            most -> {
              while (waiting.size() < most && begun < count) {
                int from = begun;
                begun = Math.min(count, from + group);
                items.begin(from, begun);
              }
              return Pipeline.Inquiries.of(waiting).take(most);
            },
            question);
  }

  /** Queues a check. Checks end in any order. */
  void check(Candidate candidate, Consumer<Checked> then) {
    waiting.add(
        new Pipeline.Inquiry(
            candidate.point, response -> then.accept(checked(candidate, response, question))));
  }

  private Checked checked(Candidate candidate, Response response, Question asked) {
    tally = tally.plus(Tally.of(response, candidate.realization, asked));
    return new Checked(
        State.of(candidate.point, candidate.ancestor, candidate.realization, response, criterion),
        response,
        candidate.source);
  }

  /**
   * Checks a point, and takes as the sample one failure of its line, which stands for all of them.
   * That is line sampling (Koutsourelakis, Pradlwarter and Schuëller 2004).
   */
  void checkLine(
      int number, double[] point, Source.Shifted source, double likelihoodRatio, Line line) {
    waiting.add(
        new Pipeline.Inquiry(
            point,
            solved -> {
              Line.Failure failure =
                  line.failure(
                      point, solved, criterion.target(), stage.stream(number, 1).nextDouble());
              Candidate moved =
                  new Candidate(
                      line.from(point, failure.step()),
                      number,
                      stage.realizationId(number, 0),
                      new Source.Shifted(source.component(), failure.step()));
              addNew(
                  number,
                  0,
                  checked(moved, line.after(solved, failure.step()), criterion.question()),
                  OptionalLong.empty(),
                  likelihoodRatio * failure.probability());
            }));
  }

  /** Checks a point that is a sample of its own. */
  void checkDraw(int number, double[] point, Source source, double likelihoodRatio) {
    check(
        new Candidate(point, number, stage.realizationId(number, 0), source),
        checked -> addNew(number, 0, checked, OptionalLong.empty(), likelihoodRatio));
  }

  /** Counts a sample that is a new realization. */
  void addNew(int chain, int step, Checked checked, OptionalLong parent, double likelihoodRatio) {
    State state = checked.state;
    Sample sample =
        new Sample(
            chain, step, state.ancestor(), state.verdict(), /* accepted= */ true, likelihoodRatio);
    recorder.realization(
        new Recorder.Realization(
            stage,
            sample,
            parent,
            checked.source,
            Source.checksum(state.point()),
            checked.response,
            state.verdict().failsAt(criterion.target())));
    add(sample, state);
  }

  /** Counts a sample that repeats a chain's state. */
  void addRepeat(int chain, int step, State state) {
    add(
        new Sample(chain, step, state.ancestor(), state.verdict(), /* accepted= */ false, 1),
        state);
  }

  private void add(Sample sample, State state) {
    samples.add(sample);
    if (criterion.keeps(state.verdict())) {
      List<State> kept = keptByChain.computeIfAbsent(sample.chain(), chain -> new ArrayList<>());
      if (sample.accepted() || kept.isEmpty()) {
        kept.add(state);
      }
    }
    if (!criterion.ranked()) {
      recorder.indicator(
          Recorder.Indicator.of(stage, sample, criterion.threshold(), criterion.target()));
    }
  }

  Outcome outcome(List<Chain> chains) {
    return new Outcome(
        samples.stream()
            .sorted(Comparator.comparingInt(Sample::chain).thenComparingInt(Sample::step))
            .toList(),
        keptByChain.values().stream().flatMap(List::stream).toList(),
        List.copyOf(chains),
        tally);
  }
}
