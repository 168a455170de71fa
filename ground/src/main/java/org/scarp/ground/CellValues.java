package org.scarp.ground;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Soil properties, cell by cell. Realizations share the arrays of properties that are not random.
 *
 * @param byProperty empty for a property that no soil has
 */
public record CellValues(double[][] byProperty) {
  private static final double[] NONE = {};

  public CellValues {
    for (double[] values : byProperty) {
      if (values.length != byProperty[0].length && values.length > 0) {
        throw new IllegalArgumentException("every property needs a value for each cell");
      }
    }
  }

  /** Of the basic properties. */
  public static CellValues of(Function<Property, double[]> values) {
    return of(Property.BASIC, values);
  }

  public static CellValues of(
      Collection<Property> properties, Function<Property, double[]> values) {
    return ofAll(each -> properties.contains(each) ? values.apply(each) : NONE);
  }

  private static CellValues ofAll(Function<Property, double[]> values) {
    return new CellValues(Arrays.stream(Property.values()).map(values).toArray(double[][]::new));
  }

  /** Zeros for the same properties, to gather a gradient in. */
  public CellValues zeros() {
    return ofAll(each -> has(each) ? new double[count()] : NONE);
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap in all but name, and one that Kryo can ship.
  public double[] get(Property property) {
    return byProperty[property.ordinal()];
  }

  public boolean has(Property property) {
    return get(property).length > 0;
  }

  public List<Property> properties() {
    return Arrays.stream(Property.values()).filter(this::has).toList();
  }

  public CellValues with(Property property, double[] values) {
    return ofAll(each -> each == property ? values : get(each));
  }

  /** The same values, of which these may be changed. */
  public CellValues withCopiesOf(Set<Property> properties) {
    return ofAll(each -> properties.contains(each) ? get(each).clone() : get(each));
  }

  public int count() {
    return byProperty[0].length;
  }
}
