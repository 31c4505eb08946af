/** Heaps, labels and shortest-path searches on plain digraphs. Not exported. */
@NullMarked
package org.metis.internal.search;

import org.jspecify.annotations.NullMarked;
