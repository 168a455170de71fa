/** Arithmetic that gives the same bits on every machine. Not public API. */
@NullMarked
package org.scarp.sampler.math;

import org.jspecify.annotations.NullMarked;
