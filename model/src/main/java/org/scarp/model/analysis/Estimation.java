package org.scarp.model.analysis;

import java.util.List;
import org.scarp.sampler.estimator.Effort;
import org.scarp.sampler.estimator.Estimator;
import org.scarp.sampler.estimator.Form;
import org.scarp.sampler.estimator.Fosm;
import org.scarp.sampler.estimator.GeneralizedSubsetSimulation;
import org.scarp.sampler.estimator.GuidedSampling;
import org.scarp.sampler.estimator.MonteCarlo;
import org.scarp.sampler.estimator.RankedSubsetSimulation;
import org.scarp.sampler.estimator.Repeats;
import org.scarp.sampler.estimator.SubsetSettings;
import org.scarp.sampler.estimator.SubsetSimulation;
import org.scarp.sampler.surrogate.SurrogateSimulation;
import org.scarp.sampler.system.Pnet;
import org.scarp.sampler.system.SystemEstimate;
import org.scarp.sampler.work.Runner;

/** One run of a method, with its settings. */
public sealed interface Estimation {
  AnalysisMethod method();

  /** Failure is a response at or below this. */
  double target();

  /**
   * The estimator for a model of this many variables.
   *
   * @param draws for a method that draws until it is accurate
   * @throws IllegalArgumentException if the method cannot take so many variables, or so few
   */
  Estimator estimator(Effort draws, int dimension);

  /** The most points of standard normal space that it holds on the driver. */
  long pointsHeld();

  /** The fewest samples that it takes. */
  long leastSamples(Effort draws);

  default Findings run(Repeats runs, Runner runner, long seed) {
    return new Findings(runs.estimate(runner, seed, 0), List.of(), List.of());
  }

  /** Whether it works with means and deviations alone. */
  default boolean linearizesAtMeans() {
    return false;
  }

  /** Whether it draws independently, and finds the factor of safety of every draw. */
  default boolean solvesEveryDraw() {
    return false;
  }

  /** A method that steps down by Markov chains. */
  sealed interface ByChains extends Estimation {
    SubsetSettings chains();

    @Override
    default double target() {
      return chains().target();
    }

    /** By default, every sample of a level, for their ranking. */
    @Override
    default long pointsHeld() {
      return (long) chains().chains() * (chains().steps() + 3);
    }

    @Override
    default long leastSamples(Effort draws) {
      return (long) chains().chains() * chains().steps();
    }
  }

  record Subset(SubsetSimulation simulation) implements ByChains {
    @Override
    public AnalysisMethod method() {
      return AnalysisMethod.SUBSET;
    }

    @Override
    public SubsetSettings chains() {
      return simulation.settings();
    }

    @Override
    public Estimator estimator(Effort draws, int dimension) {
      return simulation;
    }

    @Override
    public long pointsHeld() {
      return 5L * chains().chains();
    }
  }

  record Ranked(RankedSubsetSimulation simulation) implements ByChains {
    @Override
    public AnalysisMethod method() {
      return simulation.byYield() ? AnalysisMethod.SUBSET_YIELD : AnalysisMethod.SUBSET_RANKED;
    }

    @Override
    public SubsetSettings chains() {
      return simulation.settings();
    }

    @Override
    public Estimator estimator(Effort draws, int dimension) {
      return simulation;
    }
  }

  record Guided(SubsetSettings chains) implements ByChains {
    @Override
    public AnalysisMethod method() {
      return AnalysisMethod.GUIDED;
    }

    @Override
    public Estimator estimator(Effort draws, int dimension) {
      return new GuidedSampling(chains, draws);
    }

    @Override
    public long pointsHeld() {
      return 30L * chains.chains() + 3000;
    }

    @Override
    public long leastSamples(Effort draws) {
      return draws.units();
    }
  }

  /** The second part groups the scenarios that the first finds. */
  record Generalized(GeneralizedSubsetSimulation simulation, Pnet pnet) implements ByChains {
    @Override
    public AnalysisMethod method() {
      return AnalysisMethod.GENERALIZED;
    }

    @Override
    public SubsetSettings chains() {
      return simulation.settings();
    }

    @Override
    public Estimator estimator(Effort draws, int dimension) {
      return simulation;
    }

    @Override
    public Findings run(Repeats runs, Runner runner, long seed) {
      SystemEstimate system = simulation.analyse(runner, seed, runs.effort());
      return new Findings(system.system(), system.scenarios(), pnet.representatives(system));
    }
  }

  record Surrogate(
      SubsetSettings chains, int neurons, int lessons, int validationLessons, int tailChecks)
      implements ByChains {
    @Override
    public AnalysisMethod method() {
      return AnalysisMethod.SURROGATE;
    }

    @Override
    public SurrogateSimulation estimator(Effort draws, int dimension) {
      return new SurrogateSimulation(
          chains, dimension, neurons, lessons, validationLessons, tailChecks);
    }

    /** The tail check draws on the samples of every level. */
    @Override
    public long pointsHeld() {
      return 10L * chains.chains() * chains.steps();
    }
  }

  /** Its own effort gives way to that of the analysis. */
  record Plain(MonteCarlo sampling) implements Estimation {
    @Override
    public AnalysisMethod method() {
      return AnalysisMethod.MONTE_CARLO;
    }

    @Override
    public double target() {
      return sampling.target();
    }

    @Override
    public Estimator estimator(Effort draws, int dimension) {
      return new MonteCarlo(target(), draws, sampling.values(), sampling.latinHypercube());
    }

    @Override
    public long pointsHeld() {
      return 0;
    }

    @Override
    public long leastSamples(Effort draws) {
      return draws.units();
    }

    @Override
    public boolean solvesEveryDraw() {
      return sampling.values();
    }
  }

  record SecondMoment(Fosm fosm) implements Estimation {
    @Override
    public AnalysisMethod method() {
      return AnalysisMethod.FOSM;
    }

    @Override
    public double target() {
      return fosm.target();
    }

    @Override
    public Estimator estimator(Effort draws, int dimension) {
      return fosm;
    }

    @Override
    public long pointsHeld() {
      return 0;
    }

    @Override
    public long leastSamples(Effort draws) {
      return fosm instanceof Fosm.FromSamples sampled ? sampled.samples() : 1;
    }

    @Override
    public boolean linearizesAtMeans() {
      return !solvesEveryDraw();
    }

    @Override
    public boolean solvesEveryDraw() {
      return fosm instanceof Fosm.FromSamples;
    }
  }

  /** Its chains only look for further modes. */
  record FirstOrder(SubsetSettings chains) implements ByChains {
    @Override
    public AnalysisMethod method() {
      return AnalysisMethod.FORM;
    }

    @Override
    public Estimator estimator(Effort draws, int dimension) {
      return new Form(chains, dimension);
    }

    @Override
    public long pointsHeld() {
      return 30L * chains.chains();
    }
  }
}
