/** JSON as the command prints it and as studies store it. Not API. */
@NullMarked
package org.metis.json;

import org.jspecify.annotations.NullMarked;
