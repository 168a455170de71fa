package org.scarp.sampler.work;

import java.util.List;

/**
 * The result of a piece of work. Its lists are in order of chain and then step, so joining the
 * outcomes of slices gives the outcome of the whole.
 *
 * @param kept the states that the criterion keeps; a state that a chain repeats may be listed again
 */
public record Outcome(List<Sample> samples, List<State> kept, List<Chain> chains, Tally tally) {
  public static Outcome join(List<Outcome> parts) {
    return new Outcome(
        parts.stream().flatMap(part -> part.samples.stream()).toList(),
        parts.stream().flatMap(part -> part.kept.stream()).toList(),
        parts.stream().flatMap(part -> part.chains.stream()).toList(),
        parts.stream().map(Outcome::tally).reduce(Tally.NONE, Tally::plus));
  }
}
