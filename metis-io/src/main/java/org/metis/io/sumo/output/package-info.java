/** Writes SUMO's route files, with duarouter's options for output. */
@NullMarked
package org.metis.io.sumo.output;

import org.jspecify.annotations.NullMarked;
