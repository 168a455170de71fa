package org.scarp.sampler.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scarp.sampler.math.StandardNormal;

class ExtremesTest {
  @Test
  void gumbelHasItsMomentsAndItsFarTail() {
    Marginal level = Extremes.gumbel(3, 0.25);
    assertThat(level.mean()).isCloseTo(3 + 0.5772157 * 0.25, within(1e-6));
    assertThat(level.standardDeviation()).isCloseTo(0.25 * Math.PI / Math.sqrt(6), within(1e-6));
    assertThat(level.at(-StandardNormal.quantile(1e-12)))
        .isCloseTo(3 + 0.25 * Math.log(1e12), within(1e-5));
  }

  @Test
  void aNegativeShapeEnds() {
    Marginal level = Extremes.generalized(3, 0.5, -0.5);
    assertThat(level.at(9)).isCloseTo(4, within(1e-6));
    // Γ(1.5) is half the root of π.
    assertThat(level.mean()).isCloseTo(4 - Math.sqrt(Math.PI) / 2, within(1e-6));
  }

  @Test
  void aTablePassesThroughItsRows() {
    List<Extremes.Return> rows =
        List.of(
            new Extremes.Return(2, -1), new Extremes.Return(100, 3), new Extremes.Return(1e4, 3.5));
    Marginal level = Extremes.returnPeriods(rows);
    assertThat(rows)
        .allSatisfy(
            row ->
                assertThat(level.at(-StandardNormal.quantile(1 / row.years())))
                    .isCloseTo(row.value(), within(0.003)));
    assertThat(level.at(-StandardNormal.quantile(1e-6))).isCloseTo(4, within(0.002));
  }
}
