package org.scarp.driver.checkpoint;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scarp.files.Folder;
import org.scarp.files.SealedFile;
import org.scarp.files.Workspace;
import org.scarp.model.key.BadInputException;
import org.scarp.results.dataset.StagedFile;
import org.scarp.sampler.work.ChainSteps;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.GivenPoints;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.Substituted;
import org.scarp.sampler.work.Verdicts;
import org.scarp.sampler.work.Work;

/** The rounds of one estimate, a sealed file each, numbered within their repeat. */
public final class Journal {
  private static final Pattern NAME = Pattern.compile("(\\d{4})-\\d+\\.(round|points)");

  private final Folder folder;
  private final Workspace workspace;
  private final Set<String> present;
  private final Map<Integer, Repeat> repeats = new ConcurrentHashMap<>();

  /** Only its own thread touches a repeat while the estimator runs. */
  private static final class Repeat {
    private final List<List<StagedFile>> filesByRound = new ArrayList<>();

    /** The files of points that go once their level is over, with that level. */
    private final Map<String, Stage> passing = new HashMap<>();

    private boolean pointsLost;
  }

  public Journal(Folder folder, Workspace workspace) throws IOException {
    this.workspace = workspace;
    this.folder = folder;
    this.present = Set.copyOf(folder.list());
  }

  /** The number of repeats that earlier runs had begun. */
  public int repeatsBegun() {
    return present.stream()
        .map(NAME::matcher)
        .filter(Matcher::matches)
        .mapToInt(name -> Integer.parseInt(name.group(1)) + 1)
        .max()
        .orElse(0);
  }

  /**
   * The outcome from the journal, or else from doing the work, which is then on record.
   *
   * @param committed per repeat, the rounds whose rows are in the datasets and must not be made
   *     again
   */
  public Outcome answer(Work work, Map<Integer, Integer> committed, Function<Work, Round> doWork)
      throws IOException {
    int number = work.stage().repeat();
    Repeat repeat = repeats.computeIfAbsent(number, unused -> new Repeat());
    String name = String.format(Locale.ROOT, "%04d-%05d", number, repeat.filesByRound.size());
    Round round = recorded(name, work, repeat);
    if (round == null) {
      if (repeat.filesByRound.size() < committed.getOrDefault(number, 0) || repeat.pointsLost) {
        throw damaged(name);
      }
      round = doWork.apply(work);
      record(name, work, round);
    }
    repeat.filesByRound.add(round.files());
    forget(repeat, stage -> stage.level() < work.stage().level() - 1);

    if (RoundFormat.states(round.outcome()).findAny().isPresent() && !needsPointsForGood(work)) {
      repeat.passing.put(name + ".points", work.stage());
    }
    return round.outcome();
  }

  /**
   * Even to extend a finished study, guided sampling fits its mixture to every gradient again, and
   * a surrogate picks its tail checks from every level.
   */
  private static boolean needsPointsForGood(Work work) {
    return work instanceof Substituted
        || (work instanceof Draws draws && draws.criterion().gradient())
        || (work instanceof GivenPoints given && given.criterion().gradient())
        || (work instanceof ChainSteps steps && steps.criterion().gradient());
  }

  private @Nullable Round recorded(String name, Work work, Repeat repeat) throws IOException {
    Optional<DataInputStream> file =
        present.contains(name + ".round")
            ? SealedFile.read(folder, name + ".round")
            : Optional.empty();
    if (file.isEmpty()) {
      return null;
    }
    Optional<DataInputStream> points =
        present.contains(name + ".points")
            ? SealedFile.read(folder, name + ".points")
            : Optional.empty();
    // A surrogate reads these points on the driver, so it cannot even replay without them.
    if (work instanceof Substituted substituted
        && !(substituted.work() instanceof Verdicts)
        && points.isEmpty()) {
      throw damaged(name);
    }
    Round round =
        RoundFormat.read(file.get(), fingerprint(work), points).orElseThrow(() -> damaged(name));
    if (RoundFormat.states(round.outcome()).findAny().isPresent()) {
      repeat.pointsLost = points.isEmpty() || (repeat.pointsLost && needsPointsForGood(work));
    }
    return round;
  }

  /** The round's own file comes last, and so vouches for the rest. */
  private void record(String name, Work work, Round round) throws IOException {
    if (RoundFormat.states(round.outcome()).findAny().isPresent()) {
      workspace.write(
          folder,
          name + ".points",
          SealedFile.bytes(out -> RoundFormat.writePoints(round.outcome(), out)));
    }
    workspace.write(
        folder,
        name + ".round",
        SealedFile.bytes(out -> RoundFormat.write(round, fingerprint(work), out)));
  }

  /** Enough to notice that a round on record is not the one now asked for. */
  private static String fingerprint(Work work) {
    if (work instanceof Substituted substituted) {
      return "substituted " + fingerprint(substituted.work());
    }
    Stage stage = work.stage();
    double threshold =
        work instanceof Draws draws
            ? draws.criterion().threshold()
            : work instanceof ChainSteps steps ? steps.criterion().threshold() : 0;
    return String.format(
        Locale.ROOT,
        "%s %d %d %d %a",
        stage.phase().key(),
        stage.level(),
        work.size(),
        work.samples(),
        threshold);
  }

  private BadInputException damaged(String name) {
    return new BadInputException(
        folder
            + ": the checkpoint is damaged at round "
            + name
            + ", so the study cannot go on; run it again with another --out");
  }

  private void forget(Repeat repeat, Predicate<Stage> over) throws IOException {
    for (Map.Entry<String, Stage> entry : Map.copyOf(repeat.passing).entrySet()) {
      if (over.test(entry.getValue())) {
        workspace.remove(folder, entry.getKey());
        repeat.passing.remove(entry.getKey());
      }
    }
  }

  /** Once a repeat has ended, no chain of it needs its point again. */
  public void endRepeat(int number) throws IOException {
    forget(repeats.getOrDefault(number, new Repeat()), stage -> true);
  }

  /** Per repeat, the rounds that have been answered. */
  public Map<Integer, Integer> rounds() {
    Map<Integer, Integer> rounds = new TreeMap<>();
    repeats.forEach((number, repeat) -> rounds.put(number, repeat.filesByRound.size()));
    return rounds;
  }

  /** The files of the rounds after these, in order. */
  List<StagedFile> filesAfter(Map<Integer, Integer> committed) {
    return new TreeMap<>(repeats)
        .entrySet().stream()
            .flatMap(
                entry ->
                    entry.getValue().filesByRound.stream()
                        .skip(committed.getOrDefault(entry.getKey(), 0)))
            .flatMap(List::stream)
            .toList();
  }
}
