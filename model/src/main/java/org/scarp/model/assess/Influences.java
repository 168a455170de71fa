package org.scarp.model.assess;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.ground.Linearization;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.analysis.Insights;
import org.scarp.model.realization.Realization;
import org.scarp.model.section.SectionModel;
import org.scarp.model.section.Survival;
import org.scarp.model.section.SurvivalModel;
import org.scarp.model.site.Site;
import org.scarp.model.study.Study;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimator.DesignPoints;
import org.scarp.sampler.estimator.Guide;
import org.scarp.sampler.math.Plane;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.GivenPoints;
import org.scarp.sampler.work.Recorder;
import org.scarp.sampler.work.Stage;

/**
 * Finds the most likely failures of a section, and the share that each random quantity has in them.
 * It takes a few dozen solves, so it runs on the spot.
 */
record Influences(Study study, SectionModel today) {
  /** The nearest first. */
  List<DesignPoints.Found> modes(Optional<Guide> guide) {
    return today.dimension() == 0
        ? List.of()
        : DesignPoints.from(
            DesignPoints.starts(today.dimension(), today.leads(), guide, today.target()),
            this::planes,
            study.analysis().method() == AnalysisMethod.FORM
                ? DesignPoints.Need.INDEX
                : DesignPoints.Need.DIRECTION);
  }

  Optional<Insights.Influence> of(List<DesignPoints.Found> found) {
    if (found.isEmpty()) {
      return Optional.empty();
    }
    List<Solved> solved = solve(today, found.stream().map(DesignPoints.Found::point).toList());
    // Each mode counts by its probability.
    Map<String, Double> sums = new LinkedHashMap<>();
    for (int i = 0; i < found.size(); i++) {
      double weight = Math.max(1e-300, found.get(i).probability());
      shares(found.get(i).point(), solved.get(i))
          .forEach((name, share) -> sums.merge(name, share * weight, Double::sum));
    }
    double total = sums.values().stream().mapToDouble(sum -> sum).sum();
    if (!(total > 0)) {
      return Optional.empty();
    }
    sums.replaceAll((name, sum) -> sum / total);
    return Optional.of(
        new Insights.Influence(
            named(sums).sorted(Comparator.comparingDouble(each -> -each.figure())).toList(),
            found.get(0).index(),
            named(read(solved.get(0), today.slope()::values)).toList()));
  }

  private static Stream<Insights.Named> named(Map<String, Double> figures) {
    return figures.entrySet().stream()
        .map(entry -> new Insights.Named(entry.getKey(), entry.getValue()));
  }

  private List<Optional<Plane>> planes(List<double[]> points) {
    List<Optional<Plane>> own = planes(today, points);
    List<Optional<Plane>> stood =
        SurvivalModel.of(today).map(both -> planes(both.then(), points)).orElse(own);
    return IntStream.range(0, points.size())
        .mapToObj(i -> own.get(i).map(plane -> stood.get(i).map(plane::corner).orElse(plane)))
        .toList();
  }

  private List<Optional<Plane>> planes(LimitState model, List<double[]> points) {
    double target = today.target();
    GivenPoints work =
        new GivenPoints(
            new Stage(0, 0, Stage.Phase.SCOUT, 0), Criterion.withGradients(target), 0, points);
    return work.run(model, Recorder.NONE).kept().stream()
        .map(state -> state.plane(target))
        .toList();
  }

  /**
   * Each part's squared length, over the sum of all. For independent variables that is α², and for
   * correlated ones the γ² of Der Kiureghian (2005).
   */
  private Map<String, Double> shares(double[] point, Solved solved) {
    Map<String, double[]> parts = direction(today, solved);
    SurvivalModel.of(today).ifPresent(both -> addSurvival(parts, both.then(), point));
    double total = parts.values().stream().mapToDouble(part -> Vectors.dot(part, part)).sum();
    Map<String, Double> shares = new LinkedHashMap<>();
    parts.forEach(
        (name, part) -> shares.put(name, total > 0 ? Vectors.dot(part, part) / total : 0));
    return shares;
  }

  /** Weak ground is held back by having survived, so its parts partly cancel. */
  private void addSurvival(Map<String, double[]> parts, Survival then, double[] point) {
    Optional<Plane> stood = planes(then, List.of(point)).get(0);
    planes(today, List.of(point))
        .get(0)
        .flatMap(own -> stood.map(own::blend))
        .ifPresent(
            blend ->
                direction(then.slope(), solve(then.slope(), List.of(point)).get(0))
                    .forEach(
                        (name, part) ->
                            parts.merge(
                                name,
                                part,
                                (own, other) ->
                                    Vectors.combine(blend.own(), own, -blend.other(), other))));
  }

  /** The parts of the gradient, over its length. */
  private Map<String, double[]> direction(SectionModel model, Solved solved) {
    Map<String, double[]> parts = read(solved, model.slope()::parts);
    double length =
        parts.values().stream()
            .reduce((one, other) -> Vectors.combine(1, one, 1, other))
            .map(Vectors::length)
            .orElse(0.0);
    parts.replaceAll((name, part) -> length > 0 ? Vectors.times(1 / length, part) : part);
    return parts;
  }

  private interface Reading<T> {
    Map<String, T> of(Site site, Realization realization, Linearization linearized);
  }

  private record Solved(Realization realization, Optional<Linearization> linearized) {}

  /** Together, since a solver's lanes take no longer for several than for one. */
  private static List<Solved> solve(SectionModel model, List<double[]> points) {
    List<Realization> realizations = model.slope().realize(points);
    List<Optional<Linearization>> answers = model.linearize(realizations);
    return IntStream.range(0, points.size())
        .mapToObj(i -> new Solved(realizations.get(i), answers.get(i)))
        .toList();
  }

  private <T> Map<String, T> read(Solved solved, Reading<T> reading) {
    return solved
        .linearized
        .map(each -> reading.of(study.subject().ground().orElseThrow(), solved.realization, each))
        .orElseGet(LinkedHashMap::new);
  }
}
