/** The paper's measures of an assignment, and the load on each edge. */
@NullMarked
package org.metis.measure;

import org.jspecify.annotations.NullMarked;
