package org.metis.study;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Map;

/**
 * What one run came to. A run stored by 1.0.0 has no estimate, assumptions or traffic.
 *
 * @param values the metrics; those of a simulation only if there was one
 * @param volumes the vehicles on each edge
 * @param assumptions what the traffic model assumed because the input is silent
 * @param traffic its {@linkplain MapTraffic#pack packed} queues and routes, or empty if no map will
 *     show them
 */
public record RunResult(
    Versions versions,
    Map<Metric, Double> values,
    ImmutableIntArray volumes,
    List<String> assumptions,
    String traffic) {}
