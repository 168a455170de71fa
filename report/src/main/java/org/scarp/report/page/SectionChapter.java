package org.scarp.report.page;

import java.util.ArrayList;
import java.util.List;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.model.key.Stated;
import org.scarp.model.site.Material;
import org.scarp.model.site.Quantity;
import org.scarp.report.draw.Pen;
import org.scarp.report.draw.Raster;
import org.scarp.report.draw.SectionView;
import org.scarp.report.draw.Words;
import org.scarp.results.StoredStudy;
import org.scarp.results.dataset.SlipSurfaces;

/** The section, and a table of its soils. */
final class SectionChapter {
  /** A finer mesh would only grey the picture. */
  private static final int MOST_ELEMENTS_DRAWN = 3000;

  private static final Pen MEASUREMENT = Pen.fill(Pen.INK).edged(Pen.WHITE, 0.4);

  private SectionChapter() {}

  static void write(Page page, StoredStudy stored, StoredSection section) {
    page.heading("The section and its soils");
    SectionView view = section.view("").paintSoils();
    view.explainSection();
    String caption = "The section as it was solved";
    int elements = section.cells().size() / 4;
    if (stored.isMeshed() && elements <= MOST_ELEMENTS_DRAWN) {
      view.lines(elementOutlines(section.cells()), Pen.line(0x777777, 0.3));
      caption += ", with its mesh";
    } else if (stored.isMeshed()) {
      caption += "; its " + Words.count(elements) + " elements are too fine to draw";
    }
    List<Point> critical =
        stored
            .summary()
            .atMeans()
            .slices()
            .map(slices -> SlipSurfaces.along(slices.critical()))
            .orElse(List.of());
    if (!critical.isEmpty()) {
      Pen pen = Pen.line(Pen.RED, 2);
      view.lines(List.of(critical), pen);
      view.key("critical surface at mean values", pen);
    }
    markMeasurements(view, section);
    double seismic = section.site().section().seismic();
    page.figure(
        view.finish(),
        caption
            + (seismic > 0
                ? ". A pseudo-static force of " + Point.format(seismic) + " g acts downhill"
                : "")
            + ". Here and below, lengths and stresses are in the study's units, and angles in degrees.");
    page.table(
        (section.measurements().isEmpty()
                ? "Soil properties"
                : "Soil properties, before the measurements are taken into account")
            + ". Those not listed are 0 or elastic; theta is the scale of fluctuation.",
        4,
        List.of("Soil", "Property", "Value", "Variation in space"),
        soilRows(section, stored.keys()));
  }

  static void markMeasurements(SectionView view, StoredSection section) {
    if (!section.measurements().isEmpty()) {
      view.dots(section.measurements(), 1.7, MEASUREMENT);
      view.dotKey("measurements (" + Words.count(section.measurements().size()) + ")", MEASUREMENT);
    }
  }

  /** Each of an element's four cells starts at one of its corners. */
  private static List<List<Point>> elementOutlines(List<Raster.Cell> cells) {
    List<List<Point>> outlines = new ArrayList<>();
    for (int first = 0; first < cells.size(); first += 4) {
      List<Point> outline = new ArrayList<>();
      for (int k = 0; k <= 4; k++) {
        Raster.Cell cell = cells.get(first + k % 4);
        outline.add(new Point(cell.x()[0], cell.y()[0]));
      }
      outlines.add(outline);
    }
    return outlines;
  }

  private static List<List<String>> soilRows(StoredSection section, Stated study) {
    List<List<String>> rows = new ArrayList<>();
    for (int soil = 0; soil < section.soils().size(); soil++) {
      String name = section.soils().get(soil);
      Stated keys = study.get("soils").get(soil);
      Material material = section.site().materials().get(soil);
      List<List<String>> own = new ArrayList<>();
      for (Property property : StoredSection.PROPERTIES) {
        if (material.stated().contains(property) && !material.get(property).isZero()) {
          own.add(
              row(
                  property,
                  material.get(property),
                  keys.at(property.path()),
                  study.get("variables")));
        }
      }
      for (String table :
          List.of("su_table", "tau_table", "above_water.su_table", "above_water.tau_table")) {
        if (!keys.at(table).items().isEmpty()) {
          own.add(List.of(Words.key(table.replace('.', '_')), StatedText.flow(keys.at(table)), ""));
        }
      }
      for (List<String> row : own) {
        rows.add(List.of(name, row.get(0), row.get(1), row.get(2)));
        name = "";
      }
    }
    return rows;
  }

  private static List<String> row(
      Property property, Quantity quantity, Stated stated, Stated variables) {
    String variable = StatedText.flow(stated.get("variable"));
    Stated value = variable.isEmpty() ? stated : variables.get(variable);
    String field = StatedText.quantity(value.get("field"));
    return List.of(
        Words.key(property.key()),
        (variable.isEmpty() ? "" : "the variable " + variable + ": ") + StatedText.quantity(value),
        quantity.field() != null ? field : quantity.isRandom() ? "one value throughout" : "");
  }
}
