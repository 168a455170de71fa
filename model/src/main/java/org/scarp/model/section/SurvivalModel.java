package org.scarp.model.section;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Property;
import org.scarp.model.study.DetailedResponse;
import org.scarp.model.study.Model;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.math.Plane;
import org.scarp.sampler.math.Vectors;

/**
 * The event that a slope fails today, and yet stood on an earlier day, as one limit state. It is
 * sampled itself, since it can be far rarer than failure on either day.
 *
 * <p>Ground that stood has today's response. Any other has the larger of that and of its {@link
 * Survival}, which is above the target. So lower responses lead toward both conditions.
 */
public record SurvivalModel(SectionModel today, Survival then) implements Model, LimitState {
  /** Empty unless the study states something that was survived. */
  public static Optional<SurvivalModel> of(SectionModel today) {
    return today
        .slope()
        .survived()
        .map(then -> new SurvivalModel(today, new Survival(today.with(then))));
  }

  private record Joint(Bracket bracket, double @Nullable [] gradient, Response base, int calls)
      implements DetailedResponse.Derived {}

  @Override
  public LimitState limitState() {
    return this;
  }

  @Override
  public Set<Property> randomProperties() {
    return today.randomProperties();
  }

  @Override
  public int dimension() {
    return today.dimension();
  }

  @Override
  public int batchSize() {
    return today.batchSize();
  }

  @Override
  public Set<Capability> capabilities() {
    return today.capabilities().contains(Capability.GRADIENT)
        ? Set.of(Capability.GRADIENT)
        : Set.of();
  }

  @Override
  public List<Response> evaluate(List<double[]> points, Question question) {
    List<? extends Response> now = today.evaluate(points, question);
    // Where today's response is too high already, the other day need not be solved.
    IntPredicate matters = i -> now.get(i).bracket().value() <= question.highest();
    Iterator<Response> earlier =
        then.evaluate(
                IntStream.range(0, points.size()).filter(matters).mapToObj(points::get).toList(),
                question)
            .iterator();
    List<Response> responses = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Response own = now.get(i);
      responses.add(
          matters.test(i)
              ? joint(points.get(i), own, earlier.next())
              : new Joint(
                  new Bracket(
                      own.bracket().settled().lower(),
                      Double.POSITIVE_INFINITY,
                      Bracket.Status.PARTIAL),
                  null,
                  own,
                  own.calls()));
    }
    return responses;
  }

  private Joint joint(double[] point, Response now, Response survival) {
    Bracket own = now.bracket();
    Bracket other = survival.bracket();
    boolean stood = other.value() <= today.target();
    Bracket bracket = stood ? own : larger(own.settled(), other);
    Response governing = stood || other.value() <= own.value() ? now : survival;
    return new Joint(
        bracket,
        towardBoth(point, bracket.value(), now, survival).orElse(governing.gradient()),
        now,
        now.calls() + survival.calls());
  }

  private static Bracket larger(Bracket one, Bracket other) {
    Bracket.Status status =
        one.status() == other.status()
            ? one.status()
            : one.status() == Bracket.Status.UNDECIDED || other.status() == Bracket.Status.UNDECIDED
                ? Bracket.Status.UNDECIDED
                : Bracket.Status.PARTIAL;
    return new Bracket(
        Math.max(one.lower(), other.lower()), Math.max(one.upper(), other.upper()), status);
  }

  /**
   * The event lies in the corner between two planes, and either one's gradient would lead past it.
   * This one leads to the plane that touches that corner.
   */
  private Optional<double[]> towardBoth(
      double[] point, double value, Response now, Response survival) {
    return plane(point, now)
        .flatMap(own -> plane(point, survival).map(own::corner))
        .flatMap(
            corner -> {
              double slope = Plane.margin(value, today.target()) / corner.gapFrom(point);
              return slope > 0 && Double.isFinite(slope)
                  ? Optional.of(Vectors.times(-slope, corner.normal()))
                  : Optional.empty();
            });
  }

  private Optional<Plane> plane(double[] point, Response response) {
    return Plane.of(point, response.bracket().value(), response.gradient(), today.target());
  }
}
