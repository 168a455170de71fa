package org.scarp.report.draw;

import java.util.List;
import java.util.Locale;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.SolvedSection;

/**
 * The section with its soils, water and loads, the mesh or cells, and the sliding body at mean
 * values.
 */
public final class SectionDrawing {
  static final Pen BODY = Pen.fill(0xcc3311).faded(0.35);
  static final Pen INK = Pen.line(Pen.INK, 1);

  private SectionDrawing() {}

  /** Whether a file that starts like this is one of these drawings. */
  public static boolean isOwn(String start) {
    return start.contains(Svg.SIGNATURE);
  }

  public static String of(String name, SolvedSection solved, MeanSolution solution) {
    Section section = solved.section();
    BodyDrawing body = BodyDrawing.of(solved);
    String seismic =
        section.seismic() == 0
            ? ""
            : "; seismic force "
                + Point.format(Math.abs(section.seismic()))
                + " g to the "
                + (section.seismic() < 0 ? "left" : "right");
    SectionView view = new SectionLayout(section, List.of(), 1000, 520).view(name);
    for (int soil = 0; soil < section.soils().size(); soil++) {
      view.lines(body.outlines(soil), Pen.fill(ColourScale.ofSoil(soil)).edged(0x777777, 0.3));
    }
    body.draw(view);
    view.explainSection();
    // The body is translucent; this is its colour on the first soil.
    view.key("sliding body and its motion", Pen.fill(0xe2a25e));
    view.note(
        String.format(
            Locale.ROOT,
            "Factor of safety %s at mean values; %s%s",
            solution.factorText(),
            solved.caption(),
            seismic));
    return view.finish();
  }
}
