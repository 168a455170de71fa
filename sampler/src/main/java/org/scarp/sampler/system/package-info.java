/** Systems that can fail in several ways: fault trees, and which scenarios matter. */
@NullMarked
package org.scarp.sampler.system;

import org.jspecify.annotations.NullMarked;
