package org.metis.io.sumo.demand;

import java.util.List;

/**
 * Marks a trip as a vehicle of a flow that is to be written as a flow.
 *
 * @param id the flow's id
 * @param beginSeconds the time by which it is sorted
 * @param timing the attributes that say when its vehicles depart, as names and values by turns
 */
public record KeptFlow(String id, double beginSeconds, List<String> timing) {}
