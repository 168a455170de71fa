/** The command line: its commands, and what they print. */
@NullMarked
package org.scarp.driver.cli;

import org.jspecify.annotations.NullMarked;
