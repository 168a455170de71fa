package org.scarp.report.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.ground.Point;
import org.scarp.model.analysis.Insights;
import org.scarp.report.draw.Axis;
import org.scarp.report.draw.Chart;
import org.scarp.report.draw.Pen;
import org.scarp.report.draw.Words;

/** The probability of failure at each water level, and the levels that make up the annual one. */
final class FragilityChapter {
  private FragilityChapter() {}

  static void write(Page page, Insights insights) {
    List<Insights.AtLevel> curve = insights.fragility();
    List<Insights.AtLevel> before =
        insights.survived().map(Insights.Survived::fragilityBefore).orElse(List.of());
    if (curve.size() < 2 || failing(curve).isEmpty()) {
      return;
    }
    Insights.AtLevel most =
        Collections.max(curve, Comparator.comparingDouble(Insights.AtLevel::share));
    page.heading("Water levels");
    page.paragraph(
        "Levels near "
            + level(most)
            + " add most to the annual probability."
            + (most.years() < 2
                ? ""
                : " That level has a return period of " + years(most) + " years."));
    double step = step(curve);
    DoubleSummaryStatistics all =
        Stream.concat(curve.stream(), before.stream())
            .mapToDouble(Insights.AtLevel::level)
            .summaryStatistics();
    Axis levels = Axis.exactly("water level", all.getMin() - step / 2, all.getMax() + step / 2);
    page.figure(
        List.of(probabilities(levels, curve, before), shares(levels, step, curve, before)),
        Page.Panels.PAIRED,
        "",
        "Left, the fragility curve: the probability of failure if the water reaches a level. Right, each level's share of the annual probability.");
    page.table(
        "The fragility curve. A share is that of the levels nearest to this one.",
        1,
        List.of(
            "Level",
            "Return period, years",
            "Probability at this level, with its 95% interval",
            "Share"),
        curve.stream()
            .map(
                each ->
                    List.of(
                        level(each),
                        years(each),
                        Words.estimate(each.probability()),
                        each.share() == 0 ? "" : Words.of("%.0f%%", 100 * each.share())))
            .toList());
  }

  private static double step(List<Insights.AtLevel> curve) {
    return IntStream.range(1, curve.size())
        .mapToDouble(i -> curve.get(i).level() - curve.get(i - 1).level())
        .min()
        .orElse(1);
  }

  private static String level(Insights.AtLevel point) {
    return Words.rounded(point.level(), 8);
  }

  private static String years(Insights.AtLevel point) {
    return point.years() < 10
        ? Words.rounded(point.years(), 2)
        : Words.count(Double.parseDouble(Words.of("%.1e", point.years())));
  }

  private static List<Insights.AtLevel> failing(List<Insights.AtLevel> curve) {
    return curve.stream().filter(each -> each.probability().value() > 0).toList();
  }

  private static List<Point> points(
      List<Insights.AtLevel> curve, ToDoubleFunction<Insights.AtLevel> figure) {
    return curve.stream().map(each -> new Point(each.level(), figure.applyAsDouble(each))).toList();
  }

  private static String probabilities(
      Axis levels, List<Insights.AtLevel> curve, List<Insights.AtLevel> before) {
    List<Point> estimate = points(failing(curve), each -> each.probability().value());
    List<Point> earlier = points(failing(before), each -> each.probability().value());
    List<Point> band =
        new ArrayList<>(
            points(
                failing(curve),
                each -> Objects.requireNonNull(each.probability().interval()).low()));
    Collections.reverse(band);
    band.addAll(points(failing(curve), each -> each.probability().upperEnd()));
    DoubleSummaryStatistics y =
        Stream.concat(band.stream(), earlier.stream())
            .mapToDouble(Point::y)
            .filter(each -> each > 0)
            .summaryStatistics();
    Chart chart =
        new Chart(Page.HALF, 190, levels, Axis.decades("probability", y.getMin(), y.getMax()));
    Pen interval = Pen.fill(Pen.SKY).faded(0.35);
    Pen line = Pen.line(Pen.BLUE, 1.8);
    chart.line(band, interval);
    chart.line(estimate, line);
    chart.dots(estimate, 2.5, Pen.fill(Pen.BLUE));
    chart.key("estimate", line);
    chart.key("95% interval", interval);
    drawBefore(chart, earlier);
    return chart.finish();
  }

  private static String shares(
      Axis levels, double step, List<Insights.AtLevel> curve, List<Insights.AtLevel> before) {
    // Over stretches as long as those of the bars.
    List<Point> earlier = points(before, each -> 100 * each.share() * step / step(before));
    List<Point> bars = points(curve, each -> 100 * each.share());
    double most =
        Stream.concat(bars.stream(), earlier.stream()).mapToDouble(Point::y).max().orElseThrow();
    Chart chart = new Chart(Page.HALF, 190, levels, Axis.covering("share, %", 0, most));
    for (Point top : bars) {
      double left = top.x() - 0.42 * step;
      double right = top.x() + 0.42 * step;
      chart.line(
          List.of(
              new Point(left, 0),
              new Point(left, top.y()),
              new Point(right, top.y()),
              new Point(right, 0)),
          Pen.fill(Pen.BLUE));
    }
    drawBefore(chart, earlier);
    return chart.finish();
  }

  private static void drawBefore(Chart chart, List<Point> line) {
    if (!line.isEmpty()) {
      Pen pen = Pen.line(Pen.RED, 1.4).inDashes();
      chart.line(line, pen);
      chart.key("before the survived load", pen);
    }
  }
}
