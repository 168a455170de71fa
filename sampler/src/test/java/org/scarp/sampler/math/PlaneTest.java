package org.scarp.sampler.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PlaneTest {
  @Test
  void aCornerIsTheNearestPointBeyondBoth() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Plane one = plane(random, 0.5);
      Plane other = plane(random, -3);
      double[] corner = one.corner(other).nearest();
      assertThat(Math.max(one.gapFrom(corner), other.gapFrom(corner))).isLessThan(1e-6);
      for (int step = 0; step < 50; step++) {
        double[] near =
            Vectors.combine(
                1, corner, 0.1, new double[] {random.nextGaussian(), random.nextGaussian()});
        if (one.gapFrom(near) <= 0 && other.gapFrom(near) <= 0) {
          assertThat(Vectors.length(near)).isGreaterThanOrEqualTo(Vectors.length(corner));
        }
      }
    }
  }

  private static Plane plane(Random random, double least) {
    return new Plane(
        Vectors.unit(new double[] {random.nextGaussian(), random.nextGaussian()}),
        random.nextDouble(least, 4));
  }
}
