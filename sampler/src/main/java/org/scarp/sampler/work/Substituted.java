package org.scarp.sampler.work;

import org.scarp.sampler.LimitState;

/** Work that brings a model of its own. It runs and is recorded where any other work would be. */
public record Substituted(LimitState substitute, Work work) implements Work {
  @Override
  public Stage stage() {
    return work.stage();
  }

  @Override
  public int size() {
    return work.size();
  }

  @Override
  public int samples() {
    return work.samples();
  }

  @Override
  public Substituted slice(int from, int to) {
    return new Substituted(substitute, work.slice(from, to));
  }

  @Override
  public Outcome run(LimitState model, Recorder recorder) {
    return work.run(substitute, recorder);
  }
}
