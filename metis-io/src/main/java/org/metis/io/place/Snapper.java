package org.metis.io.place;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.Lines;

/**
 * Moves points to the nearest road on which a trip can start or end. It passes over tunnels,
 * motorways and roads across water, and prefers a road that connects to the wider network. Making a
 * snapper indexes the whole graph, so keep it. Immutable and safe to share between threads.
 */
public final class Snapper {
  private static final double USUAL_MAX_METRES = 500;

  /** No two places on earth are farther apart, so a search need never look beyond. */
  private static final double FARTHEST_METRES = 4e7;

  /** A point this near to a road's line is on the road. */
  private static final double ROAD_WIDTH_METRES = 20;

  /**
   * How much farther than the nearest road a point goes if nothing joins the two, on a map that
   * shows no water. A wider gap may be a river.
   */
  private static final double GAP_METRES = 100;

  private static final double HEADING_DEGREES = 60;
  private static final double HEADING_METRES = 50;

  private final RoadGraph graph;
  private final RoadIndex index;
  private final Map<VehicleClass, WiderNetwork> networks;
  private final @Nullable Coordinates coordinates;
  private final double maxMetres;

  /** What a trip does at a point. */
  public enum Role {
    /** It must be able to leave. */
    ORIGIN,
    /** It must be able to arrive and to leave. */
    WAYPOINT,
    /** It must be able to arrive. */
    DESTINATION
  }

  private Snapper(
      RoadGraph graph,
      RoadIndex index,
      Map<VehicleClass, WiderNetwork> networks,
      @Nullable Coordinates coordinates,
      double maxMetres) {
    this.graph = graph;
    this.index = index;
    this.networks = networks;
    this.coordinates = coordinates;
    this.maxMetres = maxMetres;
  }

  /** Returns a snapper that moves points by 500 m at most. */
  public static Snapper on(RoadGraph graph) {
    Coordinates coordinates = Coordinates.of(graph).orElse(null);
    return new Snapper(
        graph, new RoadIndex(graph), new ConcurrentHashMap<>(), coordinates, USUAL_MAX_METRES);
  }

  /** Returns a snapper that shares this one's index, and moves points by this much at most. */
  public Snapper withMaxMetres(double metres) {
    checkArgument(metres >= 0, "the distance must be at least 0, but was %s", metres);
    return new Snapper(graph, index, networks, coordinates, Math.min(metres, FARTHEST_METRES));
  }

  /** Returns a car's trip between two points. If one is far from any road, it will get no route. */
  public Trip trip(String id, double departureSeconds, Point from, Point to) {
    return trip(id, departureSeconds, from, to, Vehicle.CAR);
  }

  /** Returns a vehicle's trip between two points, on roads that are open to its class. */
  public Trip trip(String id, double departureSeconds, Point from, Point to, Vehicle vehicle) {
    Position start = snap(from, vehicle.vehicleClass(), Role.ORIGIN).position();
    Position end = snap(to, vehicle.vehicleClass(), Role.DESTINATION).position();
    return Trip.of(id, departureSeconds, start, end).withVehicle(vehicle);
  }

  /**
   * Moves a point to a road that is open to a class.
   *
   * @throws IllegalArgumentException if it is in degrees, and the graph has no place on earth
   */
  public Snap snap(Point point, VehicleClass vehicleClass, Role role) {
    double[] at = toMetres(point);
    if (!(Math.abs(at[0]) < FARTHEST_METRES && Math.abs(at[1]) < FARTHEST_METRES)) {
      return lost(Double.POSITIVE_INFINITY, tooFar("far", vehicleClass), role);
    }
    var query = new Query(at[0], at[1], vehicleClass, role);
    Foot facing = Double.isNaN(point.headingDegrees) ? null : query.facing(point.headingDegrees);
    if (facing != null) {
      Position position = Position.on(graph.edgeId(facing.edge()), metresAlong(facing));
      return new Snap(position, facing.edge(), metresAlong(facing), facing.metres());
    }
    Foot foot = query.best();
    return foot == null
        ? query.failure()
        : new Snap(query.eitherWay(foot), foot.edge(), metresAlong(foot), foot.metres());
  }

  /** Returns the edges whose course or nodes lie within a distance of a point, in order. */
  public int[] edgesNear(Point point, double metres) {
    double[] at = toMetres(point);
    return Arrays.stream(index.around(at[0], at[1], metres))
        .filter(
            edge ->
                Foot.of(graph, edge, at[0], at[1]).metres() <= metres
                    || metresTo(graph.fromNode(edge), at) <= metres
                    || metresTo(graph.toNode(edge), at) <= metres)
        .toArray();
  }

  /**
   * Returns the line that a trip drives along a route, as {@code lon0, lat0, lon1, lat1, ...}.
   *
   * @throws IllegalArgumentException if the graph has no place on earth
   */
  public double[] line(Trip trip, Route route) {
    checkArgument(route.graph() == graph, "the route lies on another graph than this snapper");
    var line = new DoubleArrayList();
    double[] last = {};
    for (int position = 0; position < route.size(); position++) {
      double[] part = Lines.driven(trip, route, position);
      for (int i = 0; i < part.length; i += 2) {
        double[] lonLat = earth().toLonLat(part[i], part[i + 1]);
        if (!Arrays.equals(lonLat, last)) {
          line.addElements(line.size(), lonLat);
        }
        last = lonLat;
      }
    }
    return line.toDoubleArray();
  }

  private double[] toMetres(Point point) {
    return point.isInDegrees
        ? earth().toMetres(point.east, point.north)
        : new double[] {point.east, point.north};
  }

  private Coordinates earth() {
    checkArgument(
        coordinates != null,
        "the network has no known place on earth, so degrees mean nothing on it; use its metres");
    return requireNonNull(coordinates);
  }

  private double metresTo(int node, double[] at) {
    return Lines.length(at[0], at[1], graph.xMetres(node), graph.yMetres(node));
  }

  /** Rounded to the centimetre, as files hold it. */
  private double metresAlong(Foot foot) {
    double length = graph.lengthMetres(foot.edge());
    return Math.min(length, Math.rint(100 * foot.share() * length) / 100);
  }

  private String tooFar(String distance, VehicleClass vehicleClass) {
    return String.format(
        Locale.ROOT,
        "%s from the nearest road open to class %s, and may move %,.0f m at most",
        distance,
        vehicleClass.name().toLowerCase(Locale.ROOT),
        maxMetres);
  }

  private static Snap lost(double metres, String where, Role role) {
    Place nowhere = Place.unknown("its " + role.name().toLowerCase(Locale.ROOT) + " lies " + where);
    return new Snap(Position.of(nowhere), RoadGraph.ABSENT, Double.NaN, metres);
  }

  /** The search for one point's road. */
  private final class Query {
    private final double x;
    private final double y;
    private final VehicleClass vehicleClass;
    private final Role role;
    private final WiderNetwork wider;

    Query(double x, double y, VehicleClass vehicleClass, Role role) {
      this.x = x;
      this.y = y;
      this.vehicleClass = vehicleClass;
      this.role = role;
      wider = networks.computeIfAbsent(vehicleClass, own -> new WiderNetwork(graph, own));
    }

    @Nullable Foot facing(double heading) {
      return nearest(HEADING_METRES, foot -> foot.degreesOff(heading) <= HEADING_DEGREES);
    }

    @Nullable Foot best() {
      Foot nearest = nearest(maxMetres, this::isBeside);
      if (nearest == null) {
        return nearest(ROAD_WIDTH_METRES, any -> true);
      }
      if (isConnected(nearest)) {
        return nearest;
      }
      boolean isOverLand = index.knowsWater() || wider.isJoined.get(nearest.edge());
      double reach = isOverLand ? maxMetres : nearest.metres() + GAP_METRES;
      Foot connected = nearest(reach, foot -> isConnected(foot) && isBeside(foot));
      return connected != null ? connected : nearest;
    }

    Snap failure() {
      Foot near = nearest(maxMetres, any -> true);
      if (near != null) {
        String where =
            "near no road where it could start or end: edge '%s' is %s"
                .formatted(
                    graph.edgeId(near.edge()),
                    isDry(near) ? "a motorway, tunnel, bridge or ferry" : "across water");
        return lost(near.metres(), where, role);
      }
      double metres = index.metresToAnyRoad(x, y);
      if (metres <= maxMetres) {
        Foot open = index.nearest(x, y, FARTHEST_METRES, foot -> isOpen(foot.edge()));
        metres = open == null ? Double.POSITIVE_INFINITY : open.metres();
      }
      String distance =
          metres < FARTHEST_METRES ? String.format(Locale.ROOT, "%,.0f m", metres) : "far";
      return lost(metres, tooFar(distance, vehicleClass), role);
    }

    /**
     * Widens a foot to both directions of its road, so that its trip need not start or end with a
     * turn round the block. A destination may be reached on their twins too.
     */
    Position eitherWay(Foot foot) {
      int edge = foot.edge();
      Map<String, Double> along = new LinkedHashMap<>();
      along.put(graph.edgeId(edge), metresAlong(foot));
      for (int back : graph.edgesLeaving(graph.toNode(edge))) {
        if (graph.toNode(back) == graph.fromNode(edge) && graph.twinOf(back) == back) {
          addIfSameRoad(foot, back, along);
        }
      }
      for (int twin : graph.edgesEntering(graph.toNode(edge))) {
        addIfTwin(twin, along);
      }
      for (int twin : graph.edgesEntering(graph.fromNode(edge))) {
        addIfTwin(twin, along);
      }
      if (along.size() == 1) {
        return Position.on(graph.edgeId(edge), metresAlong(foot));
      }
      Map<String, Double> weights = ImmutableMap.copyOf(Maps.transformValues(along, any -> 1.0));
      return new Position(Place.zone(new Zone(graph.edgeId(edge), weights, weights)), along);
    }

    private void addIfTwin(int edge, Map<String, Double> along) {
      Double metres = along.get(graph.edgeId(graph.twinOf(edge)));
      if (role == Role.DESTINATION && metres != null) {
        along.put(graph.edgeId(edge), metres);
      }
    }

    /** Two roads may join the same nodes; the lanes of one road run within its width. */
    private void addIfSameRoad(Foot foot, int other, Map<String, Double> along) {
      double length = graph.lengthMetres(foot.edge());
      if (other != foot.edge()
          && isOpen(other)
          && Math.abs(graph.lengthMetres(other) - length) <= 0.1 * length) {
        Foot across = Foot.of(graph, other, foot.x(), foot.y());
        if (across.metres() <= ROAD_WIDTH_METRES) {
          along.put(graph.edgeId(other), metresAlong(across));
        }
      }
    }

    private @Nullable Foot nearest(double metres, Predicate<Foot> wanted) {
      return index.nearest(
          x, y, Math.min(metres, maxMetres), foot -> isOpen(foot.edge()) && wanted.test(foot));
    }

    private boolean isOpen(int edge) {
      return graph.access(edge).allows(vehicleClass);
    }

    /** Tells whether one could walk from the point to the road and get in there. */
    private boolean isBeside(Foot foot) {
      return (graph.allowsStopping(foot.edge()) || !wider.hasStreets) && isDry(foot);
    }

    private boolean isDry(Foot foot) {
      return foot.metres() <= ROAD_WIDTH_METRES || !index.crossesWater(x, y, foot);
    }

    private boolean isConnected(Foot foot) {
      return (role == Role.DESTINATION || wider.leadsOut.get(foot.edge()))
          && (role == Role.ORIGIN || wider.isReached.get(foot.edge()));
    }
  }
}
