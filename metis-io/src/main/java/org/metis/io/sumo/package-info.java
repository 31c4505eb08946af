/** SUMO's networks, demand, matrices and route files. */
@NullMarked
package org.metis.io.sumo;

import org.jspecify.annotations.NullMarked;
