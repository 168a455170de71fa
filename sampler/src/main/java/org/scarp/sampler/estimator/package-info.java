/** The estimators of a probability of failure. */
@NullMarked
package org.scarp.sampler.estimator;

import org.jspecify.annotations.NullMarked;
