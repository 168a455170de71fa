package org.scarp.lem.wedge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Low's (1997) wedge. The expected values were recomputed with NumPy. */
class WedgeTest {
  private static final Wedge WEDGE = new Wedge(70, 0, 2.6);

  /** Both planes share their strength and water. */
  private static Margins at(double[] u) {
    double cohesion = 0.1 + 0.02 * u[0];
    double friction = 0.7 + 0.15 * u[1];
    double water = 0.5 + 0.12 * u[6];
    return WEDGE.margins(
        new Joint(cohesion, friction, 50 + 2 * u[2], 62 + 3 * u[4], water),
        new Joint(cohesion, friction, 48 + 2 * u[3], 20 + 3 * u[5], water),
        1);
  }

  @Test
  void slidesOnBothPlanesAtTheMeans() {
    Margins margins = at(new double[7]);
    assertThat(margins.mode()).isEqualTo(Mode.BOTH_PLANES);
    assertThat(margins.factorOfSafety()).isCloseTo(1.501, within(5e-4));
  }

  @Test
  void jointsSteeperThanTheFaceCutNothingFree() {
    Joint steep = new Joint(0, 0, 85, 45, 0.5);
    Margins margins = WEDGE.margins(steep, steep, 1);
    assertThat(margins.factorOfSafety()).isInfinite();
    assertThat(margins.system()).isPositive();
  }

  /** Importance sampling about a point near each mode's design point; 3.5 standard errors. */
  @ParameterizedTest
  @CsvSource({
    "BOTH_PLANES, 1.77e-2, -1.7 -0.6 0.2 0.1 -0.2 -0.2 0.8",
    "PLANE_1, 6.76e-2, 0.0 0.0 -0.1 0.8 -0.1 -0.5 1.2",
    "PLANE_2, 3.45e-10, 0.0 0.0 3.8 -1.0 -3.3 0.3 3.1",
    "FLOATING, 6.60e-6, 0.0 0.0 1.3 1.5 -1.3 -0.8 3.5"
  })
  void modesHaveTheirProbabilities(Mode mode, double expected, String centre) {
    double[] shift =
        Pattern.compile(" ").splitAsStream(centre).mapToDouble(Double::parseDouble).toArray();
    Random random = new Random(1);
    int count = 50_000;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double[] u = new double[7];
      double logRatio = 0;
      for (int k = 0; k < 7; k++) {
        u[k] = shift[k] + random.nextGaussian();
        logRatio += shift[k] * (shift[k] / 2 - u[k]);
      }
      Margins margins = at(u);
      if (margins.of(mode) < 0) {
        assertThat(margins.mode() == mode && margins.factorOfSafety() < 1).isTrue();
        sum += Math.exp(logRatio);
        squares += Math.exp(2 * logRatio);
      }
    }
    double error = Math.sqrt(squares - sum * sum / count) / count;
    assertThat(error).isLessThan(0.05 * expected);
    assertThat(sum / count).isCloseTo(expected, within(3.5 * error));
  }
}
