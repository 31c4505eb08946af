/** What happens when only some drivers follow a strategy. */
@NullMarked
package org.metis.adoption;

import org.jspecify.annotations.NullMarked;
