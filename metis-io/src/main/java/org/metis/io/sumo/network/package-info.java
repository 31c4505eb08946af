/** Reads SUMO's networks, with their signals and the rules of their roads. */
@NullMarked
package org.metis.io.sumo.network;

import org.jspecify.annotations.NullMarked;
