package org.scarp.fem.mesh;

import java.util.List;
import java.util.Map;

/**
 * What matters in a Gmsh file, whatever its version. Lines are kept for messages.
 *
 * @param nodes by tag
 * @param groups the named physical surfaces, by tag
 * @param elementsLine where the elements begin
 */
record MshFile(
    Map<Long, Node> nodes, List<Element> elements, Map<Long, Group> groups, int elementsLine) {
  /** The group tag of an element that is in none. */
  static final long NO_GROUP = 0;

  record Node(double x, double y, double z, int line) {}

  /** A triangle or a quadrilateral, by the tags of its corners. One in two groups is here twice. */
  record Element(List<Long> corners, long group, int line) {}

  record Group(String name, int line) {}
}
