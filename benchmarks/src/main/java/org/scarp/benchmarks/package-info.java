/** Measurements that are too long, or too dependent on the machine, to be tests. */
@NullMarked
package org.scarp.benchmarks;

import org.jspecify.annotations.NullMarked;
