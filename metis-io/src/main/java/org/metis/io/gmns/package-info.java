/** Reads networks in the General Modeling Network Specification. */
@NullMarked
package org.metis.io.gmns;

import org.jspecify.annotations.NullMarked;
