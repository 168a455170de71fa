package org.scarp.model.site;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.sampler.field.FieldPrior;
import org.scarp.sampler.field.Variation;

/**
 * Gaussian fields that vary in the same way and may be correlated, and the soil properties that
 * they drive. Groups are independent of each other.
 *
 * @param key where the study states the first of them
 * @param field null for one value throughout
 * @param mixing the factor of their correlation matrix
 */
public record RandomGroup(
    String key, @Nullable FieldSpec field, double[][] mixing, List<Use> uses) {
  /** One property of one soil, and the row of the mixing that drives it. */
  public record Use(int row, int soil, Property property) {
    public String name(Section section) {
      return "soils." + section.soils().get(soil).name() + "." + property.path();
    }
  }

  public RandomGroup {
    uses = List.copyOf(uses);
  }

  /** A variable that several soils or properties share. */
  public static RandomGroup shared(String key, @Nullable FieldSpec field, List<Use> uses) {
    return new RandomGroup(key, field, new double[][] {{1}}, uses);
  }

  static RandomGroup of(int soil, Material.Group group) {
    List<Property> properties = group.properties();
    return new RandomGroup(
        "soils[" + soil + "]." + properties.get(0).path(),
        group.field(),
        group.mixing(),
        IntStream.range(0, properties.size())
            .mapToObj(row -> new Use(row, soil, properties.get(row)))
            .toList());
  }

  public FieldPrior prior(Section section) {
    return field == null
        ? new FieldPrior(new Variation.None(), mixing, 0)
        : field.prior(section, mixing);
  }

  /** Where the study states what drives this row, in a form that {@code --set} takes. */
  public String nameOf(int row, Section section) {
    return key.startsWith("variables.")
        ? key
        : uses.stream().filter(use -> use.row == row).findFirst().orElseThrow().name(section);
  }

  public boolean drives(int soil) {
    return uses.stream().anyMatch(use -> use.soil == soil);
  }

  /** Where a soil has no saturated unit weight of its own, that is its unit weight. */
  RandomGroup withSaturatedWeights(List<Material> materials) {
    Property saturated = Property.SATURATED_UNIT_WEIGHT;
    Stream<Use> twins =
        uses.stream()
            .filter(
                use ->
                    use.property == Property.UNIT_WEIGHT
                        && !materials.get(use.soil).stated().contains(saturated))
            .map(use -> new Use(use.row, use.soil, saturated));
    return new RandomGroup(key, field, mixing, Stream.concat(uses.stream(), twins).toList());
  }
}
