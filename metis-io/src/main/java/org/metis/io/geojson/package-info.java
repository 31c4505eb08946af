/** Writes routes and edges as maps, and reads such routes back. */
@NullMarked
package org.metis.io.geojson;

import org.jspecify.annotations.NullMarked;
