/** Reads tables of trips, counts and routes, whatever their columns are called. */
@NullMarked
package org.metis.io.trips;

import org.jspecify.annotations.NullMarked;
