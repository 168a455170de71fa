/** Pictures, as SVG. */
@NullMarked
package org.scarp.driver.draw;

import org.jspecify.annotations.NullMarked;
