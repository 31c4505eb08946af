package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;

/** The routes and route distributions of a demand. */
final class GivenRoutes {
  private final RoadGraph graph;
  private final ReadOptions options;
  private final Map<String, RouteDistribution> named = new HashMap<>();
  private final Map<String, GivenRoute> plain = new HashMap<>();
  private final Map<String, XmlElement> ofRouteFiles = new HashMap<>();

  GivenRoutes(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    this.options = options;
  }

  boolean isDefined(String id) {
    return named.containsKey(id);
  }

  /** Adds a {@code route} or {@code routeDistribution} that stands alone. */
  void define(XmlElement element, boolean inRouteFile) throws InputException {
    String id = element.required("id");
    if (named.containsKey(id)) {
      throw element.error("is defined twice; give each route its own id");
    }
    named.put(id, choices(element, true));
    if (inRouteFile) {
      ofRouteFiles.put(id, element);
    }
  }

  /** Returns the routes among which a vehicle or flow draws, or null if it comes with none. */
  @Nullable RouteDistribution of(XmlElement vehicle) throws InputException {
    String id = vehicle.attribute("route");
    if (id != null) {
      if (!isDefined(id)) {
        throw vehicle.invalid("route", "defined in a route file or an additional file");
      }
      return named.get(id);
    }
    for (XmlElement child : vehicle.children()) {
      if (isRoute(child)) {
        return choices(child, false);
      }
    }
    return null;
  }

  static boolean isRoute(XmlElement element) {
    return element.name().equals("route") || element.name().equals("routeDistribution");
  }

  /** Returns the definitions that the stages of these persons name, which must be written too. */
  List<XmlElement> namedBy(List<UnreadElements.Traveller> travellers) {
    Map<String, XmlElement> needed = new LinkedHashMap<>();
    for (UnreadElements.Traveller traveller : travellers) {
      for (XmlElement stage : traveller.element().children()) {
        String id = stage.attribute("route", "");
        XmlElement route = ofRouteFiles.get(id);
        if (route != null) {
          needed.put(id, route);
        }
      }
    }
    return new ArrayList<>(needed.values());
  }

  private RouteDistribution choices(XmlElement element, boolean alone) throws InputException {
    var choices =
        new RouteDistribution(Math.max(0, (int) Decimals.parse(element.attribute("last", "0"))));
    List<String> ids = Values.words(element.attribute("routes", ""));
    List<String> weights = Values.words(element.attribute("probabilities", ""));
    for (int i = 0; i < ids.size(); i++) {
      double weight = i < weights.size() ? Decimals.parse(weights.get(i)) : 1;
      if (!(weight >= 0)) {
        throw element.invalid("probabilities", "numbers of at least 0");
      }
      choices.add(earlier(element, ids.get(i)), Double.NaN, weight);
    }
    boolean single = element.name().equals("route");
    for (XmlElement route : single ? List.of(element) : element.children("route")) {
      choices.add(
          route.has("refId") ? earlier(route, route.required("refId")) : read(route, alone),
          Decimals.parse(route.attribute("cost", "")),
          route.amount("probability", 1));
    }
    if (choices.isEmpty()) {
      throw element.error("has no routes");
    }
    return choices;
  }

  private GivenRoute read(XmlElement element, boolean alone) throws InputException {
    GivenRoute route = GivenRoute.read(element, alone, graph, options);
    if (alone && element.has("id")) {
      plain.put(element.required("id"), route);
    }
    return route;
  }

  private GivenRoute earlier(XmlElement user, String id) throws InputException {
    GivenRoute route = plain.get(id);
    if (route == null) {
      throw user.error("names the route '" + id + "', which must be defined before it");
    }
    return route;
  }
}
