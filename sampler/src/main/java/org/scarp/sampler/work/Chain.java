package org.scarp.sampler.work;

/** A Markov chain, and the number of steps that it has taken in this level. */
public record Chain(int index, int steps, State head) {}
