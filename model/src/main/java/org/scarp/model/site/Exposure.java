package org.scarp.model.site;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Section;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

/**
 * What acts on a section by chance, and what the section is known to have survived.
 *
 * @param variables the names of the independent variables behind all actions
 * @param actions those that are to be withstood
 */
public record Exposure(List<String> variables, List<Action> actions, @Nullable Ordeal survived) {
  public static final Exposure NONE = new Exposure(List.of(), List.of(), null);

  /** The score of a level that is passed once in a billion years. */
  private static final double RARE = 6;

  /**
   * The water and loads of a day that the slope came through, at mean values, and the actions among
   * them.
   */
  public record Ordeal(
      @Nullable Water water, List<Surcharge> loads, double seismic, List<Action> actions) {
    /** The seismic force acts the way that it does today. */
    public Section on(Section today) {
      return today
          .with(water)
          .withLoads(loads)
          .withSeismic(Math.copySign(seismic, today.seismic()));
    }
  }

  /** The year's highest outer level, if that is random. */
  public Optional<Action> level() {
    return actions.stream()
        .filter(action -> action.effect() instanceof Action.OuterLevel)
        .findFirst();
  }

  /** Today's, and then those that were survived. */
  public List<Action> all() {
    return survived == null
        ? actions
        : Stream.concat(actions.stream(), survived.actions.stream()).toList();
  }

  /** The section under the waters that can lift its ground the most. */
  public List<Section> floods(Section today) {
    Stream<Section> highest =
        all().stream()
            .filter(action -> action.effect() instanceof Action.OuterLevel)
            .map(level -> level.effect().on(today, level.at(RARE)));
    return Stream.concat(highest, Stream.ofNullable(survived).map(day -> day.on(today))).toList();
  }

  public Exposure asNormal() {
    return new Exposure(variables, actions.stream().map(Action::asNormal).toList(), survived);
  }
}
