/**
 * What all formats share: options, limits, errors, and files that are written whole or not at all.
 */
@NullMarked
package org.metis.io.file;

import org.jspecify.annotations.NullMarked;
