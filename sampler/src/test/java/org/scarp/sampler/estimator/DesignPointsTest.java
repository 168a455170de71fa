package org.scarp.sampler.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scarp.sampler.math.Plane;
import org.scarp.sampler.math.Vectors;

class DesignPointsTest {
  /** A sampled failure of a large field lies a hundred deviations from the most likely one. */
  @ParameterizedTest
  @EnumSource
  void aStartInManyDimensionsArrives(DesignPoints.Need need) {
    double[] normal = new double[10_000];
    Arrays.fill(normal, 0.01);
    Plane plane = new Plane(normal, 5);
    Random random = new Random(1);
    double[] start = new double[normal.length];
    Arrays.setAll(start, i -> random.nextGaussian());

    List<DesignPoints.Found> found =
        DesignPoints.from(
            List.of(start), points -> points.stream().map(x -> Optional.of(plane)).toList(), need);

    assertThat(found).hasSize(1);
    assertThat(Vectors.length(Vectors.combine(1, found.get(0).point(), -5, normal)))
        .isCloseTo(0, within(1e-9));
  }
}
