package org.metis.graph;

/**
 * Ties a graph's plane to the earth: graph coordinates are projected coordinates plus the offset.
 *
 * @param definition a PROJ string, such as {@code +proj=utm +zone=32 +ellps=WGS84}, in metres
 * @param offsetXMetres what was added to the projected easting
 * @param offsetYMetres what was added to the projected northing
 */
public record Projection(String definition, double offsetXMetres, double offsetYMetres) {}
