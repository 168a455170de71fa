/** Marginal distributions and Gaussian random fields over cells. Not public API. */
@NullMarked
package org.scarp.sampler.field;

import org.jspecify.annotations.NullMarked;
