/** Between the earth, a graph's plane and its roads. */
@NullMarked
package org.metis.io.geo;

import org.jspecify.annotations.NullMarked;
