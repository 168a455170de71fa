/**
 * All the work of one study, in order: its estimate, the error of its mesh, survival, fragility and
 * influence.
 */
@NullMarked
package org.scarp.model.assess;

import org.jspecify.annotations.NullMarked;
