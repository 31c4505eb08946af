/** The two engines of the traffic model: one for streets, and one for links with capacities. */
@NullMarked
package org.metis.traffic.engine;

import org.jspecify.annotations.NullMarked;
