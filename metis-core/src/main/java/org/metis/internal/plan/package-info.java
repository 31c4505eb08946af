/** What a strategy provides so that batches and live sessions share its code. Not exported. */
@NullMarked
package org.metis.internal.plan;

import org.jspecify.annotations.NullMarked;
