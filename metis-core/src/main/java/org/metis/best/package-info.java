/** The {@code best} strategy, which tries others and keeps the one with the best estimate. */
@NullMarked
package org.metis.best;

import org.jspecify.annotations.NullMarked;
