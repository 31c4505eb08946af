/** Trips: who leaves when, from where, to where. */
@NullMarked
package org.metis.demand;

import org.jspecify.annotations.NullMarked;
