package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/**
 * The stages of a calculation as a study has them: the last as its section, and the others as far
 * as the yield stress remembers them.
 */
final class Stages {
  private final Calculation calculation;
  private final Parameter.Values values;
  private final List<StageGround> grounds;

  /** Those of later stages come first, and take precedence. */
  private final List<StateZones.StateZone> zones = new ArrayList<>();

  private final StageSection today;

  /** With its name, and the indices of the stages that are alike in a row. */
  record Earlier(String name, StageSection state, List<Integer> indices) {}

  Stages(
      Calculation calculation, Parameter.Values values, SharedDraws correlations, Caveats caveats) {
    this.calculation = calculation;
    this.values = values;
    grounds = calculation.stages().stream().map(StageGround::of).toList();
    for (int index = grounds.size() - 1; index >= 0; index--) {
      StixStage stage = calculation.stages().get(index);
      StageLoads.account(stage, caveats);
      StateZones states = new StateZones(stage, index, grounds.get(index), values, caveats);
      zones.addAll(states.all());
      states.correlate(correlations);
      if (index < grounds.size() - 1 && !stage.loads().get("LineLoads").list().isEmpty()) {
        caveats.warn(
            "The line loads of the stage " + stage.label() + " are left out of the yield stress.");
      }
    }
    today =
        StageSection.of(calculation.last(), grounds.get(grounds.size() - 1), values, this::byState);
  }

  StageSection today() {
    return today;
  }

  /** Layers change from stage to stage, so a state goes by position. Slivers go with the rest. */
  private Map<Optional<YieldState>, Geometry> byState(StageGround.Layer layer) {
    double thin = grounds.get(grounds.size() - 1).tolerance();
    Map<Optional<YieldState>, Geometry> parts = new LinkedHashMap<>();
    Geometry rest = layer.area();
    for (int i = 0; i < zones.size() && new StixSoil(layer.soil(), values).hasYieldStress(); i++) {
      Geometry part = Areas.common(rest, zones.get(i).area());
      if (Areas.isThickerThan(thin, part)) {
        parts.merge(
            Optional.of(zones.get(i).state()),
            part,
            (one, other) -> Areas.union(List.of(one, other)));
        rest = Areas.less(rest, part);
      }
    }
    if (parts.isEmpty() || Areas.isThickerThan(thin, rest)) {
      parts.put(Optional.empty(), rest);
    }
    Optional<YieldState> largest =
        Collections.max(
                parts.entrySet(), Comparator.comparingDouble(part -> part.getValue().getArea()))
            .getKey();
    parts.remove(largest);
    parts.put(largest, Areas.less(layer.area(), Areas.union(List.copyOf(parts.values()))));
    return parts;
  }

  /** Oldest first; none if no soil has a yield stress. */
  List<Earlier> earlier() {
    int last = grounds.size() - 1;
    List<Integer> holders =
        today.fills().stream()
            .filter(fill -> fill.soil().hasYieldStress())
            .map(fill -> fill.state().map(YieldState::stage).orElse(0))
            .toList();
    List<Earlier> earlier = new ArrayList<>();
    Labels names = new Labels();
    StageSection calculated = plain(last);
    for (int index = holders.stream().min(Integer::compare).orElse(last + 1);
        index <= last;
        index++) {
      StageSection state = plain(index);
      if (!earlier.isEmpty() && earlier.get(earlier.size() - 1).state.isLike(state)) {
        earlier.get(earlier.size() - 1).indices.add(index);
      } else if (holders.contains(index) || !state.isLike(calculated)) {
        String label = calculation.stages().get(index).label();
        earlier.add(
            new Earlier(
                names.distinct(label.isEmpty() ? "stage" : label),
                state,
                new ArrayList<>(List.of(index))));
      }
    }
    return earlier;
  }

  /** Whether an earlier state had today's ground and soils. */
  boolean hadTodaysGround(Earlier earlier) {
    return earlier.state.hasGroundOf(plain(grounds.size() - 1))
        && earlier.state.section().loads().isEmpty();
  }

  /** By its soils alone; but a layer whose POP changes with depth keeps its top and bottom. */
  private StageSection plain(int index) {
    return StageSection.of(
        calculation.stages().get(index),
        grounds.get(index),
        values,
        layer ->
            Map.of(
                zones.stream()
                    .filter(
                        zone ->
                            zone.layer().equals(layer.id())
                                && zone.state().changesWithDepth()
                                && hasTwin(index, layer))
                    .map(StateZones.StateZone::state)
                    .findFirst(),
                layer.area()));
  }

  private boolean hasTwin(int index, StageGround.Layer layer) {
    return grounds.get(index).layers().stream()
            .filter(other -> other.soil().equals(layer.soil()))
            .count()
        > 1;
  }
}
