/** Seeded, synthetic cities and demand, for experiments, demonstrations and benchmarks. */
@NullMarked
package org.metis.generate;

import org.jspecify.annotations.NullMarked;
