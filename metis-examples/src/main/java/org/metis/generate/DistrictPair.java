package org.metis.generate;

import org.metis.generate.Districts.District;

/** A cell of the origin-destination matrix. */
record DistrictPair(District origin, District destination) {}
