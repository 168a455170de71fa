/** Slip surfaces and their slices: all that does not depend on soil values. */
@NullMarked
package org.scarp.lem.slice;

import org.jspecify.annotations.NullMarked;
