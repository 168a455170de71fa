/** Runs the sampler's work on Spark. */
@NullMarked
package org.scarp.driver.spark;

import org.jspecify.annotations.NullMarked;
