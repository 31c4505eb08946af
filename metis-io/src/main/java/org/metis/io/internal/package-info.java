/** What the formats' readers and writers are built on: opening files, numbers, and safe XML. */
@NullMarked
package org.metis.io.internal;

import org.jspecify.annotations.NullMarked;
