package org.scarp.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.ground.Point;
import org.scarp.report.draw.Axis;
import org.scarp.report.draw.Bars;
import org.scarp.report.draw.Chart;
import org.scarp.report.draw.Pen;
import org.scarp.report.draw.Words;
import org.scarp.results.summary.Combination;
import org.scarp.results.summary.Design;
import org.scarp.results.summary.Member;
import org.scarp.sampler.estimate.Crossing;

/** The page for several studies together. Each of them has a report of its own. */
public final class FamilyReport {
  private static final String STAMP = "family";

  private FamilyReport() {}

  /** Whether Scarp wrote this page. */
  public static boolean isOwn(String page) {
    return Page.isOwn(page);
  }

  public static String of(Combination combination) throws IOException {
    Page page = new Page("Soil scenarios", STAMP);
    page.lead(
        "Over all scenarios, the probability "
            + combination.failure()
            + " is "
            + Words.estimate(combination.probability())
            + ".");
    combination.compliance().sentence(Words::probability).ifPresent(page::lead);
    combination.warnings().forEach(page::warning);
    ResultChapter.reach(combination.compliance()).map(List::of).ifPresent(page::facts);
    List<Member> scenarios = combination.scenarios();
    if (combination.probability().value() > 0) {
      page.figure(
          Bars.of(
              Page.FULL,
              scenarios.stream().map(Member::name).toList(),
              IntStream.range(0, scenarios.size()).mapToObj(combination::share).toList()),
          "Each scenario's share of the probability.");
    }
    page.table(
        "Each folder holds that scenario's own report.",
        2,
        List.of("Scenario", "Folder", "Weight", "Probability, with its 95% interval"),
        IntStream.range(0, scenarios.size())
            .mapToObj(
                i ->
                    List.of(
                        scenarios.get(i).name(),
                        scenarios.get(i).folder(),
                        Words.number(combination.weights().get(i)),
                        Words.estimate(scenarios.get(i).summary().trusted())))
            .toList());
    page.note(
        "The scenarios may all err the same way, so each end of the interval is the weighted sum of theirs.");
    if (combination.hasSurvived()) {
      page.note(
          "The weights are those after the survived load: a scenario that was less likely to survive it counts for less.");
    }
    return page.finish();
  }

  public static String of(Design design) throws IOException {
    Page page = new Page(design.first().name(), STAMP);
    page.lead(design.sentence(Words::probability));
    design.warnings().forEach(page::warning);
    page.figure(
        draw(design),
        "The probability "
            + design.first().failure()
            + " in each trial, with its 95% interval. A trial without a failure has only its upper bound.");
    page.table(
        "Each folder holds that trial's own report.",
        2,
        List.of(design.key(), "Folder", "Probability, with its 95% interval"),
        design.trials().entrySet().stream()
            .map(
                each ->
                    List.of(
                        Design.number(each.getKey()),
                        each.getValue().folder(),
                        Words.estimate(each.getValue().summary().trusted())))
            .toList());
    page.note(
        "The search takes it that the probability passes the requirement only once in the range.");
    return page.finish();
  }

  private static String draw(Design design) {
    Crossing crossing = design.crossing();
    List<Point> estimates = new ArrayList<>();
    List<List<Point>> bars = new ArrayList<>();
    crossing
        .trials()
        .forEach(
            (value, found) -> {
              if (found.value() > 0) {
                estimates.add(new Point(value, found.value()));
              }
              Optional.ofNullable(found.interval())
                  .ifPresent(
                      ends ->
                          bars.add(
                              List.of(
                                  new Point(value, ends.low()), new Point(value, ends.high()))));
            });
    DoubleSummaryStatistics y =
        Stream.concat(estimates.stream(), bars.stream().flatMap(List::stream))
            .mapToDouble(Point::y)
            .filter(each -> each > 0)
            .summaryStatistics();
    y.accept(crossing.required());
    double from = crossing.trials().firstKey();
    double to = crossing.trials().lastKey();
    Axis x = Axis.exactly(design.key(), from - (to - from) / 30, to + (to - from) / 30);
    Chart chart = new Chart(Page.FULL, 220, x, Axis.decades("probability", y.getMin(), y.getMax()));
    Pen trial = Pen.line(Pen.BLUE, 1.4);
    Pen required = Pen.line(Pen.RED, 1.2).inDashes();
    chart.line(
        List.of(new Point(x.from(), crossing.required()), new Point(x.to(), crossing.required())),
        required);
    crossing.value().ifPresent(value -> chart.mark(value, Pen.line(Pen.GREY, 0.8)));
    chart.line(estimates, trial);
    chart.lines(bars, trial);
    chart.dots(estimates, 3, Pen.fill(Pen.BLUE));
    chart.dotKey("trials", Pen.fill(Pen.BLUE));
    chart.key("required", required);
    return chart.finish();
  }
}
