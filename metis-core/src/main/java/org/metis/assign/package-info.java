/** The strategy SPI: what a strategy is given, what it returns, and how it is found by name. */
@NullMarked
package org.metis.assign;

import org.jspecify.annotations.NullMarked;
