/** From the probability on one mesh to its limit on ever finer ones. */
@NullMarked
package org.scarp.sampler.refine;

import org.jspecify.annotations.NullMarked;
