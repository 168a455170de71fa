package org.scarp.sampler.field;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How a unit Gaussian field gives each cell its value. */
public sealed interface Variation {
  FieldBasis basis(List<Cell> cells);

  /** The covariance that the basis is a root of, without the work of finding that root. */
  Between covariance(List<Cell> cells);

  /**
   * The patches whose mean value is that of this one. Those that must have the same value are
   * equal, since a repeated row would make the covariance singular.
   */
  List<Patch> parts(Patch patch);

  /**
   * From the values on some cells to those on others.
   *
   * @param meanDeviation see {@link FieldPrior}
   */
  Detail detail(List<Cell> known, List<Cell> wanted, double meanDeviation);

  /** A covariance by the cells' indices. */
  interface Between {
    double at(int i, int j);
  }

  /** One value for all cells. */
  record None() implements Variation {
    @Override
    public FieldBasis basis(List<Cell> cells) {
      return FieldBasis.singleVariable(cells.size());
    }

    @Override
    public Between covariance(List<Cell> cells) {
      return (i, j) -> 1;
    }

    @Override
    public Detail detail(List<Cell> known, List<Cell> wanted, double meanDeviation) {
      return Detail.copying(1, new int[wanted.size()]);
    }

    @Override
    public List<Patch> parts(Patch patch) {
      return List.of(new Patch(0, 0, 0, 0));
    }
  }

  /** See {@link FieldBasis#cellAverages}. */
  record Averages(Correlation correlation, Decomposition decomposition) implements Variation {
    @Override
    public FieldBasis basis(List<Cell> cells) {
      return FieldBasis.cellAverages(cells, correlation, decomposition);
    }

    @Override
    public Between covariance(List<Cell> cells) {
      return new CellCovariance(cells, correlation)::between;
    }

    @Override
    public Detail detail(List<Cell> known, List<Cell> wanted, double meanDeviation) {
      return Detail.ofAverages(known, wanted, correlation, meanDeviation);
    }

    @Override
    public List<Patch> parts(Patch patch) {
      boolean level = Double.isInfinite(correlation.thetaAlong()) && correlation.dip() == 0;
      return List.of(level ? new Patch(0, patch.y(), 0, patch.height()) : patch);
    }
  }

  /** See {@link FieldBasis#layers}. */
  record Layers(double top, double thickness, Correlation correlation, Decomposition decomposition)
      implements Variation {
    private static final int PARTS = 12;

    @Override
    public FieldBasis basis(List<Cell> cells) {
      return FieldBasis.layers(cells, top, thickness, correlation, decomposition);
    }

    @Override
    public Between covariance(List<Cell> cells) {
      double[] across =
          cells.stream()
              .mapToDouble(cell -> correlation.across(0, middleOfLayer(cell.centreY())))
              .toArray();
      return new Covariance.AcrossBedding(correlation.shape(), across)::between;
    }

    @Override
    public List<Patch> parts(Patch patch) {
      return IntStream.range(0, PARTS)
          .mapToDouble(k -> patch.y() + patch.height() * ((k + 0.5) / PARTS - 0.5))
          .mapToObj(y -> new Patch(0, middleOfLayer(y), 0, 0))
          .toList();
    }

    /** A layer that no known cell lies in takes the value of the nearest. */
    @Override
    public Detail detail(List<Cell> known, List<Cell> wanted, double meanDeviation) {
      Map<Double, Integer> byLayer = new TreeMap<>();
      IntStream.range(0, known.size())
          .forEach(cell -> byLayer.put(middleOfLayer(known.get(cell).centreY()), cell));
      Map<Double, Integer> found = new HashMap<>();
      return Detail.copying(
          known.size(),
          wanted.stream()
              .mapToInt(
                  cell ->
                      found.computeIfAbsent(
                          middleOfLayer(cell.centreY()),
                          level ->
                              Collections.min(
                                      byLayer.entrySet(),
                                      Comparator.comparingDouble(
                                          layer -> Math.abs(layer.getKey() - level)))
                                  .getValue()))
              .toArray());
    }

    private double middleOfLayer(double y) {
      return top - thickness * (Math.floor((top - y) / thickness) + 0.5);
    }
  }
}
