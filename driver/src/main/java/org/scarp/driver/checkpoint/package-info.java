/**
 * What lets a study survive: the journal of its rounds, its plan, and the claim of its one writer.
 *
 * <p>An estimator depends on nothing but its seed and the outcomes of its work. So a resumed study
 * runs its estimator again from the start, and answers from the journal until that runs out.
 */
@NullMarked
package org.scarp.driver.checkpoint;

import org.jspecify.annotations.NullMarked;
