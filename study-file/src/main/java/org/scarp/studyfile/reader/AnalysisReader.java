package org.scarp.studyfile.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.model.analysis.Analysis;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.analysis.Estimation;
import org.scarp.model.analysis.Refining;
import org.scarp.model.key.Keyword;
import org.scarp.model.key.Range;
import org.scarp.sampler.estimator.Effort;
import org.scarp.sampler.estimator.Fosm;
import org.scarp.sampler.estimator.GeneralizedSubsetSimulation;
import org.scarp.sampler.estimator.GuidedSampling;
import org.scarp.sampler.estimator.MonteCarlo;
import org.scarp.sampler.estimator.RankedSubsetSimulation;
import org.scarp.sampler.estimator.SubsetSettings;
import org.scarp.sampler.estimator.SubsetSimulation;
import org.scarp.sampler.surrogate.SurrogateSimulation;
import org.scarp.sampler.system.Pnet;
import org.scarp.sampler.work.Kernel;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the keys under {@code analysis}. Each method reads its own, and the rest are refused. */
final class AnalysisReader {
  /** An accuracy is not judged from fewer repeats or plain draws than these. */
  private static final int MIN_REPEATS = 3;

  private static final int MIN_DRAWS = 1000;

  private final Keys keys;
  private final AnalysisMethod method;
  private final double target;
  private final int repeats;

  private AnalysisReader(Keys keys, ModelKind kind) {
    this.keys = keys;
    method = method(keys);
    target =
        keys.orElse("target", 1)
            .number(kind == ModelKind.CUSTOM ? Range.ANY : Range.from(0.01, 100));
    repeats = (int) keys.orElse("repeats", 1).whole(1, Analysis.MAX_REPEATS);
  }

  static Keys keys(Value value) {
    return value.keys(
        "method",
        "target",
        "seed",
        "chains",
        "p0",
        "samples",
        "repeats",
        "target_cov",
        "max_calls",
        "kernel",
        "sampling",
        "thresholds",
        "level_length",
        "max_levels",
        "strength_reduction",
        "moments",
        "least_share",
        "least_probability",
        "pnet_correlation",
        "key_contribution",
        "neurons",
        "lessons",
        "validation_lessons",
        "tail_checks",
        "refine",
        "mesh_check",
        "mesh_check_ratio");
  }

  static AnalysisMethod method(Keys keys) {
    return keys.choice("method", AnalysisMethod.SUBSET);
  }

  static Analysis read(Keys keys, ModelKind kind) {
    return new AnalysisReader(keys, kind).analysis(kind);
  }

  private Analysis analysis(ModelKind kind) {
    long seed = keys.orElse("seed", 1).whole(Long.MIN_VALUE, Long.MAX_VALUE);
    Estimation estimation = estimation();
    Effort effort = effort();
    double meshRatio = 0;
    if (kind == ModelKind.FEM && keys.orElse("mesh_check", false).flag()) {
      meshRatio = keys.orElse("mesh_check_ratio", 2).number(Analysis.MESH_RATIO);
    }
    if (kind != ModelKind.WEDGE && kind != ModelKind.CUSTOM) {
      keys.optional("refine").ifPresent(Value::flag);
    }
    keys.refuseUnread("with the method " + Keyword.of(method) + " as it is set up here");
    return new Analysis(estimation, seed, repeats, effort, meshRatio, Refining.OFF);
  }

  private Estimation estimation() {
    return switch (method) {
      case SUBSET -> new Estimation.Subset(performanceBased());
      case SUBSET_RANKED, SUBSET_YIELD ->
          new Estimation.Ranked(
              new RankedSubsetSimulation(subset(200), method == AnalysisMethod.SUBSET_YIELD));
      case GUIDED -> new Estimation.Guided(subset(GuidedSampling.GUIDE_CHAINS));
      case MONTE_CARLO ->
          new Estimation.Plain(
              new MonteCarlo(
                  target,
                  Effort.of(1),
                  keys.orElse("strength_reduction", false).flag(),
                  latinHypercube()));
      case GENERALIZED -> generalized();
      case SURROGATE -> surrogate();
      case FOSM -> new Estimation.SecondMoment(fosm());
      case FORM -> form();
    };
  }

  private SubsetSimulation performanceBased() {
    SubsetSettings settings = subset(200);
    List<Double> thresholds = new ArrayList<>();
    for (Value item : keys.optional("thresholds").map(list -> list.list(1)).orElse(List.of())) {
      double threshold = item.number(Range.from(target, Double.POSITIVE_INFINITY));
      if (!thresholds.isEmpty() && threshold >= thresholds.get(thresholds.size() - 1)) {
        throw item.refuse("the thresholds must fall");
      }
      thresholds.add(threshold);
    }
    boolean untilFailures =
        keys.orElse("level_length", "fixed")
            .word(List.of("fixed", "until-failures"))
            .equals("until-failures");
    return new SubsetSimulation(settings, thresholds, untilFailures);
  }

  private Estimation generalized() {
    SubsetSettings settings = subset(200);
    Range share = Range.from(0, 1);
    Pnet pnet =
        new Pnet(
            keys.orElse("pnet_correlation", Pnet.DEFAULT.correlation()).number(share),
            keys.orElse("key_contribution", Pnet.DEFAULT.keyContribution()).number(share));
    return new Estimation.Generalized(
        new GeneralizedSubsetSimulation(
            settings,
            keys.orElse("least_share", GeneralizedSubsetSimulation.DEFAULT_LEAST_SHARE)
                .number(share),
            keys.orElse("least_probability", 0).number(share)),
        pnet);
  }

  private Estimation surrogate() {
    SubsetSettings settings = subset(2000);
    SurrogateSimulation usual = SurrogateSimulation.of(settings, 1);
    int neurons = (int) keys.orElse("neurons", usual.neurons()).whole(1, 100);
    int lessons = (int) keys.orElse("lessons", usual.lessons()).whole(10, 100_000);
    int withheld =
        (int) keys.orElse("validation_lessons", usual.validationLessons()).whole(10, 100_000);
    int checks = (int) keys.orElse("tail_checks", usual.tailChecks()).whole(10, 100_000);
    return new Estimation.Surrogate(settings, neurons, lessons, withheld, checks);
  }

  private SubsetSettings subset(int usualChains) {
    double p0 = keys.orElse("p0", 0.1).number(Range.from(0.01, 0.5));
    // For guided, samples counts its draws, not the levels of its guide.
    Optional<Long> samples =
        method == AnalysisMethod.GUIDED
            ? Optional.empty()
            : keys.optional("samples").map(value -> value.whole(4, 1_000_000));
    long fallback =
        samples.map(count -> Math.max(2, Math.round(count * p0))).orElse((long) usualChains);
    int chains = (int) keys.orElse("chains", fallback).whole(2, SubsetSettings.MAX_CHAINS);
    long steps = Math.round(samples.map(count -> (double) count / chains).orElse(1 / p0));
    if (steps < 2 || steps > SubsetSettings.MAX_STEPS) {
      throw keys.refuse(
          "samples",
          "must be from 2 to " + SubsetSettings.MAX_STEPS + " times the number of chains");
    }

    return new SubsetSettings(
        target,
        chains,
        p0,
        (int) steps,
        keys.choice("kernel", Kernel.ADAPTIVE),
        latinHypercube(),
        (int)
            keys.orElse("max_levels", SubsetSettings.DEFAULT_MAX_LEVELS)
                .whole(1, SubsetSettings.MAX_LEVELS));
  }

  private boolean latinHypercube() {
    return keys.orElse("sampling", "random")
        .word(List.of("random", "latin-hypercube"))
        .equals("latin-hypercube");
  }

  private Fosm fosm() {
    if (keys.orElse("moments", "samples").word(List.of("samples", "gradient")).equals("samples")) {
      long samples = keys.orElse("samples", 500).whole(10, MonteCarlo.MAX_SAMPLES);
      return new Fosm.FromSamples(target, (int) samples, latinHypercube());
    }
    if (repeats > 1) {
      throw keys.refuse("repeats", "FOSM from the gradient gives the same answer every time");
    }
    return new Fosm.FromGradient(target);
  }

  private Estimation form() {
    if (repeats > 1) {
      throw keys.refuse("repeats", "FORM gives the same answer every time");
    }
    return new Estimation.FirstOrder(subset(GuidedSampling.GUIDE_CHAINS));
  }

  private Effort effort() {
    if (method.isFirstOrder()) {
      return Effort.of(repeats);
    }
    boolean guided = method == AnalysisMethod.GUIDED;
    Optional<Value> accuracy =
        guided && !keys.has("samples")
            ? Optional.of(keys.orElse("target_cov", 0.05))
            : keys.optional("target_cov");
    List<Double> targets =
        accuracy.map(value -> value.number(Range.from(0.001, 1))).stream().toList();
    int units = targets.isEmpty() ? repeats : Math.max(repeats, MIN_REPEATS);
    if (method.drawsUntilAccurate()) {
      int usual = guided ? GuidedSampling.MIN_DRAWS : targets.isEmpty() ? 10_000 : MIN_DRAWS;
      units =
          (int)
              keys.orElse("samples", usual)
                  .whole(1, guided ? GuidedSampling.MAX_DRAWS : MonteCarlo.MAX_SAMPLES);
    }
    long maxCalls = Long.MAX_VALUE;
    if (!targets.isEmpty() || method.drawsUntilAccurate()) {
      maxCalls =
          keys.orElse("max_calls", Math.max(guided ? 200_000 : 2_000_000, 2L * units))
              .whole(1, 1_000_000_000_000L);
    }
    return new Effort(units, targets, maxCalls);
  }
}
