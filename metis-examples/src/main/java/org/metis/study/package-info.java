/** Compares strategies on one city: what to run, the stored runs, and their table. */
@NullMarked
package org.metis.study;

import org.jspecify.annotations.NullMarked;
