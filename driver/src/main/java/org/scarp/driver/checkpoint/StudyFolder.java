package org.scarp.driver.checkpoint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.scarp.files.Folder;
import org.scarp.files.Json;
import org.scarp.files.Workspace;
import org.scarp.model.analysis.Findings;
import org.scarp.model.key.BadInputException;
import org.scarp.model.site.Edition;
import org.scarp.model.study.Model;
import org.scarp.model.study.Setup;
import org.scarp.model.study.SolvedSection;
import org.scarp.model.study.Study;
import org.scarp.results.ResultFolder;
import org.scarp.results.dataset.Datasets;
import org.scarp.results.dataset.FurtherColumns;
import org.scarp.results.dataset.Inventory;
import org.scarp.results.dataset.Staging;
import org.scarp.results.summary.Summary;
import org.scarp.results.summary.SummaryWriter;
import org.scarp.results.summary.Versions;

/**
 * The output folder of a study, held by its one writer. The study is finished when summary.json is
 * whole and the last commit is of the last plan.
 */
public final class StudyFolder implements Closeable {
  private static final String CHECKPOINT = "_checkpoint";
  private static final String STAGING = "staging";
  private static final String MAIN_JOURNAL = "rounds";
  private static final String WRITTEN_AGAIN = "; it is written again from the checkpoint.";

  private final Folder root;
  private final Folder checkpoint;
  private final Claim claim;
  private final Workspace workspace;
  private final Plan plan;
  private final int planNumber;
  private final List<JsonNode> commits;
  private final Journal journal;

  private StudyFolder(Folder root, Claim claim, Plan wanted) throws IOException {
    this.root = root;
    this.claim = claim;
    workspace = claim.workspace();
    checkpoint = root.child(CHECKPOINT);
    journal = journal(MAIN_JOURNAL);
    commits = numbered(checkpoint, "commit");
    List<JsonNode> plans = numbered(checkpoint, "plan");
    Optional<Plan> earlier = latest(plans, root);
    plan =
        earlier.map(each -> each.continuedAs(wanted, journal.repeatsBegun(), root)).orElse(wanted);
    boolean known = earlier.equals(Optional.of(plan));
    planNumber = known ? plans.size() - 1 : plans.size();
    if (!known) {
      write(checkpoint, "plan-" + planNumber + ".json", plan.toJson());
    }
  }

  /**
   * Claims the folder for this study.
   *
   * @throws BadInputException if the folder holds anything but this study, or has a live writer
   */
  public static StudyFolder open(String location, Plan wanted) throws IOException {
    Folder root = locate(location);
    Optional<Plan> earlier = storedPlan(root);
    if (earlier.isPresent()) {
      // Before the claim is written, so that a refusal leaves the folder untouched.
      earlier.get().continuedAs(wanted, 0, root);
    } else if (root.isFile() || root.list().stream().anyMatch(name -> !name.equals(CHECKPOINT))) {
      throw new BadInputException(
          "--out "
              + root
              + " holds something that is not a study. Choose a new or empty folder; nothing was changed.");
    }
    Claim claim = Claim.take(root.child(CHECKPOINT).child("writers"), root);
    try {
      return new StudyFolder(root, claim, wanted);
    } catch (IOException | RuntimeException e) {
      claim.close();
      throw e;
    }
  }

  /** The edition of the study that the folder holds, if it holds one. */
  public static Optional<Edition> edition(String location) throws IOException {
    Folder root = locate(location);
    return storedPlan(root).flatMap(Plan::edition);
  }

  private static Optional<Plan> storedPlan(Folder root) throws IOException {
    return root.isFile()
        ? Optional.empty()
        : latest(numbered(root.child(CHECKPOINT), "plan"), root);
  }

  private static Folder locate(String location) throws IOException {
    Folder root;
    try {
      root = Folder.at(location);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("--out " + location + ": " + e.getMessage());
    }
    return ResultFolder.selfContained(root);
  }

  private static Optional<Plan> latest(List<JsonNode> plans, Folder root) {
    return plans.stream().reduce((earlier, later) -> later).map(json -> Plan.fromJson(json, root));
  }

  /** The files kind-0.json, kind-1.json and so on, as far as they are whole. */
  private static List<JsonNode> numbered(Folder folder, String kind) throws IOException {
    List<JsonNode> files = new ArrayList<>();
    while (true) {
      Optional<JsonNode> next =
          folder.read(kind + "-" + files.size() + ".json").flatMap(Json::parse);
      if (next.isEmpty()) {
        return files;
      }
      files.add(next.get());
    }
  }

  private void write(Folder folder, String name, JsonNode json) throws IOException {
    workspace.write(folder, name, Json.text(json).getBytes(StandardCharsets.UTF_8));
  }

  public Folder root() {
    return root;
  }

  public Plan plan() {
    return plan;
  }

  /** For any further file in the folder. */
  public Workspace workspace() {
    return workspace;
  }

  /** Throws if another run has taken the folder over. */
  public void requireHeld() throws IOException {
    claim.verify();
  }

  public Staging staging(Study study, Model model) {
    return Staging.of(checkpoint.child(STAGING), claim.id(), study, model);
  }

  /** The journal of the estimate whose rows are stored. */
  public Journal journal() {
    return journal;
  }

  /** The journal of another estimate of the study. */
  public Journal journal(String name) throws IOException {
    return new Journal(checkpoint.child(name), workspace);
  }

  /** Per repeat, the rounds whose rows are in the datasets. */
  public Map<Integer, Integer> committedRounds() {
    Map<Integer, Integer> rounds = new TreeMap<>();
    if (!commits.isEmpty()) {
      commits
          .get(commits.size() - 1)
          .path("rounds")
          .forEach(count -> rounds.put(rounds.size(), count.asInt()));
    }
    return rounds;
  }

  /**
   * The results, if the study is finished and whole. Whatever a crash left staged is then cleared
   * away.
   *
   * @param warnings hears of each lost file that the next commit writes again
   * @throws BadInputException if rows are lost
   */
  public Optional<ResultFolder> finished(Consumer<String> warnings) throws IOException {
    if (commits.isEmpty()) {
      return Optional.empty();
    }
    JsonNode last = commits.get(commits.size() - 1);
    Optional<ResultFolder> results = ResultFolder.read(root);
    boolean current = results.isPresent() && last.path("plan").asInt() == planNumber;
    Map<String, String> damage =
        current
            ? results.get().damage()
            : results
                .map(ResultFolder::inventory)
                .or(() -> Inventory.in(last))
                .orElseGet(Inventory::least)
                .damageBefore(commits.size(), root);
    requireRows(damage);
    if (!current) {
      if (results.isEmpty() && root.has(ResultFolder.SUMMARY)) {
        warnings.accept(root + "/" + ResultFolder.SUMMARY + " is cut short" + WRITTEN_AGAIN);
      }
      return Optional.empty();
    }
    if (!damage.isEmpty()) {
      damage.values().forEach(text -> warnings.accept(text + WRITTEN_AGAIN));
      return Optional.empty();
    }
    clearStaging();
    return results;
  }

  private static void requireRows(Map<String, String> damage) {
    damage.forEach(
        (part, text) -> {
          if (Inventory.isSampled(part)) {
            throw new BadInputException(
                text + ". Restore it from a copy, or run the study again with another --out.");
          }
        });
  }

  /**
   * Moves the journal's rows into the datasets, and finishes the study. A crash at any point
   * resumes.
   */
  public ResultFolder commit(String resolvedStudy, Setup setup, Findings findings, Summary summary)
      throws IOException {
    Map<Integer, Integer> answered = journal.rounds();
    if (committedRounds().entrySet().stream()
        .anyMatch(stored -> answered.getOrDefault(stored.getKey(), 0) < stored.getValue())) {
      throw new BadInputException(
          root
              + " holds more samples than analysis.max_calls now allows; raise it, and run again.");
    }
    Datasets datasets = new Datasets(root, workspace);
    workspace.remove(root, ResultFolder.SUMMARY);
    datasets.withdrawLevels();
    datasets.addRows(
        commits.size(),
        checkpoint.child(STAGING),
        journal.filesAfter(committedRounds()),
        FurtherColumns.of(setup.solvedSection().map(SolvedSection::site)));
    // What the new summary implies also covers a commit of format 1, which has no counts.
    requireRows(Inventory.impliedBy(summary).damageBefore(commits.size() + 1, root));
    ObjectNode commit = Json.object().put("plan", planNumber);
    answered.values().forEach(commit.putArray("rounds")::add);
    commit.set(Inventory.KEY, Inventory.take(root).toJson());
    write(checkpoint, "commit-" + commits.size() + ".json", commit);
    commits.add(commit);

    workspace.write(root, ResultFolder.STUDY, resolvedStudy.getBytes(StandardCharsets.UTF_8));
    write(root, Versions.FILE, Versions.json());
    Optional<SolvedSection> section = setup.solvedSection();
    if (section.isPresent()) {
      datasets.writeGeometry(section.get());
    }
    datasets.writeScenarios(setup, findings);
    if (findings.refined().isPresent()) {
      datasets.writePairs(findings.refined().get().correction().pairs());
    }
    datasets.writeLevels(findings.estimate().levels());
    write(
        root,
        ResultFolder.SUMMARY,
        SummaryWriter.json(summary).set(Inventory.KEY, Inventory.take(root).toJson()));
    clearStaging();
    return ResultFolder.read(root).orElseThrow();
  }

  /**
   * What was there while this run held the claim is no successor's: each stages under its own id.
   */
  private void clearStaging() throws IOException {
    Folder staging = checkpoint.child(STAGING);
    List<String> spent = staging.list();
    claim.verify();
    for (String name : spent) {
      staging.delete(name);
    }
    checkpoint.deleteIfEmpty(STAGING);
  }

  @Override
  public void close() throws IOException {
    claim.close();
  }
}
