/** Reads what other files say of a network: zones, closures, preferences and measured times. */
@NullMarked
package org.metis.io.sumo.additional;

import org.jspecify.annotations.NullMarked;
