/** The Parquet datasets of a study: their columns, and how rows get into them. */
@NullMarked
package org.scarp.driver.store;

import org.jspecify.annotations.NullMarked;
