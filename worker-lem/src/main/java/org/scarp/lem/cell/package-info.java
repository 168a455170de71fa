/** The cells that carry soil values, and the weight of the soil above a point. */
@NullMarked
package org.scarp.lem.cell;

import org.jspecify.annotations.NullMarked;
