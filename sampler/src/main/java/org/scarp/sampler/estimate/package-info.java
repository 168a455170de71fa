/** What an estimator reports: the probability, its error, and the levels that led to it. */
@NullMarked
package org.scarp.sampler.estimate;

import org.jspecify.annotations.NullMarked;
