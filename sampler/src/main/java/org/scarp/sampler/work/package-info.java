/** The pieces of work that estimators hand out, and the seam to wherever they run. */
@NullMarked
package org.scarp.sampler.work;

import org.jspecify.annotations.NullMarked;
