/** Which surfaces are tried, and the least factor of safety among them. */
@NullMarked
package org.scarp.lem.search;

import org.jspecify.annotations.NullMarked;
