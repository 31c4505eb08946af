/** Assignment of trips that come one at a time. */
@NullMarked
package org.metis.live;

import org.jspecify.annotations.NullMarked;
