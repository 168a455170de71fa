package org.scarp.driver.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.scarp.driver.checkpoint.Journal;
import org.scarp.driver.checkpoint.Round;
import org.scarp.sampler.work.Leads;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.Work;

/**
 * The runner of a stored study: it answers from the journal what it can, and sends the rest to the
 * workers.
 */
final class JournaledRunner implements Runner {
  private final Journal journal;
  private final Map<Integer, Integer> committed;
  private final Function<Work, Round> workers;
  private final IntSupplier concurrentRepeats;
  private final RoundListener progress;
  private final Leads leads;

  JournaledRunner(
      Journal journal,
      Map<Integer, Integer> committed,
      Function<Work, Round> workers,
      IntSupplier concurrentRepeats,
      RoundListener progress,
      Leads leads) {
    this.leads = leads;
    this.journal = journal;
    this.committed = committed;
    this.workers = workers;
    this.concurrentRepeats = concurrentRepeats;
    this.progress = progress;
  }

  @Override
  public Outcome run(Work work) {
    try {
      return journal.answer(work, committed, this::compute);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Round compute(Work work) {
    Round round = workers.apply(work);
    progress.computed(work.stage(), work.samples(), round.outcome().tally().calls());
    return round;
  }

  @Override
  public Leads leads() {
    return leads;
  }

  @Override
  public int concurrentRepeats() {
    return concurrentRepeats.getAsInt();
  }

  @Override
  public void progress(Stage stage, double probability, long samples) {
    progress.starting(stage, probability, samples);
  }

  @Override
  public void repeatEnded(int repeat) {
    try {
      journal.endRepeat(repeat);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
