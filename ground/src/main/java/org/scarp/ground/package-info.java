/** The cross-section as an engineer describes it: surface, soils, water and loads. */
@NullMarked
package org.scarp.ground;

import org.jspecify.annotations.NullMarked;
