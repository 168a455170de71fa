package org.scarp.model.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.lem.cell.SoilWeights;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.slice.Slices;
import org.scarp.model.analysis.Refining;
import org.scarp.model.section.ExposureAdvice;
import org.scarp.model.section.Hindrance;
import org.scarp.model.section.SoilAdvice;
import org.scarp.model.section.TinySlip;
import org.scarp.model.soil.CellGrid;
import org.scarp.model.study.FailureMeasures;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Moments;

/** What an engineer should know before relying on a result by slices. */
final class SliceAdvice {
  private SliceAdvice() {}

  static List<String> assumptions(SliceSetup setup) {
    List<String> notes = new ArrayList<>(SoilAdvice.notes(setup.site()));
    notes.addAll(setup.subject().surfaces().assumptions());
    if (setup.site().hasFriction()) {
      notes.add(SoilAdvice.flow(setup.subject().flow()));
    }
    int unsolved = SliceResponse.unsolved(setup.census());
    if (unsolved > 0 && !dropsSurfaces(setup)) {
      notes.add(
          String.format(
              Locale.ROOT,
              "At mean values the method has no solution on %,d of %,d surfaces. A simpler method gives their factors of safety.",
              unsolved,
              setup.census().tried()));
    }
    return notes;
  }

  private static boolean dropsSurfaces(SliceSetup setup) {
    return setup.subject().procedure().unsolved() == Procedure.Unsolved.DROPPED;
  }

  static List<String> warnings(SliceSetup setup) {
    List<String> warnings =
        new ArrayList<>(Hindrance.atMeans(SliceResponse.measures(setup.answer(), setup.section())));
    Slices body = setup.critical();
    if (setup.subject().surfaces().allowsAnyDepth()) {
      TinySlip.atMeans(
              setup.section(),
              body.surface().left().x(),
              body.surface().right().x(),
              body.depth(),
              body.volume())
          .ifPresent(warnings::add);
    }
    if (!setup.study().analysis().refines()) {
      warnings.addAll(setup.subject().surfaces().warnings(setup.site()));
    }
    if (setup.study().analysis().refining() == Refining.RULED_OUT) {
      warnings.add(
          "The probability is that of one size of cells: only guided, subset and monte-carlo are refined, without a fault tree. Smaller cells raise it.");
    }
    warnings.addAll(SoilAdvice.warnings(setup, effectiveOverburden(setup)));
    return warnings;
  }

  static List<String> warningsAbout(SliceSetup setup, Estimate estimate) {
    List<String> warnings = new ArrayList<>(Hindrance.givenFailure(estimate));
    warnings.addAll(ExposureAdvice.givenFailure(setup.site(), estimate));
    if (setup.subject().surfaces().allowsAnyDepth()) {
      TinySlip.givenFailure(setup.section(), estimate).ifPresent(warnings::add);
    }
    Moments unsolved = estimate.measures().get(FailureMeasures.UNSOLVED_SURFACES);
    if (dropsSurfaces(setup) && unsolved != null && unsolved.max() > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "A failed realization has %,.1f inadmissible surfaces on average, and at most %,.0f; see %s in realizations/.",
              unsolved.mean(),
              unsolved.max(),
              FailureMeasures.UNSOLVED_SURFACES));
    }
    return warnings;
  }

  private static double[] effectiveOverburden(SliceSetup setup) {
    Section section = setup.section();
    CellGrid grid = setup.grid();
    SoilWeights overburden = new SoilWeights(setup.solver().cells(), setup.mean().soil());
    double[] stresses = new double[grid.count()];
    for (int cell = 0; cell < stresses.length; cell++) {
      double x = grid.x()[cell];
      double y = grid.y()[cell];
      double ponded = section.pondPressureAt(x, section.ground().levelAt(x));
      stresses[cell] =
          (1 - setup.mean().soil().get(Property.RU)[cell]) * overburden.stress(cell, x, y)
              + ponded
              - section.porePressureAt(x, y);
    }
    return stresses;
  }
}
