package org.metis.examples;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.metis.assign.OneTripAtATime;
import org.metis.demand.Position;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.NetworkFiles;
import org.metis.io.place.Point;
import org.metis.io.place.Snapper;
import org.metis.live.FleetSession;
import org.metis.live.TripStatus;
import org.metis.routing.Schedule;

/** A dispatcher's morning with one van, in the sample town. */
public final class Dispatch {
  private static final double EIGHT = 8 * 3600;

  private Dispatch() {}

  /** Takes the path of the sample town's map, or looks for it in {@code sample}. */
  public static void main(String[] args) throws IOException {
    RoadGraph town = NetworkFiles.read(Path.of(args.length > 0 ? args[0] : "sample/town.osm"));
    Snapper map = Snapper.on(town);
    OneTripAtATime strategy = new SpreadOut(); // Or new Forecast(), for signals and queues.

    FleetSession session = FleetSession.open(strategy, town);
    session.advanceTo(EIGHT);
    session.setHorizonSeconds(60);

    Point depot = Point.lonLat(13.001, 51.0025).withHeadingDegrees(90);
    Point shop = Point.lonLat(13.016, 51.0035).withHeadingDegrees(0);
    Point customer = Point.lonLat(13.02, 51.007);
    String shopStreet =
        town.edgeId(map.snap(shop, VehicleClass.PASSENGER, Snapper.Role.WAYPOINT).edge());
    Trip delivery =
        map.trip("van", EIGHT, depot, customer)
            .withWaypoints(List.of(shopStreet))
            .withStops(List.of(Stop.of(shopStreet, 120)));
    session.quote(delivery, 2).forEach(offer -> print("Offer", offer));

    session.route(delivery);
    session.route(map.trip("van", EIGHT + 24 * 3600, customer, depot));
    Schedule booked = session.schedule("van").orElseThrow();
    double[] line = map.line(booked.trip(), booked.route());
    System.out.println("Booked, with a line of " + line.length / 2 + " points");

    Point fix = Point.lonLat(13.003, 51.0025).withHeadingDegrees(90);
    Position here = map.snap(fix, VehicleClass.PASSENGER, Snapper.Role.WAYPOINT).position();
    TripStatus status = session.report("van", here, EIGHT + 100);
    System.out.println(status.state() + " by " + Math.round(status.lateSeconds()) + " s");

    List<String> concerned = session.closeRoad("32#0", EIGHT + 100, EIGHT + 3600);
    session.reroute(concerned);
    print("Rerouted", session.schedule("van").orElseThrow());

    var snapshot = new ByteArrayOutputStream();
    session.save(snapshot);
    FleetSession restarted = FleetSession.open(strategy, town);
    restarted.restore(new ByteArrayInputStream(snapshot.toByteArray()));
    System.out.println(restarted.counts());
  }

  private static void print(String label, Schedule schedule) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f m, at the shop after %.0f s and at the customer after %.0f s%n",
        label,
        schedule.lengthMetres(),
        schedule.waypointSeconds().get(0) - EIGHT,
        schedule.arrivalSeconds() - EIGHT);
  }
}
