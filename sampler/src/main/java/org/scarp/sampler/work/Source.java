package org.scarp.sampler.work;

import java.util.Arrays;

/**
 * How a realization's point was made. Random streams are keyed by stage, chain and step, so this is
 * all that it takes to make the point again.
 */
public sealed interface Source {
  /**
   * The point, to the last bit.
   *
   * @param from the parent's point for a move, the centre for a shifted draw, and otherwise zeros
   */
  double[] point(Stage stage, int chain, int step, double[] from);

  /** Tells a point from any other that a wrong seed or lineage would give. */
  static int checksum(double[] point) {
    return Arrays.hashCode(point);
  }

  /** An independent draw from a proposal that has no parameters. */
  record Drawn(Proposal proposal) implements Source {
    @Override
    public double[] point(Stage stage, int chain, int step, double[] from) {
      return proposal.draw(stage, chain, 1, from.length).get(0);
    }
  }

  /**
   * An independent draw around one centre of its level's {@link Mixture}.
   *
   * @param slide how far it moved along the model's {@link Line}, from the point that this gives
   */
  record Shifted(int component, double slide) implements Source {
    @Override
    public double[] point(Stage stage, int chain, int step, double[] from) {
      return Mixture.drawAround(stage, chain, from.length, k -> from[k]);
    }
  }

  /** An accepted step of a chain; only delayed rejection has a second try. */
  record Moved(Kernel kernel, double stepSize, boolean secondTry) implements Source {
    @Override
    public double[] point(Stage stage, int chain, int step, double[] from) {
      Kernel.Move move = kernel.move(from, stepSize, stage.stream(chain, step));
      return secondTry ? move.secondTry() : move.firstTry();
    }
  }

  /** A point that was chosen, and so is its own record. */
  record Given(double[] values) implements Source {
    @Override
    public double[] point(Stage stage, int chain, int step, double[] from) {
      return values;
    }
  }
}
