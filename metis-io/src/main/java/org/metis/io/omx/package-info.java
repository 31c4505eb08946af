/** Reads and writes Open Matrix (OMX) files, which are HDF5 files of a fixed layout. */
@NullMarked
package org.metis.io.omx;

import org.jspecify.annotations.NullMarked;
