package org.scarp.fem.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.fem.load.Loads;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.ground.Section;

/**
 * The cells that may be braced with added cohesion: those that reach above the least depth, and
 * those that the water leaves no strength. Without any, the bounds hardly close on either.
 *
 * @param floods the slope under other water, which realizations may have
 * @param least by cell, the bracing to start from; 0 for any other cell
 */
record Skin(
    Mesh mesh,
    Polyline ground,
    double leastDepth,
    List<Section> floods,
    double[] x,
    double[] least) {
  /** Of the weight of soil as thick as the least depth. */
  private static final double SHALLOW_SHARE = 0.01;

  /** Of the weight of the soil above, as the least strength. */
  private static final double LIFTED_SHARE = 0.003;

  private static final double GROWTH = 2;

  static Skin of(Loads loads, DefiniteSlope mean, double leastDepth, List<Section> floods) {
    Mesh mesh = loads.equations().mesh();
    Polyline ground = mean.section().ground();
    double[] least = lifted(loads, mean, floods);
    for (int cell = 0; cell < least.length && leastDepth > 0; cell++) {
      if (mesh.cellCorners(cell).stream()
          .anyMatch(corner -> ground.levelAt(corner.x()) - corner.y() < leastDepth)) {
        least[cell] =
            Math.max(
                least[cell],
                SHALLOW_SHARE * leastDepth * mean.soil().get(Property.UNIT_WEIGHT)[cell]);
      }
    }
    return new Skin(mesh, ground, leastDepth, floods, loads.equations().points().x(), least);
  }

  /** By cell, what its strength lacks of the least, at the worst. */
  static double[] lifted(Loads loads, DefiniteSlope mean, List<Section> floods) {
    double[] most = lifted(loads, mean);
    for (Section flood : floods) {
      double[] lack = lifted(loads.under(flood), mean.under(flood));
      Arrays.setAll(most, cell -> Math.max(most[cell], lack[cell]));
    }
    return most;
  }

  private static double[] lifted(Loads loads, DefiniteSlope mean) {
    double[] weight = loads.soilWeights(mean.soil());
    double[] stress = loads.effectiveOverburden(mean.soil());
    IntToDoubleFunction pressed = cell -> Math.max(0, stress[cell]);
    double[] own = loads.strength(mean, pressed, pressed).shear();
    return IntStream.range(0, own.length)
        .mapToDouble(cell -> Math.max(0, LIFTED_SHARE * weight[cell] - own[cell]))
        .toArray();
  }

  /** Empty if the answer has no mechanism. */
  Optional<BodyExtent> slipOf(Stability answer) {
    return Optional.ofNullable(answer.mechanism())
        .map(mechanism -> BodyExtent.of(mesh, ground, mechanism));
  }

  boolean isShallow(BodyExtent slip) {
    return slip.depth() < leastDepth;
  }

  /** More cohesion in and around a slip. */
  double[] against(BodyExtent slip, double[] bracing) {
    double[] more = bracing.clone();
    for (int cell = 0; cell < more.length; cell++) {
      if (x[cell] > slip.from() - leastDepth && x[cell] < slip.to() + leastDepth) {
        more[cell] *= GROWTH;
      }
    }
    return more;
  }
}
