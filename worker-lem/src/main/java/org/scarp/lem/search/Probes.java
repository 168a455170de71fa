package org.scarp.lem.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.lem.cell.Cells;

/** Slopes whose critical surfaces stand in for those of the realizations that fail. */
final class Probes {
  private Probes() {}

  /** The reference, with one strength of one soil cut to this share at a time. */
  static List<DefiniteSlope> weakened(Cells cells, DefiniteSlope reference, double share) {
    List<DefiniteSlope> probes = new ArrayList<>();
    for (int soil : IntStream.range(0, cells.section().soils().size()).toArray()) {
      for (Property strength : Property.STRENGTHS) {
        double[] values = reference.soil().get(strength);
        double[] weaker = new double[values.length];
        Arrays.setAll(weaker, cell -> values[cell] * (cells.get(cell).soil() == soil ? share : 1));
        if (!Arrays.equals(values, weaker)) {
          probes.add(reference.with(reference.soil().with(strength, weaker)));
        }
      }
    }
    return probes;
  }

  /** The reference, with all strengths cut to this share in one level band at a time. */
  static List<DefiniteSlope> seams(Cells cells, DefiniteSlope reference, int count, double share) {
    Section section = cells.section();
    Map<Integer, List<Integer>> bands =
        IntStream.range(0, cells.count())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    cell ->
                        (int)
                            (count
                                * (cells.get(cell).centreY() - section.base())
                                / section.thickness()),
                    TreeMap::new,
                    Collectors.toList()));
    List<DefiniteSlope> probes = new ArrayList<>();
    for (List<Integer> band : bands.values()) {
      CellValues soil = reference.soil().withCopiesOf(Set.copyOf(Property.STRENGTHS));
      Property.STRENGTHS.stream()
          .filter(soil::has)
          .map(soil::get)
          .forEach(values -> band.forEach(cell -> values[cell] *= share));
      probes.add(reference.with(soil));
    }
    return probes;
  }
}
