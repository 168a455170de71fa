package org.scarp.report.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.scarp.ground.Point;
import org.scarp.report.draw.Axis;
import org.scarp.report.draw.Chart;
import org.scarp.report.draw.Pen;
import org.scarp.report.draw.Words;
import org.scarp.results.summary.MeshError;
import org.scarp.results.summary.Summary;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Probability;

/** The probability against the size of the elements, down to none. */
final class RefinementChapter {
  private RefinementChapter() {}

  static void write(Page page, Summary summary, MeshError error) {
    if (error.meshes().size() < 2 || summary.isUpperBoundOnly()) {
      return;
    }
    page.heading("From the mesh to the slope");
    page.paragraph(
        "A mesh is stiffer than the ground, and averages weak seams away. So the same realizations were solved again on finer ones"
            + (error.lowerLimitOnly() ? "." : ", and the result is the limit that those approach.")
            + " The maps, sample failures and levels below are those of the first mesh.");
    page.figure(
        draw(summary.probability(), error), "The probability on each mesh, with its 95% interval.");
    page.table(
        "A pair is one realization, solved on this mesh and on the one before.",
        1,
        List.of("Element size", "Elements or cells", "Pairs", "Probability", "95% interval"),
        error.meshes().stream()
            .map(
                mesh ->
                    List.of(
                        Words.number(mesh.elementSize()),
                        Words.count(mesh.elements()),
                        mesh.pairs() == 0 ? "" : Words.count((double) mesh.pairs()),
                        Words.probability(mesh.probability().value()),
                        Words.interval(mesh.probability())))
            .toList());
  }

  private static String draw(Probability result, MeshError error) {
    List<Point> meshes =
        error.meshes().stream()
            .map(mesh -> new Point(mesh.elementSize(), mesh.probability().value()))
            .toList();
    List<List<Point>> bars =
        error.meshes().stream().map(mesh -> bar(mesh.elementSize(), mesh.probability())).toList();
    List<Point> limit = error.lowerLimitOnly() ? List.of() : bar(0, result);
    DoubleSummaryStatistics y =
        Stream.concat(bars.stream().flatMap(List::stream), limit.stream())
            .mapToDouble(Point::y)
            .summaryStatistics();
    double coarsest = meshes.get(0).x();
    Chart chart =
        new Chart(
            Page.FULL,
            170,
            Axis.exactly("element size", -0.04 * coarsest, 1.04 * coarsest),
            Axis.decades("probability", y.getMin(), y.getMax()));
    Pen solved = Pen.line(Pen.BLUE, 1.6);
    chart.line(meshes, solved);
    chart.lines(bars, solved);
    chart.dots(meshes, 3, Pen.fill(Pen.BLUE));
    chart.dotKey("on a mesh", Pen.fill(Pen.BLUE));
    if (!limit.isEmpty()) {
      Point slope = new Point(0, result.value());
      chart.line(List.of(meshes.get(meshes.size() - 1), slope), Pen.line(Pen.RED, 1.2).inDashes());
      chart.line(limit, Pen.line(Pen.RED, 1.6));
      chart.dots(List.of(slope), 4, Pen.fill(Pen.RED));
      chart.dotKey("the slope itself, extrapolated", Pen.fill(Pen.RED));
    }
    return chart.finish();
  }

  private static List<Point> bar(double size, Probability probability) {
    Interval ends = Objects.requireNonNull(probability.interval());
    return List.of(new Point(size, ends.low()), new Point(size, ends.high()));
  }
}
