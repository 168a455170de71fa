package org.scarp.driver.dike;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.driver.Cli;
import org.scarp.ground.Specimen;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.cell.SoilWeights;
import org.scarp.model.section.SectionSetup;
import org.scarp.model.slices.SliceSetup;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.studyfile.reader.StudyFile;

/** A study's text, set up in this process. */
record Dike(Path study) {
  private static final Question VALUE =
      new Question(List.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1e-4, true);

  static final Dike EXAMPLE = new Dike(Path.of("../examples/river-dike.yaml"));

  static Dike of(Path folder, String text) {
    return new Dike(Cli.save(folder, text));
  }

  SectionSetup setUp(String... overrides) {
    return (SectionSetup) StudyFile.read(study.toString(), List.of(overrides)).setUp();
  }

  double factor(String... overrides) {
    return setUp(overrides).atMeans().value();
  }

  LimitState model(String... overrides) {
    return setUp(overrides).model().limitState();
  }

  Cli check(String... overrides) {
    return Cli.of(
        Stream.concat(Stream.of("check", study), Stream.of(overrides).map(each -> "--set=" + each))
            .toArray());
  }

  static Response at(LimitState model, double... point) {
    return model.evaluate(List.of(point), VALUE).get(0);
  }

  /** The soil at a point of a study by slices, at mean values. */
  static Specimen specimen(SectionSetup setup, double x, double y) {
    Cells cells = ((SliceSetup) setup).solver().cells();
    int cell = cells.cellAt(cells.columnAt(x), x, y);
    double weight = new SoilWeights(cells, setup.mean().soil()).stress(cell, x, y);
    return setup
        .mean()
        .specimen(cell, setup.section().placeAt(x, y, cells.get(cell).soil()), weight);
  }
}
