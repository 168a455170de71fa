/** Does the slope stand? The bounds solver, the viscoplastic solver, and the sliding body. */
@NullMarked
package org.scarp.fem.solver;

import org.jspecify.annotations.NullMarked;
