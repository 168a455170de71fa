package org.scarp.model.site;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Flow;
import org.scarp.ground.Laws;
import org.scarp.ground.Layering;
import org.scarp.ground.Place;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.ground.Specimen;

/**
 * The properties of one soil.
 *
 * @param quantities in the order of {@link Property}
 * @param groups its random properties, but for those that take a shared variable; groups are
 *     independent of each other
 * @param stated the properties that the study gives, and that are not defaults
 */
public record Material(
    List<Quantity> quantities, List<Group> groups, Set<Property> stated, Laws.OfSoil laws) {
  public Material {
    if (quantities.size() != Property.values().length) {
      throw new IllegalArgumentException("a soil needs a quantity for each property");
    }
  }

  /**
   * Properties that vary in the same way, and so can be correlated.
   *
   * @param field null for one value per soil
   * @param mixing the factor of their correlation matrix
   */
  public record Group(@Nullable FieldSpec field, List<Property> properties, double[][] mixing) {}

  @SuppressWarnings("EnumOrdinal") // An EnumMap in all but name, and one that cannot change.
  public Quantity get(Property property) {
    return quantities.get(property.ordinal());
  }

  /** False for a parameter of a strength law that it does not follow. */
  public boolean has(Property property) {
    return !property.isStrength() || laws.parameters().anyMatch(property::equals);
  }

  public Layering.UnitWeights unitWeights() {
    return new Layering.UnitWeights(
        get(Property.UNIT_WEIGHT).marginal().mean(),
        get(Property.SATURATED_UNIT_WEIGHT).marginal().mean());
  }

  /** Whether it has one unit weight and Mohr-Coulomb's law throughout. */
  public boolean isPlain() {
    return laws.equals(Laws.OfSoil.PLAIN) && !stated.contains(Property.SATURATED_UNIT_WEIGHT);
  }

  /** This soil at a place, with these values. Dilation is not allowed for. */
  Specimen specimen(Section section, Place place, double weight, ToDoubleFunction<Property> value) {
    CellValues cell =
        CellValues.of(
            List.of(Property.values()),
            each -> new double[] {each.clamp(value.applyAsDouble(each))});
    Laws all = new Laws(Flow.ASSOCIATED, Collections.nCopies(place.soil() + 1, laws));
    return new DefiniteSlope(section, cell, all).specimen(0, place, weight);
  }
}
