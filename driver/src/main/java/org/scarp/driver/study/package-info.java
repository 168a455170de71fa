/** A study as values that cannot be invalid, and the readers of its keys. */
@NullMarked
package org.scarp.driver.study;

import org.jspecify.annotations.NullMarked;
