/** Reads the roads for cars from an OpenStreetMap extract. */
@NullMarked
package org.metis.io.osm;

import org.jspecify.annotations.NullMarked;
