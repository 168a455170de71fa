/**
 * What an estimator needs of a model: the limit state, the questions put to it, and its answers.
 */
@NullMarked
package org.scarp.sampler;

import org.jspecify.annotations.NullMarked;
