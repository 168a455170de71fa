package org.scarp.driver.run;

import java.util.Locale;
import java.util.Optional;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Point;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.study.Setup;
import org.scarp.model.study.SolvedSection;
import org.scarp.model.study.Store;
import org.scarp.model.study.Study;
import org.scarp.sampler.refine.Refinement;

/**
 * Refuses a study that would not fit the driver's memory or the stated disk space, before it
 * starts.
 */
final class RunLimits {
  /** Bytes of a sample's rows and journal entry, without fields. */
  private static final double ROW_BYTES = 150;

  private static final double PACKED_FLOAT_BYTES = 0.8 * Float.BYTES;

  /** The least share of samples that fail, where failure is likely or is aimed at. */
  private static final double FAILING = 0.3;

  /** A low figure for all the rounds of a guided run; one round alone can have 600. */
  private static final double MIXTURE_CENTRES = 400;

  /** The rest of the heap is for Spark, the model and the copies made in shipping. */
  private static final double HEAP_SHARE = 0.4;

  private RunLimits() {}

  private static double bytesPerRepeat(Study study, Setup setup) {
    // The margins of the first level stay for the correlations, beside those of two later ones.
    long points =
        Math.max(
            study.analysis().estimation().pointsHeld(),
            study.analysis().refines() ? Refinement.POINTS_HELD : 0);
    return (double) points
        * (Double.BYTES * (double) setup.dimension() + 2 * marginBytes(study, setup));
  }

  /** What each sample of the generalized method brings to the driver and to the checkpoint. */
  private static double marginBytes(Study study, Setup setup) {
    return study.analysis().method() == AnalysisMethod.GENERALIZED
        ? (double) Float.BYTES * setup.scenarios().size()
        : 0;
  }

  /** The repeats whose chains the driver can hold at once. */
  static int repeatsInMemory(Study study, Setup setup) {
    return (int)
        (HEAP_SHARE
            * (double) Runtime.getRuntime().maxMemory()
            / Math.max(1e7, bytesPerRepeat(study, setup)));
  }

  /** The same setup, if it fits. */
  static Setup require(Study study, Setup setup) {
    if (repeatsInMemory(study, setup) < 1) {
      throw new BadKeyException(
          "analysis.chains",
          String.format(
              Locale.ROOT,
              "with %,d random variables%s this analysis needs a driver heap of %.1f GB, and has %.1f GB. Use fewer chains and more"
                  + " repeats, a coarser mesh, or more memory (SCARP_MEMORY, or --driver-memory of spark-submit)",
              setup.dimension(),
              marginBytes(study, setup) > 0
                  ? " and " + setup.scenarios().size() + " scenarios"
                  : "",
              bytesPerRepeat(study, setup) / HEAP_SHARE / 1e9,
              (double) Runtime.getRuntime().maxMemory() / 1e9));
    }
    double ofSamples =
        (double) study.analysis().leastSamples()
            * (bytesPerSample(study, setup) + marginBytes(study, setup));
    double gigabytes = study.analysis().repeats() * (ofSamples + mixtureBytes(study, setup)) / 1e9;
    if (gigabytes > study.store().maxGigabytes()) {
      throw new BadKeyException(
          "store.max_gigabytes",
          String.format(
              Locale.ROOT,
              "the study would store at least %.3g GB, and the limit is %s. Raise it, take fewer samples or repeats, or set store.fields and"
                  + " store.displacements to none",
              gigabytes,
              Point.format(study.store().maxGigabytes())));
    }
    return setup;
  }

  /** Of one repeat. Centres come from failures, and a likely failure needs no mixture. */
  private static double mixtureBytes(Study study, Setup setup) {
    if (study.analysis().method() != AnalysisMethod.GUIDED
        || setup.atMeans().value() <= study.analysis().target()) {
      return 0;
    }
    double centres = Math.min(MIXTURE_CENTRES, FAILING * (double) study.analysis().leastSamples());
    return PACKED_FLOAT_BYTES * centres * setup.dimension();
  }

  private static double bytesPerSample(Study study, Setup setup) {
    Optional<SolvedSection> section = setup.solvedSection();
    if (section.isEmpty()) {
      return ROW_BYTES;
    }
    // Only what is sure before the run counts; the run itself stops if it passes the limit.
    boolean mostFail =
        study.analysis().method() == AnalysisMethod.GUIDED
            || setup.atMeans().value() <= study.analysis().target();
    double failing = mostFail ? FAILING : 0;
    Store store = study.store();
    double fieldShare =
        store.fields() == Store.Fields.ALL
            ? 1
            : store.fields() == Store.Fields.FAILED ? failing : 0;
    double displacements =
        store.keepsDisplacements()
            ? failing * 2 * section.get().mesh().map(Mesh::nodeCount).orElse(0)
            : 0;
    return ROW_BYTES + PACKED_FLOAT_BYTES * (fieldShare * setup.dimension() + displacements);
  }
}
