/** Containers that graphs share with the packages built on them. Not exported. */
@NullMarked
package org.metis.graph.internal;

import org.jspecify.annotations.NullMarked;
