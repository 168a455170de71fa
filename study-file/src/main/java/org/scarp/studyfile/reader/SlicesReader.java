package org.scarp.studyfile.reader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.scarp.ground.Flow;
import org.scarp.ground.Section;
import org.scarp.lem.method.Method;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.slice.Slicer;
import org.scarp.model.key.Range;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Site;
import org.scarp.model.slices.MethodOfSlices;
import org.scarp.model.slices.Surfaces;
import org.scarp.studyfile.yaml.Keys;

/** Reads the keys under {@code model} for a method of slices. */
final class SlicesReader {
  /** As for finite elements: five cells to the shorter scale of fluctuation. */
  private static final double CELLS_PER_THETA = 5;

  private static final double LEAST_ROWS = 20;
  private static final double MOST_CELLS_BY_DEFAULT = 5000;

  private SlicesReader() {}

  /**
   * @param scenarios whether the analysis needs the same surfaces in every realization
   */
  static MethodOfSlices read(Keys model, Site site, Method method, boolean scenarios) {
    List<Double> size =
        ElementsReader.sides(model, site.section()).orElseGet(() -> cellSize(model, site));
    int slices =
        (int)
            model
                .orElse("slices", Slicer.DEFAULT_SLICES)
                .whole((long) MethodOfSlices.SLICES.min(), (long) MethodOfSlices.SLICES.max());
    Surfaces surfaces = new SurfacesReader(site, method, slices, scenarios).read(model);
    Procedure procedure =
        new Procedure(
            method,
            site.edition() == Edition.FIRST
                ? Procedure.Unsolved.DROPPED
                : Procedure.Unsolved.SIMPLER_METHOD,
            steepExit(model, method));
    return new MethodOfSlices(
        UnusedDilation.warned(site, model),
        procedure,
        model.choice("flow", Flow.ASSOCIATED),
        size.get(0),
        size.get(1),
        slices,
        surfaces);
  }

  /** Uplift-Van's is always capped, and the ordinary method has no m-alpha. */
  private static Procedure.SteepExit steepExit(Keys model, Method method) {
    Procedure.SteepExit usual = Procedure.of(method).steepExit();
    return method == Method.BISHOP || method == Method.SPENCER
        ? model
            .optional("steep_exit")
            .map(value -> value.choice(Procedure.SteepExit.class))
            .orElse(usual)
        : usual;
  }

  private static List<Double> cellSize(Keys model, Site site) {
    Section section = site.section();
    // Layers of point values get cuts of their own, and need no further cells.
    double theta =
        site.fields()
            .filter(field -> field.layerThickness() == 0)
            .mapToDouble(
                field ->
                    Math.min(field.correlation().thetaAlong(), field.correlation().thetaAcross()))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    boolean trend =
        site.materials().stream()
            .flatMap(material -> material.quantities().stream())
            .anyMatch(quantity -> quantity.perDepth() != 0);
    if (!model.has("element_size") && !trend && Double.isInfinite(theta)) {
      return List.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double finest = Math.sqrt(section.width() * section.thickness() / MOST_CELLS_BY_DEFAULT);
    double usual =
        Math.min(section.thickness() / LEAST_ROWS, Math.max(finest, theta / CELLS_PER_THETA));
    double size =
        model
            .orElse("element_size", BigDecimal.valueOf(usual).round(new MathContext(3)))
            .number(Range.above(0, section.thickness()));
    return List.of(size, size);
  }
}
