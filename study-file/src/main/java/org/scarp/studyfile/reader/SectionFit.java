package org.scarp.studyfile.reader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.scarp.fem.mesh.MappedMesher;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Region;
import org.scarp.ground.Regions;
import org.scarp.ground.Section;
import org.scarp.ground.Sliver;
import org.scarp.ground.Soil;
import org.scarp.ground.Thinning;
import org.scarp.model.key.Range;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Material;
import org.scarp.model.site.Remarks;
import org.scarp.model.site.WeakSeam;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Brings a stated section to one that can be meshed, and says what that changed. */
final class SectionFit {
  private final Keys root;
  private final Edition edition;
  private final Remarks.Builder remarks;

  SectionFit(Keys root, Edition edition, Remarks.Builder remarks) {
    this.root = root;
    this.edition = edition;
    this.remarks = remarks;
  }

  /**
   * @param keys those under {@code section}
   */
  Section thinned(Section stated, Keys keys) {
    int points = stated.ground().points().size();
    boolean surveyed = points > Thinning.MOST_DRAWN_POINTS && edition != Edition.FIRST;
    if (!surveyed && !keys.has("ground_tolerance")) {
      return stated;
    }
    BigDecimal usual =
        BigDecimal.valueOf(surveyed ? Thinning.usualTolerance(stated) : 0)
            .round(new MathContext(2));
    Value key = keys.orElse("ground_tolerance", usual);
    double tolerance = key.number(Range.from(0, stated.relief() / 4));
    Section thinned = key.geometry(() -> Thinning.of(stated, tolerance));
    int left = thinned.ground().points().size();
    if (left < points) {
      remarks.note(
          String.format(
              Locale.ROOT,
              "The ground line is thinned from %,d points to %,d, and passes within %s of each (section.ground_tolerance).",
              points,
              left,
              Point.format(tolerance)));
    }
    if (left > Thinning.MOST_DRAWN_POINTS && tolerance > 0) {
      remarks.warn(
          String.format(
              Locale.ROOT,
              "The ground line keeps %,d points, and each costs elements or slices. A larger section.ground_tolerance makes the study quicker.",
              left));
    }
    return thinned;
  }

  /** Elements cannot follow finer detail than the usual, so only slices take a stated rounding. */
  Section rounded(Section section, Keys keys, SoilShapes.Layout layout) {
    double stated =
        keys.optional("rounding")
            .map(value -> value.number(Range.POSITIVE))
            .orElse(section.rounding());
    if (stated > section.tolerance()) {
      remarks.note("section.rounding is held to a thousandth of the section's thickness.");
    } else if (stated < section.tolerance() && layout == SoilShapes.Layout.MESHED) {
      remarks.note(
          "The mesh takes points within "
              + Point.format(section.tolerance(), 2)
              + " to be one; section.rounding holds for slices only.");
    }
    // Any less would be lost in the arithmetic of the outlines.
    return layout == SoilShapes.Layout.SLICED
        ? section.withRounding(Math.max(stated, 0.01 * section.tolerance()))
        : section;
  }

  /** Refuses soils that cannot be laid out, and accounts for those too thin to keep. */
  void layOut(Section section, List<Material> materials) {
    // One soil on ground that is clear of the base is always possible, and JTS is slow to load.
    if (section.soils().size() == 1 && MappedMesher.suits(section)) {
      return;
    }
    List<Region> regions;
    try {
      regions = Regions.of(section);
    } catch (GeometryException e) {
      throw root.refuse(
          e.soil().isPresent() ? key(section, e.soil().getAsInt()) : "section.ground",
          String.valueOf(e.getMessage()));
    }
    WeakSeam seam = new WeakSeam(section, materials, regions);
    Sliver.of(section, regions).stream()
        .collect(Collectors.groupingBy(Sliver::soil, TreeMap::new, Collectors.toList()))
        .forEach((soil, slivers) -> account(section, slivers, regions, seam));
  }

  private void account(Section section, List<Sliver> slivers, List<Region> regions, WeakSeam seam) {
    Sliver largest = Collections.max(slivers, Comparator.comparingDouble(Sliver::area));
    int soil = largest.soil();
    boolean whole = regions.stream().noneMatch(region -> region.soil() == soil);
    String thin =
        String.format(
            Locale.ROOT,
            "\"%s\" is only %s thick, over a length of %s from %s",
            section.soils().get(soil).name(),
            Point.format(largest.thickness(), 2),
            Point.format(largest.length(), 3),
            largest.leftEnd());
    String remedy =
        "Draw it at least "
            + Point.format(2 * section.rounding(), 2)
            + " thick, which errs on the safe side, or raise the base";
    if (!seam.matters(slivers)) {
      remarks.note(
          "The soil "
              + thin
              + ". Its neighbours take its place"
              + (whole ? "" : " there")
              + "; it is no weak seam that matters.");
    } else if (whole) {
      throw root.refuse(
          key(section, soil),
          "the soil "
              + thin
              + ". That is too thin to model, and it is a weak seam that a slip could follow. "
              + remedy);
    } else {
      remarks.warn(
          "The soil "
              + thin
              + ". Its neighbours take its place there, but it is a weak seam, so the factor of safety may be too high. "
              + remedy
              + ".");
    }
  }

  private static String key(Section section, int soil) {
    Soil.Extent extent = section.soils().get(soil).extent();
    return "soils["
        + soil
        + "]"
        + (extent instanceof Soil.Below ? ".top" : extent instanceof Soil.Inside ? ".polygon" : "");
  }
}
