/**
 * The static user equilibrium and system optimum, by a path-based method.
 *
 * <p>{@code Pairs} merges the demand into pairs of places, each with the few paths that it uses.
 * {@code Solver} then alternates two steps: {@code PathSearch} gives each pair its cheapest path
 * and measures the gap, and {@code Swaps} moves vehicles from dearer paths to cheaper ones. At the
 * end {@code WholeTrips} turns the paths' fractions of vehicles into routes for trips.
 */
@NullMarked
package org.metis.baselines.equilibrium;

import org.jspecify.annotations.NullMarked;
