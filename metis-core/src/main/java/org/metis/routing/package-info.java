/** Cheapest routes and alternatives for one trip, under weights that the caller controls. */
@NullMarked
package org.metis.routing;

import org.jspecify.annotations.NullMarked;
