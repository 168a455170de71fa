/** The factor of safety of one sliced surface, by the ordinary, Bishop or Spencer method. */
@NullMarked
package org.scarp.lem.method;

import org.jspecify.annotations.NullMarked;
