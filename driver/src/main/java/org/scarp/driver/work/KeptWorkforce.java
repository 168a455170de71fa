package org.scarp.driver.work;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One workforce for several studies in turn. It is started by the first that has work for it. */
public final class KeptWorkforce implements AutoCloseable {
  private final Supplier<Workforce> start;
  private @Nullable Workforce started;

  public KeptWorkforce(Supplier<Workforce> start) {
    this.start = start;
  }

  /** Closing the loan ends only its jobs. */
  public Workforce lend() {
    Workforce own = started == null ? start.get() : started;
    started = own;
    return new Workforce() {
      @Override
      public int cores() {
        return own.cores();
      }

      @Override
      public Crew start(Job job) {
        return own.start(job);
      }

      @Override
      public void close() {
        own.dismiss();
      }
    };
  }

  @Override
  public void close() {
    if (started != null) {
      started.close();
    }
  }
}
