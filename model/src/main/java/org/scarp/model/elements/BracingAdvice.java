package org.scarp.model.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.fem.solver.DeepSolver;
import org.scarp.ground.Point;

/** What cohesion was added to the mesh, and which slips that stopped. */
final class BracingAdvice {
  /** Beyond this share of the factor of safety, taking it off again is a rough correction. */
  private static final double MUCH = 0.1;

  private BracingAdvice() {}

  static List<String> notes(ElementSetup setup) {
    if (!(setup.solver() instanceof DeepSolver solver)) {
      return List.of();
    }
    double leastDepth = setup.subject().solver().leastDepth();
    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            Locale.ROOT,
            "%s What the factor of safety owes to it is taken off again: %.3f at mean values. So the bounds are estimates.",
            leastDepth > 0
                ? "Slips shallower than "
                    + Point.format(leastDepth)
                    + " do not count, and added cohesion stops them."
                : "Ground that the water leaves no strength gets a little cohesion, so that the bounds can close.",
            setup.stability().braced()));
    leastSafe(solver.passedOver().stream().filter(slip -> slip.extent().depth() < leastDepth))
        .ifPresent(slip -> notes.add("The least safe of the shallow slips is " + slip + "."));
    return notes;
  }

  static List<String> warnings(ElementSetup setup) {
    if (!(setup.solver() instanceof DeepSolver solver)) {
      return List.of();
    }
    double leastDepth = setup.subject().solver().leastDepth();
    double factor = setup.atMeans().value();
    double margin = 1 - 2 * setup.subject().solver().tolerance();
    List<String> warnings = new ArrayList<>();
    leastSafe(
            solver.passedOver().stream()
                .filter(
                    slip -> slip.extent().depth() >= leastDepth && slip.factor() < margin * factor))
        .ifPresent(
            slip ->
                warnings.add(
                    "A slip that reaches the least depth may be less safe: "
                        + slip
                        + ". The bounds would not close on it, so it was stopped like a shallow one. Compare with slices."));
    if (setup.stability().braced() > MUCH * factor) {
      warnings.add(
          "The slip at mean values runs largely through braced ground, so its factor of safety is rough. Compare with slices.");
    }
    return warnings;
  }

  private static Optional<String> leastSafe(Stream<DeepSolver.Slip> slips) {
    return slips
        .min(Comparator.comparingDouble(DeepSolver.Slip::factor))
        .map(
            slip ->
                String.format(
                    Locale.ROOT,
                    "from x = %.1f to %.1f and %.1f deep, with a factor of safety of about %.1f",
                    slip.extent().from(),
                    slip.extent().to(),
                    slip.extent().depth(),
                    slip.factor()));
  }
}
