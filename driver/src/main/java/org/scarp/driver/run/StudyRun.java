package org.scarp.driver.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.apache.hadoop.fs.FSError;
import org.scarp.driver.checkpoint.Journal;
import org.scarp.driver.checkpoint.Plan;
import org.scarp.driver.checkpoint.Round;
import org.scarp.driver.checkpoint.StudyFolder;
import org.scarp.driver.work.Job;
import org.scarp.driver.work.Rounds;
import org.scarp.driver.work.Workforce;
import org.scarp.model.analysis.Findings;
import org.scarp.model.assess.Assessment;
import org.scarp.model.assess.Runners;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.site.Edition;
import org.scarp.model.study.Model;
import org.scarp.model.study.Setup;
import org.scarp.model.study.Study;
import org.scarp.report.page.Report;
import org.scarp.results.ResultFolder;
import org.scarp.results.dataset.StagedFile;
import org.scarp.results.summary.MeshCheck;
import org.scarp.results.summary.Summary;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.work.Leads;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Work;
import org.scarp.studyfile.reader.StudyFile;

/** A study and the folder that it holds. It starts, resumes or extends what is stored there. */
public final class StudyRun implements Closeable {
  /** A round of 200 chains keeps about this many cores busy. */
  private static final int CORES_PER_REPEAT = 8;

  /** They keep the cores busy while the driver deals with another's round. */
  private static final int SPARE_REPEATS = 3;

  private final StudyFile file;
  private final Study study;
  private final Setup setup;
  private final List<Setup.Remeshed> meshes;
  private final StudyFolder folder;
  private final OptionalInt partitions;
  private final Progress progress;
  private final AtomicLong storedBytes = new AtomicLong();

  /**
   * Claims the folder. Every refusal of the study comes before that.
   *
   * @param partitions the tasks of each round; by default one for each core
   */
  public StudyRun(StudyFile file, String out, OptionalInt partitions, Progress progress)
      throws IOException {
    this.file = file;
    this.study = file.study();
    this.partitions = partitions;
    this.progress = progress;
    setup = file.locating(() -> RunLimits.require(study, study.setUp()));
    meshes = file.locating(setup::meshCheck);
    meshes.forEach(mesh -> file.locating(() -> RunLimits.require(study, mesh.setup())));
    folder = StudyFolder.open(out, Plan.of(file, setup));
  }

  /**
   * Does what is left to do.
   *
   * @param workforce started only if there is work
   */
  public ResultFolder finish(Supplier<Workforce> workforce) throws IOException {
    try {
      return results(workforce);
    } catch (IOException | RuntimeException e) {
      // A successor removes files at any time, which explains whatever went wrong.
      folder.requireHeld();
      throw e;
    }
  }

  /**
   * Writes the report, unless it is there. The result is stored by now and nothing here may take
   * that away, so a failure is only a warning.
   *
   * @return where it is
   */
  public Optional<String> report(ResultFolder results) {
    try {
      Report.refresh(StoredStudyReader.read(results), folder.workspace());
      return Optional.of(results.root().child(Report.FILE).toString());
    } catch (IOException | RuntimeException | OutOfMemoryError | FSError e) {
      progress.warn(
          "The results are whole, but there is no report: "
              + e.getMessage()
              + ". Mend this and run: scarp report "
              + results.root());
      return Optional.empty();
    }
  }

  private ResultFolder results(Supplier<Workforce> workforce) throws IOException {
    Optional<ResultFolder> finished = folder.finished(progress::warn);
    if (study.edition() != Edition.LATEST) {
      progress.note(
          "This study keeps the mesh, fields and rules of edition "
              + study.edition().number()
              + ".");
    }
    setup.warnings().forEach(progress::warn);
    if (finished.isPresent()) {
      progress.note("The study in " + folder.root() + " is already finished.");
      return finished.get();
    }
    progress.note(
        folder.journal().repeatsBegun() > 0
            ? "Resuming from the checkpoint in " + folder.root()
            : "Starting the workers and building the random fields");
    // Spark is slow to start and leaves a core free, so the fields are built meanwhile.
    CompletableFuture<Model> model = CompletableFuture.supplyAsync(setup::model);
    CompletableFuture<Setup> refined = model.thenApplyAsync(unused -> setup.refined());
    try (Workforce workers = workforce.get()) {
      Findings findings =
          new Assessment(
                  study, setup, model.join(), new Parts(workers, setup, ""), folder.plan().extent())
              .findings();
      MeshCheck meshCheck = checkMeshes(workers, findings.estimate());
      return folder.commit(
          file.toYaml(), setup, findings, Summary.of(study, refined.join(), findings, meshCheck));
    }
  }

  private MeshCheck checkMeshes(Workforce workers, Estimate own) {
    if (meshes.isEmpty()) {
      return new MeshCheck(List.of());
    }
    return new MeshCheck(
        List.of(
            check(workers, meshes.get(MeshCheck.COARSER), "mesh-check-0"),
            MeshCheck.Entry.of(meshes.get(MeshCheck.OWN), own),
            check(workers, meshes.get(MeshCheck.FINER), "mesh-check-1")));
  }

  private MeshCheck.Entry check(Workforce workers, Setup.Remeshed mesh, String name) {
    progress.note("Mesh check with " + mesh.elements() + " elements");
    Setup other = mesh.setup();
    return MeshCheck.Entry.of(
        mesh,
        new Assessment(
                study,
                other,
                other.model(),
                new Parts(workers, other, name),
                folder.plan().extent())
            .probability()
            .estimate());
  }

  /** Gives each part of an assessment a job and a journal of its own. */
  private final class Parts implements Runners {
    private final Workforce workers;
    private final Setup solved;

    /** Empty for the study itself, whose own estimate alone stores rows. */
    private final String variant;

    Parts(Workforce workers, Setup solved, String variant) {
      this.workers = workers;
      this.solved = solved;
      this.variant = variant;
    }

    @Override
    public Runner own(Model model) {

      return variant.isEmpty()
          ? runner(
              new Job(model, folder.staging(study, model)),
              folder.journal(),
              folder.committedRounds(),
              progress)
          : runner(new Job(model, null), journal(variant), Map.of(), progress);
    }

    @Override
    public Runner other(String name, String task, LimitState model) {
      if (!task.isEmpty()) {
        progress.note(task);
      }
      return runner(
          new Job(new Model.Bare(model), null),
          journal(variant.isEmpty() ? name : variant + "-" + name),
          Map.of(),
          RoundListener.DEAF);
    }

    private Journal journal(String name) {
      try {
        return folder.journal(name);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private Runner runner(
        Job job, Journal journal, Map<Integer, Integer> committed, RoundListener listener) {
      Rounds rounds = new Rounds(workers, job, partitions, progress::warn);
      int inMemory = RunLimits.repeatsInMemory(study, solved);
      // Executors may still be joining, so the cores are counted anew for each batch of repeats.
      IntSupplier together =
          () -> Math.min(inMemory, SPARE_REPEATS + workers.cores() / CORES_PER_REPEAT);
      Leads leads =
          study.edition() == Edition.FIRST ? Leads.NONE : Leads.of(job.model().limitState());
      return new JournaledRunner(
          journal, committed, work -> guarded(rounds, work), together, listener, leads);
    }
  }

  /** A round may go on record only while there is room. */
  private Round guarded(Rounds rounds, Work work) {
    if ((double) storedBytes.get() > 1e9 * study.store().maxGigabytes()) {
      throw file.located(
          new BadKeyException(
              "store.max_gigabytes",
              "the rows have passed this limit; raise it and run again to resume"));
    }
    Round round = rounds.run(work);
    storedBytes.addAndGet(round.files().stream().mapToLong(StagedFile::bytes).sum());
    return round;
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }
}
