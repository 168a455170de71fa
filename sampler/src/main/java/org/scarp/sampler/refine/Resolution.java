package org.scarp.sampler.refine;

import java.util.List;
import java.util.Optional;
import org.scarp.sampler.LimitState;

/** A model at one size of its elements. All sizes have the same random variables. */
public interface Resolution {
  /** Its responses are above 0, and come with gradients at the first size. */
  LimitState limitState();

  double elementSize();

  int elements();

  /** Its size; above 1, a finer one takes much longer than the study itself. */
  double bulk();

  /** At half the size, at least where these points fail; empty if that would pass a limit. */
  Optional<? extends Resolution> finer(List<double[]> points);
}
