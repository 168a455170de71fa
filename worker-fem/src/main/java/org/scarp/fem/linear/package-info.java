/** The linear part of a check: supports, equation numbers, stiffness and its factor. */
@NullMarked
package org.scarp.fem.linear;

import org.jspecify.annotations.NullMarked;
