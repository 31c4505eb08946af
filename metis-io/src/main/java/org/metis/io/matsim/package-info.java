/** Reads MATSim's networks and plans, and writes plans back with new routes. */
@NullMarked
package org.metis.io.matsim;

import org.jspecify.annotations.NullMarked;
