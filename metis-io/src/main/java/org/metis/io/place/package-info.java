/** Places by coordinates: points, and the snapper that moves them to roads. */
@NullMarked
package org.metis.io.place;

import org.jspecify.annotations.NullMarked;
