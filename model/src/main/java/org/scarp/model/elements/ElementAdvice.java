package org.scarp.model.elements;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.solver.BodyExtent;
import org.scarp.fem.solver.Mechanism;
import org.scarp.fem.solver.SlidingBody;
import org.scarp.fem.solver.Stability;
import org.scarp.ground.Point;
import org.scarp.model.analysis.Refining;
import org.scarp.model.section.ExposureAdvice;
import org.scarp.model.section.Hindrance;
import org.scarp.model.section.SoilAdvice;
import org.scarp.model.section.TinySlip;
import org.scarp.model.site.Edition;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.work.Tally;

/** What an engineer should know before relying on a finite element result. */
final class ElementAdvice {
  /** Those of about a dozen elements. */
  private static final int FEW_NODES = 50;

  private static final String CROSSED =
      ": the estimated upper bound fell below the proved lower one. The lower bound was used, which errs on the safe side. Smaller elements usually mend this.";

  private static final String FINER =
      "A finer one lowers the factor of safety, and can raise a small probability tenfold.";

  private ElementAdvice() {}

  static List<String> assumptions(ElementSetup setup) {
    List<String> notes = new ArrayList<>(SoilAdvice.notes(setup.site()));
    notes.addAll(setup.subject().solver().assumptions(setup.site()));
    notes.addAll(BracingAdvice.notes(setup));
    if (setup.study().analysis().refining() == Refining.OFF) {
      notes.add(
          setup.site().edition() == Edition.FIRST
              ? "The figures are those of this mesh, as the study's edition has it. "
                  + FINER
                  + " A run into a new --out without model.element_size corrects for that."
              : "The figures are those of this mesh, which the study chose. "
                  + FINER
                  + " analysis.refine: true corrects for that.");
    }
    return notes;
  }

  static List<String> warnings(ElementSetup setup) {
    List<String> warnings = new ArrayList<>();
    Stability stability = setup.stability();
    if (stability.ending() == Stability.Ending.GAVE_UP) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "At mean values the solver gave up with the factor of safety between %.3f and %.3f.",
              stability.lower(),
              stability.upper()));
    }
    if (setup.study().analysis().refining() == Refining.RULED_OUT) {
      warnings.add(
          "The figures are those of one mesh: only guided, subset and monte-carlo are refined, with the bounds solver and without mesh_check. "
              + FINER);
    }
    warnings.addAll(BracingAdvice.warnings(setup));
    Mechanism mechanism = stability.mechanism();
    if (mechanism != null) {
      if (!setup.study().analysis().refines()) {
        warnings.addAll(ThinSoilAdvice.warnings(setup, mechanism));
      }
      if (failsAtTheEdgeOfALoad(setup, mechanism.body())) {
        warnings.add(
            "At mean values only a few elements fail, at the edge of a load, so the factor of safety may be far too low. "
                + setup.subject().meshing().adviceOnLoadEdges());
      } else if (setup.subject().solver().leastDepth() == 0) {
        BodyExtent body = BodyExtent.of(setup.mesh(), setup.section().ground(), mechanism);
        TinySlip.atMeans(
                setup.section(), body.from(), body.to(), body.depth(), mechanism.body().volume())
            .ifPresent(warnings::add);
      }
    }
    if (stability.isCapped()) {
      warnings.add(
          "The factor of safety at mean values is above "
              + Point.format(Stability.GREATEST)
              + ", where the solver stops. Check the units of the strengths and weights.");
    } else if (stability.upper() < Stability.LEAST) {
      warnings.add(
          "The factor of safety at mean values is below "
              + Point.format(Stability.LEAST)
              + ", where the solver stops. Check the strengths, their units and the water.");
    }
    if (stability.crossing() > tolerance(setup)) {
      warnings.add(
          "At mean values the bounds crossed, by " + percent(stability.crossing()) + CROSSED);
    }
    warnings.addAll(Hindrance.atMeans(setup.solution().measures()));
    warnings.addAll(
        SoilAdvice.warnings(
            setup, setup.solver().loads().effectiveOverburden(setup.mean().soil())));
    return warnings;
  }

  static List<String> warningsAbout(ElementSetup setup, Estimate estimate) {
    List<String> warnings = new ArrayList<>(Hindrance.givenFailure(estimate));
    warnings.addAll(ExposureAdvice.givenFailure(setup.site(), estimate));
    if (setup.subject().solver().leastDepth() == 0) {
      TinySlip.givenFailure(setup.section(), estimate).ifPresent(warnings::add);
    }
    Tally.Crossings crossings = estimate.tally().crossings();
    if (crossings.widest() > tolerance(setup)) {
      warnings.add(
          String.format(
                  Locale.ROOT,
                  "The bounds crossed in %,d checks, by up to %s",
                  crossings.count(),
                  percent(crossings.widest()))
              + CROSSED);
    }
    return warnings;
  }

  /** Bounds that cross by less have only met. */
  private static double tolerance(ElementSetup setup) {
    return setup.subject().solver().tolerance();
  }

  private static boolean failsAtTheEdgeOfALoad(ElementSetup setup, SlidingBody body) {
    Mesh mesh = setup.mesh();
    DoubleSummaryStatistics x =
        IntStream.range(0, mesh.nodeCount())
            .filter(node -> body.nodes()[node])
            .mapToDouble(node -> mesh.x()[node])
            .summaryStatistics();
    double margin = (x.getMax() - x.getMin()) / 2;
    return x.getCount() < FEW_NODES
        && setup.section().loads().stream()
            .flatMapToDouble(load -> DoubleStream.of(load.from(), load.to()))
            .anyMatch(end -> x.getMin() - margin <= end && end <= x.getMax() + margin);
  }

  private static String percent(double share) {
    return Point.format(100 * share, 2) + "%";
  }
}
