package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.studyfile.reader.StudyFile;
import org.w3c.dom.Document;

class CheckTest {
  private static final Path EXAMPLES = Path.of("../examples");
  private static final Path LAYERED = EXAMPLES.resolve("published/acads-1c.yaml");

  private static final String ONE_MESH = "analysis.refine=false";

  @TempDir Path folder;

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleChecksAndItsResolvedStudyIsTheSame(Path example) {
    String resolved = StudyFile.read(example.toString(), List.of()).toYaml();
    Path copy = Cli.save(folder, resolved);
    assertThat(StudyFile.read(copy.toString(), List.of()).toYaml()).isEqualTo(resolved);
    assertThat(StudyFile.read(copy.toString(), List.of()).setUp().atMeans().value())
        .isBetween(0.9, 2.2);
  }

  /**
   * At 0.2 of the clay's strength the slip follows the band, and at full strength it crosses it.
   */
  @Test
  void aMechanismAlongAThinBandGetsAWarning() {
    Path band = EXAMPLES.resolve("published/griffiths-lane-3.yaml");
    assertThat(Cli.check(band, "soils.band.cohesion=312.5", ONE_MESH).succeeded().err())
        .contains("\"band\", where it is only one or two elements thick", "model.element_size");
    assertThat(Cli.check(band, "soils.band.cohesion=1562.5", ONE_MESH).succeeded().err())
        .doesNotContain("elements thick");
  }

  @Test
  void theImprobableSlopeFacingEitherWay() {
    Path example = EXAMPLES.resolve("improbable-slope.yaml");
    JsonNode result = Cli.check(example).json();
    assertThat(result.path("factor_of_safety").asDouble()).isCloseTo(1.725, within(0.003));
    assertThat(result.path("elements").asInt()).isEqualTo(800);
    assertThat(
            Cli.check(
                    example,
                    "section.ground=[[0, 5], [10, 5], [15, 10], [25, 10]]",
                    "model=null",
                    ONE_MESH)
                .factorOfSafety())
        .isCloseTo(1.725, within(0.003));
  }

  /**
   * The weak band at a ratio of 0.4 is compared with xslope's finite elements; see
   * docs/verification.md.
   */
  @ParameterizedTest
  @CsvSource({
    "griffiths-lane-1, name=a, 1.375",
    "griffiths-lane-drawdown, name=a, 1.30",
    "griffiths-lane-3, soils.band.cohesion=937.5, 1.40",
    "griffiths-lane-3, name=a, 0.97",
    "acads-1a, name=a, 1.00",
    "acads-1c, name=a, 1.375",
    "acads-1c, seismic.horizontal=0.15, 0.991",
    "acads-3a, name=a, 1.26",
    "fredlund-krahn, soils.0.ru=0.25, 1.761",
    "low-three-clays, name=a, 1.44",
    "duncan-wright-7-12, name=a, 1.19",
    "duncan-wright-15-9, name=a, 1.0375",
    "cho-1, name=a, 1.356",
    "cho-2, name=a, 1.204",
    "huang, name=a, 1.456"
  })
  @Tag("slow")
  void publishedSlopesAreWithinFourPercent(String name, String override, double published) {
    assertThat(
            Cli.check(EXAMPLES.resolve("published/" + name + ".yaml"), override).factorOfSafety())
        .isCloseTo(published, withinPercentage(4));
  }

  /** At a ratio of 0.2, xslope's finite elements give 0.49. The default mesh is 10% above that. */
  @Test
  void aVeryWeakBandGetsAWarningThatRefiningMends() {
    Path study = EXAMPLES.resolve("published/griffiths-lane-3.yaml");
    String weak = "soils.band.cohesion=312.5";
    Cli coarse = Cli.check(study, weak, ONE_MESH);
    assertThat(coarse.err())
        .contains("of the slip is in the soil \"band\"", "halve model.element_size");
    assertThat(Cli.check(study, weak).factorOfSafety()).isCloseTo(0.49, withinPercentage(4));
  }

  private double transformed(
      DoubleUnaryOperator x, DoubleUnaryOperator y, double stress, double weight) {
    Function<double[], String> line =
        xy ->
            IntStream.range(0, xy.length / 2)
                .mapToObj(
                    i ->
                        "["
                            + x.applyAsDouble(xy[2 * i])
                            + ", "
                            + y.applyAsDouble(xy[2 * i + 1])
                            + "]")
                .collect(Collectors.joining(", ", "[", "]"));
    String study =
        """
        section: {ground: %s, base: %s}
        soils:
          - {cohesion: %s, friction_angle: 30, unit_weight: %s}
          - {top: %s, cohesion: %s, unit_weight: %s}
        water: {line: %s, unit_weight: %s}
        loads: [{from: %s, to: %s, pressure: %s}]
        seismic: {horizontal: 0.05}
        model: {element_size: %s}
        """
            .formatted(
                line.apply(new double[] {0, 14, 14, 14, 26, 8, 42, 8}),
                y.applyAsDouble(2),
                6 * stress,
                19 * weight,
                line.apply(new double[] {0, 10, 22, 10, 26, 8, 42, 8}),
                32 * stress,
                17 * weight,
                line.apply(new double[] {0, 12, 24, 9, 42, 9}),
                9.81 * weight,
                x.applyAsDouble(6),
                x.applyAsDouble(12),
                15 * stress,
                y.applyAsDouble(1) - y.applyAsDouble(0));
    return Cli.check(Cli.save(folder, study)).factorOfSafety();
  }

  @Test
  void mirroringShiftingAndOtherUnitsChangeNothing() {
    double plain = transformed(x -> x, y -> y, 1, 1);
    assertThat(transformed(x -> -x, y -> y, 1, 1)).isCloseTo(plain, withinPercentage(0.5));
    assertThat(transformed(x -> x + 987_654.321, y -> y - 1234.5, 1, 1))
        .isCloseTo(plain, withinPercentage(0.5));
    assertThat(transformed(x -> x / 0.3048, y -> y / 0.3048, 20.885, 20.885 * 0.3048))
        .isCloseTo(plain, withinPercentage(0.5));
  }

  @Test
  void roundedVerticesAndReversedLinesGiveTheCleanResult() {
    double untidy =
        Cli.check(
                LAYERED,
                "section.ground=[[70, 35], [50, 35], [30, 25], [20, 25]]",
                "soils.clay.top=[[20, 25.001], [30.002, 24.999], [50, 29], [54, 31], [69.999, 31]]",
                ONE_MESH)
            .factorOfSafety();
    assertThat(untidy)
        .isCloseTo(Cli.check(LAYERED, ONE_MESH).factorOfSafety(), withinPercentage(0.3));
  }

  @Test
  void aGmshMeshAgreesWithTheFittedOne() {
    assertThat(Cli.check(LAYERED, "model.mesh=../meshes/three-layers.msh").factorOfSafety())
        .isCloseTo(1.375, withinPercentage(4));
    Cli.check(LAYERED, "model.mesh=../meshes/three-layers.msh", "soils.clay.name=loam")
        .refused("model.mesh", "three-layers.msh:", "clay");
  }

  /** Far behind the crest, a strip load fails at Prandtl's (2 + π)c, before the slope does. */
  @Test
  void aLoadFarBehindTheCrestIsFound() {
    Path study = Cli.save(folder, Cli.SMALL);
    double factor =
        Cli.check(
                study,
                "section.ground=[[-30, 10], [10, 10], [15, 5], [25, 5]]",
                "soils.0.cohesion=32",
                "loads=[{from: -22, to: -17, pressure: 150}]",
                "model={mesh: fitted, element_size: 0.5}")
            .factorOfSafety();
    assertThat(factor).isCloseTo((2 + Math.PI) * 32 / 150, withinPercentage(4));
  }

  @Test
  void warnsOfWhatCanSpoilTheResult() {
    Path study = Cli.save(folder, Cli.SMALL);
    assertThat(Cli.check(study).err()).contains("touches a side").doesNotContain("too coarse");
    assertThat(Cli.check(study, "soils.0.friction_angle=25").err()).isEmpty();
    assertThat(Cli.check(study, "soils.0.cohesion.field.theta=[8, 0.1]").err())
        .contains("too coarse");
    // Φ(−4) = 3.2e-5.
    assertThat(Cli.check(study, "soils.0.cohesion.distribution=normal").err())
        .contains("negative", "3.2e-05");
  }

  @Test
  void aFailureAtTheEdgeOfAHeavyLoadGetsAWarningAndARemedy() {
    Path study =
        Cli.save(
            folder,
            """
        section: {ground: [[0, 15], [20, 15], [40, 5], [50, 5]], base: 0}
        soils: [{unit_weight: 20, cohesion: 10, friction_angle: 30}]
        loads: [{from: 12.3, to: 17.3, pressure: 400}]
        """);
    assertThat(Cli.check(study, ONE_MESH).succeeded().err())
        .contains("edge of a load", "set model.mesh to fitted");
    assertThat(Cli.check(study, "loads[0].pressure=20", ONE_MESH).succeeded().err())
        .doesNotContain("edge of a load");
  }

  @Test
  void aLongerGroundLineIsNotAdvisedWhereTheOtherSideIsHeld() {
    Cli narrowDike =
        Cli.check(
            Cli.save(folder, Cli.SMALL),
            "section={ground: [[-25, 3], [-6, 3], [-1, 8], [1, 8], [6, 3], [25, 3]], base: 0, side: right}");
    assertThat(narrowDike.succeeded().err())
        .contains("section.side holds")
        .doesNotContain("Extend");
  }

  @Test
  void theDrawingKeepsNamesAsTextAndOtherFilesAsTheyAre() throws Exception {
    Path svg = folder.resolve("section.svg");
    for (int time = 0; time < 2; time++) {
      Cli.of(
              "check",
              EXAMPLES.resolve("dike.yaml"),
              "--svg",
              svg,
              "--set",
              "name=<script>alert(1)</script>",
              "--set",
              "model.element_size=1.5")
          .succeeded();
    }
    Document drawing =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(drawing.getElementsByTagName("script").getLength()).isZero();
    assertThat(drawing.getDocumentElement().getTextContent())
        .contains("<script>alert(1)</script>", "peat", "sliding body", "piezometric line");

    Path study = Cli.save(folder, Cli.SMALL);
    Cli.of("check", study, "--svg", study).refused("--svg");
    assertThat(study).hasContent(Cli.SMALL);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
  void readsFilesAsWindowsSavesThem(String charset, boolean mark) throws IOException {
    String text =
        (mark ? "\uFEFF" : "") + Cli.SMALL.replace("Small", "Talud é").replace("\n", "\r\n");
    JsonNode result =
        Cli.check(Files.writeString(folder.resolve("saved.yaml"), text, Charset.forName(charset)))
            .json();
    assertThat(result.path("name").asText()).isEqualTo("Talud é");
    assertThat(result.path("factor_of_safety").asDouble())
        .isEqualTo(Cli.check(Cli.save(folder, Cli.SMALL)).factorOfSafety());
  }
}
