/** A tetrahedral rock wedge on two joints. */
@NullMarked
package org.scarp.lem.wedge;

import org.jspecify.annotations.NullMarked;
