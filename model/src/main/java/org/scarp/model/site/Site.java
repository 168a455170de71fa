package org.scarp.model.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Face;
import org.scarp.ground.Flow;
import org.scarp.ground.History;
import org.scarp.ground.Laws;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.ground.Shansep;
import org.scarp.ground.Side;
import org.scarp.ground.Zone;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.key.Keyword;

/**
 * A section with the properties of its soils.
 *
 * @param section its seismic coefficient is not yet given a direction
 * @param side the only side to be studied, if any
 * @param variables those that soils or properties share
 * @param modelFactor failure is judged by the factor of safety over this
 * @param units null if the study states none
 */
public record Site(
    Section section,
    @Nullable Side side,
    List<Material> materials,
    List<RandomGroup> variables,
    Quantity modelFactor,
    Exposure exposure,
    List<Measurements> measurements,
    @Nullable Units units,
    Edition edition,
    Remarks remarks) {
  public Site {
    materials = List.copyOf(materials);
    variables = List.copyOf(variables);
    measurements = List.copyOf(measurements);
    if (materials.size() != section.soils().size()) {
      throw new BadKeyException("soils", "each soil of the section needs its properties");
    }
    if (side != null && Face.of(section.ground(), side).height() == 0) {
      throw new BadKeyException(
          "section.side", "the ground nowhere falls toward the " + Keyword.of(side));
    }
  }

  public Site with(List<Measurements> all) {
    return new Site(
        section, side, materials, variables, modelFactor, exposure, all, units, edition, remarks);
  }

  public Site with(History history) {
    return new Site(
        section.with(history),
        side,
        materials,
        variables,
        modelFactor,
        exposure,
        measurements,
        units,
        edition,
        remarks);
  }

  public Site withModelFactor(Quantity factor) {
    return new Site(
        section,
        side,
        materials,
        variables,
        factor,
        exposure,
        measurements,
        units,
        edition,
        remarks);
  }

  public boolean hasModelFactor() {
    return modelFactor.isRandom() || modelFactor.marginal().mean() != 1;
  }

  public Site warnedOf(String warning) {
    Remarks more =
        new Remarks(
            remarks.notes(),
            Stream.concat(remarks.warnings().stream(), Stream.of(warning)).toList());
    return new Site(
        section,
        side,
        materials,
        variables,
        modelFactor,
        exposure,
        measurements,
        units,
        edition,
        more);
  }

  /** The ways that count as downhill, the higher face first. */
  public List<Side> downhill() {
    if (side != null) {
      return List.of(side);
    }
    Face highest = Face.highest(section.ground());
    Side other = highest.side().opposite();
    boolean twoSided = Face.of(section.ground(), other).height() >= Face.MINOR * highest.height();
    return twoSided ? List.of(highest.side(), other) : List.of(highest.side());
  }

  /** The section with each direction of its pseudo-static force that may govern. */
  public Stream<Section> seismicCases() {
    return downhill().stream()
        .limit(section.seismic() > 0 ? 2 : 1)
        .map(direction -> section.withSeismic(direction.sign() * section.seismic()));
  }

  public Laws laws(Flow flow) {
    return new Laws(flow, materials.stream().map(Material::laws).toList());
  }

  /** Those that its cells need values of, in their own order. */
  public List<Property> properties() {
    return materials.stream()
        .flatMap(
            soil ->
                Stream.of(Property.BASIC.stream(), soil.stated().stream(), soil.laws().parameters())
                    .flatMap(each -> each))
        .distinct()
        .sorted()
        .toList();
  }

  public boolean hasFriction() {
    return laws(Flow.ASSOCIATED).areCurved()
        || materials.stream()
            .flatMap(
                soil ->
                    Arrays.stream(Zone.values())
                        .map(zone -> soil.get(zone.of(Property.FRICTION_ANGLE))))
            .anyMatch(angle -> !angle.isZero());
  }

  /** Those of each soil in turn, and then the shared variables. */
  public List<RandomGroup> randomGroups() {
    Stream<RandomGroup> ofSoils =
        IntStream.range(0, materials.size())
            .boxed()
            .flatMap(
                soil ->
                    materials.get(soil).groups().stream()
                        .map(group -> RandomGroup.of(soil, group)));
    boolean saturated = properties().contains(Property.SATURATED_UNIT_WEIGHT);
    return Stream.concat(ofSoils, variables.stream())
        .map(group -> saturated ? group.withSaturatedWeights(materials) : group)
        .toList();
  }

  /** The property of this soil that the file's readings tell of. */
  public Property measuredBy(Measurements file, int soil) {
    return file.property() == Property.COHESION
            && materials.get(soil).laws().main() instanceof Shansep
        ? Property.SHANSEP_RATIO
        : file.property();
  }

  /** The file's readings in one soil, as values of that property. */
  public Measurements asMeasuredIn(Measurements file, int soil) {
    return measuredBy(file, soil) == file.property()
        ? file
        : new StrengthRatios(this, soil).of(file);
  }

  /**
   * Whether a reading here says anything of the property. It does not where the soil has another
   * weight or law on this side of the daily water line, or where SHANSEP has no stress to go by.
   */
  public boolean canBeMeasured(Property property, int soil, Point at) {
    Material material = materials.get(soil);
    boolean dry = at.y() > daily(soil).waterLevelAt(at.x());
    if (property == Property.UNIT_WEIGHT) {
      return dry || !material.stated().contains(Property.SATURATED_UNIT_WEIGHT);
    }
    if (property.isStrength() && dry && material.laws().aboveWater() != null) {
      return false;
    }
    return property != Property.COHESION
        || !(material.laws().main() instanceof Shansep)
        || new StrengthRatios(this, soil).isDefinedAt(at);
  }

  /** The state in which this soil is taken to have been tested. */
  public Section daily(int soil) {
    History history = section.history();
    return history == null || history.states().isEmpty()
        ? section
        : history.dailyOf(soil).section();
  }

  /** The soils where the file has readings of a property that is random. */
  public List<Integer> conditionedBy(Measurements file) {
    return file.bySoil().keySet().stream()
        .filter(soil -> materials.get(soil).get(measuredBy(file, soil)).isRandom())
        .toList();
  }

  public Stream<FieldSpec> fields() {
    return randomGroups().stream().flatMap(group -> Stream.ofNullable(group.field()));
  }
}
