package org.metis.io.simulation;

/**
 * What SUMO measured. Vehicles still driving or waiting to enter at the end count too.
 *
 * @param vehicles all vehicles that were due to depart
 * @param unfinished those that had not arrived at the end
 * @param co2Tonnes the CO2 that all emitted
 * @param meanSeconds the mean time from planned departure to arrival, or to the end
 * @param teleports how often SUMO lifted a stuck vehicle out of a jam
 */
public record SimulationResult(
    int vehicles, int unfinished, double co2Tonnes, double meanSeconds, int teleports) {}
