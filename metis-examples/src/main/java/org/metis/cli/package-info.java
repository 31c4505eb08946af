/** The {@code metis} command. */
@NullMarked
package org.metis.cli;

import org.jspecify.annotations.NullMarked;
