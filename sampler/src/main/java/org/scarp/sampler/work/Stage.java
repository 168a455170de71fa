package org.scarp.sampler.work;

import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * One level of one run. Random streams and realization ids are keyed by it, never by partition or
 * thread, so results do not depend on where the work is done.
 */
@SuppressWarnings(
    "EnumOrdinal") // Ids and streams are keyed by these orders: only ever append to them.
public record Stage(long seed, int repeat, Phase phase, int level) {
  public static final int MAX_REPEATS = 1 << 10;
  public static final int MAX_LEVELS = 1 << 7;
  public static final int MAX_CHAINS = 1 << 20;
  public static final int MAX_STEPS = (1 << 14) - 1;

  /** The part that a level plays in a run. */
  public enum Phase {
    /** Samples that choose the first thresholds. */
    PILOT,
    /** The small subset simulation that finds mechanisms for importance sampling. */
    GUIDE,
    MAIN,
    /** Samples that look for modes of failure which the chains have lost. */
    SCOUT;

    /** The name in results. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What a stream is for, where it is not one step of one chain. */
  public enum Purpose {
    SEEDS,
    STRATA,
    MIXTURE,
    PAIRS
  }

  /** Unique within a study, and below 2^53 so that it survives JSON. Draws have step 0. */
  public long realizationId(int chain, int step) {
    long stage = ((long) repeat * 4 + phase.ordinal()) * MAX_LEVELS + level;
    return (stage << 34) + (long) step * MAX_CHAINS + chain;
  }

  public UniformRandomProvider stream(Purpose purpose, int index) {
    return stream(index, -1 - purpose.ordinal());
  }

  UniformRandomProvider stream(int chain, int step) {
    // Each word of the generator's state is its own hash of the whole key.
    long[] state = new long[4];
    for (int word = 0; word < state.length; word++) {
      long hash = word;
      for (long part : new long[] {seed, repeat, phase.ordinal(), level, chain, step}) {
        hash = mix(mix(hash) + part);
      }
      state[word] = hash;
    }
    return RandomSource.XO_SHI_RO_256_PP.create(state);
  }

  /** The SplitMix64 output function (Steele, Lea and Flood 2014). */
  private static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
