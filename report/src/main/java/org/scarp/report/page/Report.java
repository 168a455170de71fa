package org.scarp.report.page;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import org.scarp.files.Folder;
import org.scarp.files.Workspace;
import org.scarp.model.key.BadInputException;
import org.scarp.report.sample.Samples;
import org.scarp.results.StoredStudy;

/** Writes a study's report from its stored results alone: no checkpoint, solver or Spark. */
public final class Report {
  public static final String FILE = "report.html";

  private Report() {}

  /**
   * Writes the report anew.
   *
   * @throws BadInputException if a part of the results is missing, or report.html is another's
   */
  public static void write(StoredStudy stored) throws IOException {
    earlierReport(stored.folder());
    Folder study = stored.folder();
    String drafts = "." + UUID.randomUUID();
    byte[] page = page(stored);
    try {
      Workspace.unfenced(study.child(drafts)).write(study, FILE, page);
    } finally {
      study.delete(drafts);
    }
  }

  /**
   * Writes the report unless it is there, whole and of this result. One of an earlier result goes
   * first, so that a failure cannot leave it beside the new summary.
   */
  public static void refresh(StoredStudy stored, Workspace workspace) throws IOException {
    Folder study = stored.folder();

    if (earlierReport(study)
        .filter(page -> Page.isWhole(page, stored.results().stamp()))
        .isEmpty()) {
      workspace.remove(study, FILE);
      workspace.write(study, FILE, page(stored));
    }
  }

  private static Optional<String> earlierReport(Folder study) throws IOException {
    boolean folder = study.has(FILE) && !study.child(FILE).isFile();
    Optional<String> page =
        folder
            ? Optional.empty()
            : study.read(FILE).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    if (folder || (page.isPresent() && !Page.isOwn(page.get()))) {
      throw new BadInputException(
          study.child(FILE) + " is not one of Scarp's reports, so it is left as it is");
    }
    return page;
  }

  private static byte[] page(StoredStudy stored) throws IOException {
    BackgroundRead<Optional<StoredSection>> cells =
        new BackgroundRead<>(() -> StoredSection.read(stored));
    Samples samples = Samples.read(stored);
    Optional<StoredSection> section = cells.await();
    Page page = new Page(stored.summary().name(), stored.results().stamp());
    ResultChapter.write(page, stored);
    section.ifPresent(each -> SectionChapter.write(page, stored, each));
    stored
        .summary()
        .meshError()
        .ifPresent(error -> RefinementChapter.write(page, stored.summary(), error));
    FragilityChapter.write(page, stored.summary().insights());
    stored
        .summary()
        .insights()
        .influence()
        .ifPresent(influence -> InfluenceChapter.write(page, influence));
    CurveChapter.write(page, stored);
    EventsChapter.write(page, stored, section.orElse(null));
    if (section.isPresent()) {
      GivenFailure given = GivenFailure.read(stored, section.get(), samples);
      MapsChapter.write(page, stored, section.get(), samples, given);
      ExamplesChapter.write(page, section.get(), samples.failures(), given);
      ModesChapter.write(page, stored, section.get(), samples);
    } else if (!stored.study().subject().variables().isEmpty()) {
      VariablesChapter.write(page, stored, samples.failures());
    }
    DiagnosticsChapter.write(page, stored, samples);
    InputsChapter.write(page, stored);
    return page.finish().getBytes(StandardCharsets.UTF_8);
  }
}
