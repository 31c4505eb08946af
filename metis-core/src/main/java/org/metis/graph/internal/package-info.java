/** Compressed sparse rows, of which the graph and the searches on it are made. Not exported. */
@NullMarked
package org.metis.graph.internal;

import org.jspecify.annotations.NullMarked;
