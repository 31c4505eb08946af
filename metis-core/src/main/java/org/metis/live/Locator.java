package org.metis.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.Zone;
import org.metis.live.Journey.Tracking;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;

/** Works out where a session's vehicles are now, and which of them a piece of news concerns. */
final class Locator {
  private final RoadGraph graph;
  private final RoadNews news;
  private final Ledger ledger;

  /** Knows nothing of the news, since a vehicle may have come by a road that has closed since. */
  private final Router trails;

  private final EdgeWeights freeFlow;

  Locator(RoadGraph graph, RoadNews news, Ledger ledger) {
    this.graph = graph;
    this.news = news;
    this.ledger = ledger;
    trails = Router.on(graph);
    freeFlow = EdgeWeights.freeFlow(graph);
  }

  Trail trailTo(Journey journey, Position here) {
    return Trail.to(journey, here, now(), trails, freeFlow);
  }

  /** A vehicle is where it last reported, or if it never did, where the planner expects it. */
  Trail believedTrail(Journey journey) {
    Route route = journey.plan.route();
    if (journey.departureSeconds() > now() || route.size() == 0) {
      return Trail.at(journey, 0, scheduledStart(journey), now());
    }
    if (journey.tracking == Tracking.OFF_ROUTE) {
      return trailTo(journey, journey.here);
    }
    int position = Math.min(believedPosition(journey), route.size() - 1);
    int edge = route.edge(position);
    if (news.conditions(journey.plan.trip()).waitSeconds(edge, now()) > 0) {
      return Trail.at(journey, position + 1, Position.of(beyond(journey, position)), now());
    }
    Position here =
        position == journey.position && !journey.here.metresByEdge().isEmpty()
            ? Reports.narrowed(journey.here, route, position)
            : Position.of(Place.edge(graph.edgeId(edge)));
    return Trail.at(journey, position, here, now());
  }

  private static Position scheduledStart(Journey journey) {
    List<String> fixed = journey.plan.trip().fixedRoute();
    return fixed.isEmpty()
        ? journey.here
        : new Position(Place.edge(fixed.get(0)), journey.here.metresByEdge());
  }

  /** Returns where a vehicle that is caught on a closed edge goes on from: the edges after it. */
  private Place beyond(Journey journey, int position) {
    int edge = journey.plan.route().edge(position);
    if (position == journey.plan.route().size() - 1) {
      return Place.node(graph.nodeId(graph.toNode(edge)));
    }
    Map<String, Double> onward = new LinkedHashMap<>();
    for (int turn = graph.firstTurn(edge); turn < graph.firstTurn(edge + 1); turn++) {
      if (graph.turnAccess(turn).allows(journey.plan.trip().vehicle().vehicleClass())) {
        onward.put(graph.edgeId(graph.toEdge(turn)), 1.0);
      }
    }
    return Place.zone(new Zone("after " + graph.edgeId(edge), onward, Map.of()));
  }

  private int believedPosition(Journey journey) {
    int position = journey.position;
    if (journey.tracking == Tracking.SILENT) {
      double[] latest = ledger.present().latestSeconds(journey.booked);
      int offset = journey.offset();
      while (offset + position < latest.length && latest[offset + position] <= now()) {
        position++;
      }
    }
    return position;
  }

  boolean meetsAnyNews(Journey journey) {
    return news.items().stream().anyMatch(item -> meets(journey, item));
  }

  /** Tells whether a vehicle has yet to leave an edge, and may be on it while the item holds. */
  boolean meets(Journey journey, RoadNews.Item item) {
    Route route = journey.plan.route();
    for (int i = journey.position; i < route.size(); i++) {
      if (graph.twinOf(route.edge(i)) == item.edge() && i >= believedPosition(journey)) {
        double latest = ledger.present().latestSeconds(journey.booked)[journey.offset() + i];
        if (journey.expected().startSeconds(i) < item.untilSeconds()
            && Math.max(now(), latest) >= item.fromSeconds()) {
          return true;
        }
      }
    }
    return false;
  }

  private double now() {
    return ledger.clockSeconds();
  }
}
