/** The {@code forecast} strategy, which prices each turn at the time it is reached. */
@NullMarked
package org.metis.forecast;

import org.jspecify.annotations.NullMarked;
