/** METIS with one of its three parts replaced. Users reach these by name. */
@NullMarked
package org.metis.baselines.ablation;

import org.jspecify.annotations.NullMarked;
