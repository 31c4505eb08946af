/** The traffic model, which estimates the CO2 and the trip times of an assignment. */
@NullMarked
package org.metis.traffic;

import org.jspecify.annotations.NullMarked;
