package org.scarp.model.realization;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.scarp.ground.CellValues;
import org.scarp.ground.Property;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Line;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Stage;

/**
 * Finds the direction in which all cohesions grow by one factor, and nothing else changes. Without
 * friction, the factor of safety grows with them. Lognormal fields have such a direction, unless
 * measurements pin them.
 */
public final class StrengthLine {
  private static final int MOST_ITERATIONS = 600;

  /** Of the logarithm of each cell's growth. */
  private static final double TOLERANCE = 1e-3;

  /** A slope whose strengths are far from their medians shows whether they are lognormal. */
  private static final double TRIAL_STEP = -4;

  private final RandomSlope slope;
  private final Realization median;
  private final double[] logarithms;

  private StrengthLine(RandomSlope slope) {
    this.slope = slope;
    median = at(new double[slope.dimension()]);
    logarithms = logarithms(median);
  }

  public static Optional<Line> of(RandomSlope slope) {
    boolean undrained =
        slope.laws().arePlain()
            && Arrays.stream(slope.fields().mean().get(Property.FRICTION_ANGLE))
                .allMatch(angle -> angle == 0);
    return undrained && slope.fields().randomProperties().contains(Property.COHESION)
        ? new StrengthLine(slope).find()
        : Optional.empty();
  }

  private static double[] logarithms(Realization realization) {
    return Arrays.stream(realization.drawn().soil().get(Property.COHESION))
        .map(StrictMath::log)
        .toArray();
  }

  /** The least-squares point at which each logarithm has grown by 1, by conjugate gradients. */
  private Optional<Line> find() {
    double[] point = new double[slope.dimension()];
    double[] lack = DoubleStream.generate(() -> 1).limit(logarithms.length).toArray();
    double[] gradient = pullBack(lack);
    double[] search = gradient;
    for (int iteration = 0;
        iteration < MOST_ITERATIONS && Vectors.dot(gradient, gradient) > 0;
        iteration++) {
      double length = Vectors.length(search);
      double[] growth =
          Vectors.combine(length, logarithms(at(Vectors.unit(search))), -length, logarithms);
      double step = Vectors.dot(gradient, gradient) / Vectors.dot(growth, growth);
      point = Vectors.combine(1, point, step, search);
      lack = Vectors.combine(1, lack, -step, growth);
      if (Arrays.stream(lack).allMatch(each -> Math.abs(each) < TOLERANCE / 2)) {
        return Optional.of(new Line(Vectors.unit(point), 1 / Vectors.length(point)))
            .filter(this::holds);
      }
      double[] next = pullBack(lack);
      search =
          Vectors.combine(
              1, next, Vectors.dot(next, next) / Vectors.dot(gradient, gradient), search);
      gradient = next;
    }
    return Optional.empty();
  }

  private Realization at(double[] point) {
    return slope.realize(List.of(point)).get(0);
  }

  private double[] pullBack(double[] byLogarithm) {
    CellValues soil = median.drawn().soil();
    CellValues byValue = soil.zeros();
    Arrays.setAll(
        byValue.get(Property.COHESION),
        cell -> byLogarithm[cell] / soil.get(Property.COHESION)[cell]);
    return slope.pullBack(median, byValue);
  }

  private boolean holds(Line line) {
    double[] start =
        new Proposal.Prior()
            .draw(new Stage(0, 0, Stage.Phase.PILOT, 0), 0, 1, slope.dimension())
            .get(0);
    Realization before = at(start);
    Realization after = at(line.from(start, TRIAL_STEP));
    double expected = TRIAL_STEP * line.rate();
    return Arrays.stream(Vectors.combine(1, logarithms(after), -1, logarithms(before)))
            .allMatch(growth -> Math.abs(growth / expected - 1) < TOLERANCE)
        && before.drawn().soil().properties().stream()
            .allMatch(
                each ->
                    each == Property.COHESION
                        || Arrays.equals(
                            before.drawn().soil().get(each), after.drawn().soil().get(each)));
  }
}
