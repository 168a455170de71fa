/** Turns a calculation of a D-Stability file (.stix) into the text of a study. */
@NullMarked
package org.scarp.studyfile.stix;

import org.jspecify.annotations.NullMarked;
