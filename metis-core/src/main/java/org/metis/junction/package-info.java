/** How vehicles cross junctions: the input's word, completed by what the map implies. */
@NullMarked
package org.metis.junction;

import org.jspecify.annotations.NullMarked;
