package org.scarp.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.ground.Property;
import org.scarp.report.draw.Axis;
import org.scarp.report.draw.ColourScale;
import org.scarp.report.draw.Pen;
import org.scarp.report.draw.SectionView;
import org.scarp.report.draw.Words;
import org.scarp.report.page.GivenFailure.Example;
import org.scarp.report.sample.Ensemble;

/** A few failures, each with its field and its mechanism. */
final class ExamplesChapter {
  private ExamplesChapter() {}

  static void write(Page page, StoredSection section, Ensemble failures, GivenFailure given) {
    if (given.examples().isEmpty()) {
      return;
    }
    page.heading("Sample failures");
    Property property =
        Shift.all(section, given).stream().map(Shift::property).findFirst().orElse(null);
    ColourScale scale = property == null ? null : scale(given, property);
    List<String> panels = new ArrayList<>();
    given
        .examples()
        .forEach(
            (member, example) -> {
              SectionView view =
                  section.panel(
                      Words.of(
                          "id %d: volume %s",
                          failures.id(member), Words.number(failures.volumes()[member])));
              if (property != null && scale != null) {
                view.paintCells(
                    section.within(property, values(example, property).toArray()), scale);
              } else {
                view.paintSoils();
              }
              // White under each line keeps it clear on dark and on light ground.
              given
                  .mechanisms()
                  .ifPresent(
                      mechanisms -> {
                        mechanisms.drawMotion(view, member, Pen.line(Pen.WHITE, 1.9));
                        mechanisms.drawMotion(view, member, Pen.line(Pen.INK, 0.7));
                      });
              view.lines(List.of(example.surface), Pen.line(Pen.WHITE, 3.2));
              view.lines(List.of(example.surface), Pen.line(Pen.RED, 1.8));
              panels.add(view.finish());
            });
    page.figure(
        panels,
        section.panels(),
        scale == null ? "" : scale.bar(Page.FULL),
        Words.of(
            "Failures at the 5th, 35th, 65th and 95th percentiles of sliding volume%s, each with %s%s. "
                + "“scarp replay” rebuilds one from its id.",
            panels.size() < 4 ? " (some are the same one)" : "",
            property == null ? "" : "its " + Words.key(property.key()) + " and ",
            given.mechanisms().isPresent()
                ? "its slip surface, and arrows for its motion"
                : "its slip surface"));
  }

  private static DoubleStream values(Example example, Property property) {
    float[] field = Objects.requireNonNull(example.fields.get(property));
    return IntStream.range(0, field.length).mapToDouble(cell -> field[cell]);
  }

  /** The strongest 1% of cells share the last colour, so that the weak ones stay apart. */
  private static ColourScale scale(GivenFailure given, Property property) {
    double[] all =
        given.examples().values().stream()
            .flatMapToDouble(each -> values(each, property))
            .toArray();
    Arrays.sort(all);
    Axis axis = Axis.covering(Words.key(property.key()), all[0], all[(int) (0.99 * all.length)]);
    return ColourScale.ofValues(
        axis.to() >= all[all.length - 1]
            ? axis
            : Axis.exactly(
                axis.label() + " (the last colour includes higher values)",
                axis.from(),
                axis.to()));
  }
}
