/** What all of SUMO's files share: times, lists, class names and includes. */
@NullMarked
package org.metis.io.sumo;

import org.jspecify.annotations.NullMarked;
