/** Runs a study from its file to its stored result. */
@NullMarked
package org.scarp.driver.run;

import org.jspecify.annotations.NullMarked;
