package org.scarp.fem.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scarp.fem.mesh.Mesh;

/**
 * A fill-reducing order of a mesh's nodes, by minimum external degree on the quotient graph (George
 * and Liu 1989). Elements are its first cliques; eliminating a node merges the cliques around it.
 */
final class MinimumDegree {
  private final List<List<Clique>> cliquesOf = new ArrayList<>();
  private final PriorityQueue<Long> queue = new PriorityQueue<>();
  private final int[] degree;
  private final int[] seen;
  private final int[] shared;
  private int visit;

  /** Nodes that are all coupled, with the nodes and cliques whose elimination coupled them. */
  private static final class Clique {
    private int[] nodes = {};
    private int[] eliminated = {};
    private List<Clique> merged = List.of();
    private boolean absorbed;
  }

  private MinimumDegree(Mesh mesh, IntPredicate active) {
    degree = new int[mesh.nodeCount()];
    seen = new int[mesh.nodeCount()];
    shared = new int[mesh.nodeCount()];
    IntStream.range(0, mesh.nodeCount()).forEach(node -> cliquesOf.add(new ArrayList<>()));
    int[] movers = mesh.movers();
    for (int element = 0; element < mesh.elementCount(); element++) {
      Clique clique = new Clique();
      clique.nodes = Arrays.stream(movers, 8 * element, 8 * element + 8).filter(active).toArray();
      Arrays.stream(clique.nodes).forEach(node -> cliquesOf.get(node).add(clique));
    }
    IntStream.range(0, mesh.nodeCount()).filter(active).forEach(this::enqueue);
  }

  /** The active nodes, in a postorder of the elimination tree, which keeps a sweep in cache. */
  static int[] order(Mesh mesh, IntPredicate active) {
    MinimumDegree graph = new MinimumDegree(mesh, active);
    Deque<Clique> pending = new ArrayDeque<>();
    while (!graph.queue.isEmpty()) {
      long entry = graph.queue.remove();
      int node = (int) entry;
      if (!graph.cliquesOf.get(node).isEmpty() && graph.degree[node] == entry >> 32) {
        Clique clique = graph.eliminate(node);
        if (clique.nodes.length == 0) {
          pending.push(clique);
        }
      }
    }
    Deque<int[]> order = new ArrayDeque<>();
    while (!pending.isEmpty()) {
      Clique clique = pending.pop();
      order.push(clique.eliminated);
      clique.merged.forEach(pending::push);
    }
    return order.stream().flatMapToInt(Arrays::stream).toArray();
  }

  /** Also eliminates every node that has no neighbours outside the new clique. */
  private Clique eliminate(int pivot) {
    Clique clique = new Clique();
    clique.merged = List.copyOf(cliquesOf.get(pivot));
    clique.merged.forEach(old -> old.absorbed = true);
    int[] reach =
        clique.merged.stream().flatMapToInt(old -> Arrays.stream(old.nodes)).distinct().toArray();
    for (int node : reach) {
      cliquesOf.get(node).removeIf(old -> old.absorbed);
    }
    clique.eliminated =
        Arrays.stream(reach).filter(node -> cliquesOf.get(node).isEmpty()).toArray();
    clique.nodes = Arrays.stream(reach).filter(node -> !cliquesOf.get(node).isEmpty()).toArray();
    for (int node : clique.nodes) {
      cliquesOf.get(node).add(clique);
    }
    for (int node : clique.nodes) {
      enqueue(node);
    }
    return clique;
  }

  /** Neighbours that would be eliminated together with the node do not count. */
  private void enqueue(int node) {
    visit++;
    int count = 0;
    for (Clique clique : cliquesOf.get(node)) {
      for (int other : clique.nodes) {
        if (seen[other] != visit) {
          seen[other] = visit;
          shared[other] = 0;
          count++;
        }
        if (++shared[other] == cliquesOf.get(other).size()) {
          count--;
        }
      }
    }
    degree[node] = count;
    queue.add((long) count << 32 | node);
  }
}
