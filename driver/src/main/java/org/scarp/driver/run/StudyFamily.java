package org.scarp.driver.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Supplier;
import org.scarp.driver.work.KeptWorkforce;
import org.scarp.driver.work.Workforce;
import org.scarp.files.Folder;
import org.scarp.files.Json;
import org.scarp.files.Workspace;
import org.scarp.model.key.BadInputException;
import org.scarp.report.page.FamilyReport;
import org.scarp.report.page.Report;
import org.scarp.results.ResultFolder;
import org.scarp.results.summary.Member;
import org.scarp.studyfile.reader.StudyFile;

/**
 * A folder for several studies, each of which resumes by itself, and for what they say together.
 */
public final class StudyFamily implements AutoCloseable {
  private static final String DRAFTS = ".drafts-";

  private final Folder root;
  private final OptionalInt partitions;
  private final Progress progress;
  private final KeptWorkforce workforce;

  /**
   * @throws BadInputException if the folder holds anything else
   */
  public StudyFamily(
      String out, OptionalInt partitions, Progress progress, Supplier<Workforce> workforce)
      throws IOException {
    root = ResultFolder.selfContained(ResultFolder.locate(out));
    if (root.isFile() || !isOwn(root)) {
      throw new BadInputException(
          "--out "
              + root
              + " holds something else. Choose a new or empty folder; nothing was changed.");
    }
    this.partitions = partitions;
    this.progress = progress;
    this.workforce = new KeptWorkforce(workforce);
  }

  private static boolean isOwn(Folder root) throws IOException {
    return root.list().stream()
            .allMatch(
                name ->
                    List.of(Member.STUDIES, ResultFolder.SUMMARY, Report.FILE).contains(name)
                        || name.startsWith(DRAFTS))
        && root.read(ResultFolder.SUMMARY).stream()
            .allMatch(
                text ->
                    Json.parse(text)
                        .filter(json -> json.has("format_version") && json.has(Member.STUDIES))
                        .isPresent())
        && root.read(Report.FILE).stream()
            .allMatch(text -> FamilyReport.isOwn(new String(text, StandardCharsets.UTF_8)));
  }

  /** Runs one study in a folder of this name, or finishes it. */
  public Member run(String name, StudyFile file) throws IOException {
    String folder = Member.STUDIES + "/" + name;
    try (StudyRun run =
        new StudyRun(
            file, root.child(Member.STUDIES).child(name).toString(), partitions, progress)) {
      ResultFolder results = run.finish(workforce::lend);
      run.report(results);
      return new Member(name, folder, results.summary());
    }
  }

  /**
   * In place of any earlier summary and page.
   *
   * @return where the page is
   */
  public String conclude(JsonNode summary, String page) throws IOException {
    String drafts = DRAFTS + UUID.randomUUID();
    Workspace workspace = Workspace.unfenced(root.child(drafts));
    try {
      workspace.remove(root, Report.FILE);
      workspace.write(
          root, ResultFolder.SUMMARY, Json.text(summary).getBytes(StandardCharsets.UTF_8));
      workspace.write(root, Report.FILE, page.getBytes(StandardCharsets.UTF_8));
    } finally {
      root.delete(drafts);
    }
    return root.child(Report.FILE).toString();
  }

  @Override
  public void close() {
    workforce.close();
  }
}
