/** Short programs that the docs quote and the build runs. */
@NullMarked
package org.metis.examples;

import org.jspecify.annotations.NullMarked;
