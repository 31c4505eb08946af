/** METIS, the paper's strategy, and its replaceable parts. Start at {@link org.metis.Metis}. */
@NullMarked
package org.metis;

import org.jspecify.annotations.NullMarked;
