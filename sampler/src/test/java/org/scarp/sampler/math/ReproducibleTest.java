package org.scarp.sampler.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ReproducibleTest {
  @Test
  void expAgreesWithTheStrictOne() {
    assertThat(
            new SplittableRandom(1)
                .doubles(100_000, -720, 709)
                .map(x -> Math.abs(Reproducible.exp(x) / StrictMath.exp(x) - 1))
                .max()
                .orElseThrow())
        .isLessThan(2e-14);
    assertThat(Reproducible.exp(0)).isEqualTo(1);
    assertThat(Reproducible.exp(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(Reproducible.exp(Double.NaN)).isNaN();
  }
}
