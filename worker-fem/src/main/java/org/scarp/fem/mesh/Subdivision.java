package org.scarp.fem.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scarp.ground.Point;

/**
 * A mesh in which some elements of another have become four: their cells. Neighbours differ by at
 * most one such step. It can move in every way that the other can, so its factor of safety is
 * lower.
 *
 * @param parentCell by cell, the cell of the other mesh that it lies in
 */
public record Subdivision(Mesh mesh, int[] parentCell) {
  /** Splits these elements, and any larger ones beside them. */
  public static Subdivision of(Mesh coarse, BitSet wanted) {
    BitSet split = withLargerNeighbours(coarse, wanted);
    Builder fine = new Builder(coarse);
    IntStream.Builder parents = IntStream.builder();
    for (int element = 0; element < coarse.elementCount(); element++) {
      int[] nodes = Arrays.copyOfRange(coarse.connectivity(), 8 * element, 8 * element + 8);
      int centre = split.get(element) ? fine.addMiddle(nodes[4], nodes[6]) : -1;
      for (int k = 0; k < 4; k++) {
        int cell = 4 * element + k;
        if (split.get(element)) {
          fine.add(coarse.soil()[element], nodes[k], nodes[4 + k], centre, nodes[4 + (k + 3) % 4]);
          IntStream.range(0, 4).forEach(unused -> parents.add(cell));
        } else {
          parents.add(cell);
        }
      }
      if (!split.get(element)) {
        fine.add(coarse.soil()[element], Arrays.copyOf(nodes, 4));
      }
    }
    return new Subdivision(fine.mesh(), parents.build().toArray());
  }

  private static BitSet withLargerNeighbours(Mesh mesh, BitSet wanted) {
    int[] elementOfMiddle = new int[mesh.nodeCount()];
    for (int side = 0; side < 4 * mesh.elementCount(); side++) {
      elementOfMiddle[mesh.node(side / 4, 4 + side % 4)] = side / 4;
    }
    BitSet split = new BitSet();
    Deque<Integer> waiting =
        wanted.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
    while (!waiting.isEmpty()) {
      int element = waiting.pop();
      for (int k = 4; k < 8 && !split.get(element); k++) {
        Mesh.Hanger hanger = mesh.hangers().get(mesh.node(element, k));
        if (hanger != null) {
          waiting.push(elementOfMiddle[hanger.middle()]);
        }
      }
      split.set(element);
    }
    return split;
  }

  /** By cell, the value of its parent; empty for empty. */
  public double[] inherited(double[] byParent) {
    return byParent.length == 0
        ? byParent
        : Arrays.stream(parentCell).mapToDouble(cell -> byParent[cell]).toArray();
  }

  /** Keeps the old nodes, with their numbers. */
  private static final class Builder {
    private final List<Point> nodes = new ArrayList<>();
    private final Map<Tiling.Side, Integer> middles = new HashMap<>();
    private final List<int[]> corners = new ArrayList<>();
    private final IntStream.Builder soils = IntStream.builder();

    Builder(Mesh coarse) {
      IntStream.range(0, coarse.nodeCount()).mapToObj(coarse::point).forEach(nodes::add);
      for (int element = 0; element < coarse.elementCount(); element++) {
        for (int k = 0; k < 4; k++) {
          middles.put(
              Tiling.Side.of(coarse.node(element, k), coarse.node(element, (k + 1) % 4)),
              coarse.node(element, 4 + k));
        }
      }
    }

    int addMiddle(int from, int to) {
      nodes.add(nodes.get(from).toward(nodes.get(to), 0.5));
      return nodes.size() - 1;
    }

    void add(int soil, int... anticlockwise) {
      corners.add(anticlockwise);
      soils.add(soil);
    }

    Mesh mesh() {
      int[] connectivity = new int[8 * corners.size()];
      for (int side = 0; side < 4 * corners.size(); side++) {
        int from = corners.get(side / 4)[side % 4];
        int to = corners.get(side / 4)[(side + 1) % 4];
        connectivity[8 * (side / 4) + side % 4] = from;
        connectivity[8 * (side / 4) + 4 + side % 4] =
            middles.computeIfAbsent(Tiling.Side.of(from, to), unused -> addMiddle(from, to));
      }
      Map<Integer, Mesh.Hanger> hangers = new HashMap<>();
      for (int side = 0; side < 4 * corners.size(); side++) {
        int[] ends = {corners.get(side / 4)[side % 4], corners.get(side / 4)[(side + 1) % 4]};
        int middle = connectivity[8 * (side / 4) + 4 + side % 4];
        for (int end = 0; end < 2; end++) {
          Integer quarter = middles.get(Tiling.Side.of(ends[end], middle));
          if (quarter != null) {
            hangers.put(quarter, new Mesh.Hanger(ends[end], middle, ends[1 - end]));
          }
        }
      }
      return new Mesh(
          nodes.stream().mapToDouble(Point::x).toArray(),
          nodes.stream().mapToDouble(Point::y).toArray(),
          connectivity,
          soils.build().toArray(),
          hangers);
    }
  }
}
