package org.scarp.studyfile.reader;

import java.util.Map;
import java.util.function.Supplier;
import org.scarp.ground.Section;
import org.scarp.lem.method.Method;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.analysis.Refining;
import org.scarp.model.custom.CustomClass;
import org.scarp.model.key.Range;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Site;
import org.scarp.model.study.Subject;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the keys under {@code model}, and the ground where the model needs it. */
final class SubjectReader {
  private SubjectReader() {}

  static Keys keys(Value value) {
    return value.keys(
        "kind",
        "mesh",
        "element_size",
        "growth",
        "solver",
        "tolerance",
        "flow",
        "least_depth",
        "factor",
        "max_iterations",
        "iteration_ceiling",
        "convergence",
        "slices",
        "circle",
        "polyline",
        "arcs",
        "steep_exit",
        "surfaces",
        "search",
        "class",
        "parameters");
  }

  static Subject read(
      Keys root,
      Keys model,
      ModelKind kind,
      Attachments attachments,
      Edition edition,
      Supplier<AnalysisMethod> method,
      Supplier<Refining> refining) {
    Subject subject =
        switch (kind) {
          case FEM -> ElementsReader.read(root, model, attachments, edition, refining);
          case BISHOP, ORDINARY, SPENCER, UPLIFT_VAN ->
              SlicesReader.read(
                  model,
                  MeasurementsReader.read(
                      root,
                      factored(
                          SiteReader.read(root, edition, () -> SoilShapes.Layout.SLICED).read(null),
                          model),
                      attachments,
                      null),
                  Method.valueOf(kind.name()),
                  method.get() == AnalysisMethod.GENERALIZED);
          case WEDGE -> WedgeReader.read(root.required("wedge"));
          case CUSTOM ->
              new CustomClass(
                  model.required("class").text(),
                  model.optional("parameters").map(Value::texts).orElse(Map.of()));
        };
    model.refuseUnread("with this kind of model, mesh and solver");
    return subject;
  }

  /** The site with its model factor. */
  static Site factored(Site site, Keys model) {
    return model
        .optional("factor")
        .map(
            value ->
                site.withModelFactor(
                    QuantityReader.single(value, Range.from(RandomSlope.LEAST_FACTOR, 100))))
        .orElse(site);
  }

  static double leastDepth(Keys model, Section section) {
    return model
        .optional("least_depth")
        .map(value -> value.number(Range.from(0, section.thickness())))
        .orElse(0.0);
  }
}
