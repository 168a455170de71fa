/** A neural network that stands in for a costly model, and the checks on it. */
@NullMarked
package org.scarp.sampler.surrogate;

import org.jspecify.annotations.NullMarked;
