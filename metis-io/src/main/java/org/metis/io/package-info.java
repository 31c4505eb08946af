/** Reads and writes networks, demand, routes and edge loads in every supported format. */
@NullMarked
package org.metis.io;

import org.jspecify.annotations.NullMarked;
