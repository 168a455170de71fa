package org.scarp.driver.work;

import java.util.List;
import org.scarp.sampler.work.Work;

/** Where a study's work is done. */
public interface Workforce extends AutoCloseable {
  /** Those who hold one job. Several threads may use it at once. */
  interface Crew {
    /** The results of so many slices of the work, in their order. */
    List<Job.Done> run(Work work, int slices);
  }

  /** The cores that have joined so far. */
  int cores();

  /** Sends a job out. */
  Crew start(Job job);

  /** Lets go of the jobs so far. */
  default void dismiss() {}

  @Override
  void close();
}
