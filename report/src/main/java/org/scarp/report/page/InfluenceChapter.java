package org.scarp.report.page;

import java.util.ArrayList;
import java.util.List;
import org.scarp.model.analysis.Insights;
import org.scarp.report.draw.Bars;
import org.scarp.report.draw.Words;

/** What the probability depends on, and the values of the most likely failure. */
final class InfluenceChapter {
  /** A smaller share gets no bar of its own. */
  private static final double SLIGHT = 0.005;

  private InfluenceChapter() {}

  static void write(Page page, Insights.Influence influence) {
    page.heading("What matters most");
    List<Insights.Named> bars =
        new ArrayList<>(
            influence.shares().stream().filter(each -> each.figure() >= SLIGHT).toList());
    double rest = 1 - bars.stream().mapToDouble(Insights.Named::figure).sum();
    if (rest >= SLIGHT) {
      bars.add(new Insights.Named("all others", rest));
    }
    if (influence.shares().size() > 1) {
      page.figure(
          Bars.of(
              Page.FULL,
              bars.stream().map(Insights.Named::name).toList(),
              bars.stream().map(Insights.Named::figure).toList()),
          "Each quantity's share of β², the square of the reliability index. Knowing a quantity better helps the more, the larger its share.");
    }
    page.table(
        "The most likely failure, which lies "
            + Words.of("%.2f", influence.index())
            + " standard deviations from the medians. A field's value is its mean along the slip.",
        1,
        List.of("Quantity", "Value"),
        influence.values().stream()
            .map(each -> List.of(each.name(), Words.rounded(each.figure(), 4)))
            .toList());
  }
}
