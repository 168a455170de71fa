/** Soil properties per cell, and the nodal forces of weight, water, surcharges and earthquakes. */
@NullMarked
package org.scarp.fem.load;

import org.jspecify.annotations.NullMarked;
