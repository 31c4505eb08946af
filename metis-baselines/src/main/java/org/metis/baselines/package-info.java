/**
 * The strategies that the paper sets METIS against, in its section 4.2. All are immutable, and
 * route on all the run's threads. A constructor without arguments gives the defaults.
 */
@NullMarked
package org.metis.baselines;

import org.jspecify.annotations.NullMarked;
