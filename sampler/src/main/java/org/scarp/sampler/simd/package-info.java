/** The sampler's only use of the Vector API: a matrix times many vectors. Not public API. */
@NullMarked
package org.scarp.sampler.simd;

import org.jspecify.annotations.NullMarked;
