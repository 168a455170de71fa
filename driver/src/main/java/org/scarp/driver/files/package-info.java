/** Folders on any Hadoop file system, and files that show whether they are whole. */
@NullMarked
package org.scarp.driver.files;

import org.jspecify.annotations.NullMarked;
