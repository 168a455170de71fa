/** Reads what users type: text files, YAML with line numbers, and overrides. */
@NullMarked
package org.scarp.driver.input;

import org.jspecify.annotations.NullMarked;
