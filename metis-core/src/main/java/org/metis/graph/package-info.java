/** The immutable road network, its builder, and routes on it. */
@NullMarked
package org.metis.graph;

import org.jspecify.annotations.NullMarked;
