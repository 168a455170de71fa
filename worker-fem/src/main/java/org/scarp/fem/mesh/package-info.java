/** Meshes of eight-node quadrilaterals, and the ways to make one from a section. */
@NullMarked
package org.scarp.fem.mesh;

import org.jspecify.annotations.NullMarked;
