/** Heaps, labels and shortest-path searches on plain digraphs. Not exported. */
@NullMarked
package org.metis.routing.internal;

import org.jspecify.annotations.NullMarked;
