package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.TopologyException;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.studyfile.text.TextFile;

/** A project of D-Stability, with its calculations. */
public final class StixFile {
  private final Documents documents;
  private final String name;
  private final List<Calculation> calculations;

  /** The slip surface that a study is given. */
  public enum Surface {
    /** That of the calculation's settings, or their search. */
    OF_SETTINGS,
    /** The critical one of the stored result. */
    STORED
  }

  public StixFile(String location) {
    documents = new Documents(new TextFile(location));
    name = Item.harmless(location.replaceFirst("(?s)^.*[/\\\\]", ""));
    calculations = Calculation.all(documents);
  }

  public static boolean isNamedBy(String location) {
    return location.toLowerCase(Locale.ROOT).endsWith(".stix");
  }

  public int count() {
    return calculations.size();
  }

  /** The first calculation that has a stored result, or else the first. */
  public int usualCalculation() {
    return IntStream.range(0, count())
        .filter(each -> result(each).isPresent())
        .findFirst()
        .orElse(0);
  }

  public Optional<StixResult> result(int calculation) {
    return calculations.get(calculation).result();
  }

  /**
   * One calculation, counted from 0.
   *
   * @throws BadInputException if it holds something that would change the answer and that Scarp
   *     does not have
   */
  public ImportedStudy study(int number, Surface surface) {
    if (number < 0 || number >= count()) {
      throw documents.refuse(
          "there is no calculation "
              + number
              + ". It has "
              + IntStream.range(0, count())
                  .mapToObj(this::listed)
                  .collect(Collectors.joining("; ")));
    }
    Calculation calculation = calculations.get(number);
    List<String> heading =
        new ArrayList<>(List.of("Imported from " + name + ", calculation " + listed(number) + "."));
    result(number).flatMap(StixFile::stored).ifPresent(heading::add);
    String title =
        name.replaceFirst("(?i)\\.stix$", "")
            + (calculation.label().isEmpty() ? "" : ", " + calculation.label());
    try {
      ImportedStudy study = new StixImport(calculation).study(title, heading, surface);
      return count() == 1
          ? study
          : study.withNote(
              "This is calculation "
                  + listed(number)
                  + "; the file has 0 to "
                  + (count() - 1)
                  + ".");
    } catch (GeometryException | TopologyException e) {
      throw documents.refuse("the layers make no section: " + e.getMessage());
    }
  }

  private String listed(int number) {
    return number + " (" + calculations.get(number).label() + ")";
  }

  private static Optional<String> stored(StixResult result) {
    if (Double.isFinite(result.factorOfSafety())) {
      return Optional.of(
          "D-Stability stored a factor of safety of "
              + Point.format(result.factorOfSafety(), 4)
              + ".");
    }
    return Double.isFinite(result.reliabilityIndex())
        ? Optional.of(
            "D-Stability stored a reliability index of "
                + Point.format(result.reliabilityIndex(), 4)
                + ".")
        : Optional.empty();
  }
}
