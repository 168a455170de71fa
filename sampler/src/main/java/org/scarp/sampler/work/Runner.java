package org.scarp.sampler.work;

import java.util.function.Supplier;
import org.scarp.sampler.LimitState;

/** Where work runs. Several repeats may call one runner at once. */
public interface Runner {
  /** The outcome that {@link Work#run} gives, however the work is spread. */
  Outcome run(Work work);

  /** Those of its model. */
  default Leads leads() {
    return Leads.NONE;
  }

  /** The same, but an estimator gets no leads from it. */
  default Runner withoutLeads() {
    return of(this, () -> Leads.NONE);
  }

  /** How many repeats are worth advancing together. */
  default int concurrentRepeats() {
    return 1;
  }

  /** Hears a run's probability so far, before it starts on this many samples of a stage. */
  default void progress(Stage stage, double probability, long samples) {}

  /** Hears that a repeat will hand out no more work. */
  default void repeatEnded(int repeat) {}

  /** Runs on the calling thread, and stores nothing. */
  static Runner inProcess(LimitState model) {
    return of(work -> work.run(model, Recorder.NONE), () -> Leads.of(model));
  }

  /** The same on every core of this machine. */
  static Runner onAllCores(LimitState model) {
    int cores = Runtime.getRuntime().availableProcessors();
    return of(
        work ->
            Outcome.join(work.split(cores).parallelStream().map(inProcess(model)::run).toList()),
        () -> Leads.of(model));
  }

  private static Runner of(Runner bare, Supplier<Leads> leads) {
    return new Runner() {
      @Override
      public Outcome run(Work work) {
        return bare.run(work);
      }

      @Override
      public Leads leads() {
        return leads.get();
      }
    };
  }
}
