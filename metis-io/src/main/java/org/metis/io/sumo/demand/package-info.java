/** Reads SUMO's trips, flows, routes, types, persons and matrices. */
@NullMarked
package org.metis.io.sumo.demand;

import org.jspecify.annotations.NullMarked;
