package org.metis.live;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.live.Journey.Tracking;
import org.metis.routing.Schedule;

/**
 * A session as bytes. It holds the bookings and not the planner's own state, which booking them
 * again brings back, so the format is the same for every strategy.
 *
 * <p>Version 1 is the eight letters {@code METISLIV}, the version and the body's length as
 * big-endian 32-bit numbers, the body, and the body's SHA-256. A later version must still read it.
 */
final class Snapshot {
  private static final byte[] MAGIC = "METISLIV".getBytes(US_ASCII);
  private static final int VERSION = 1;
  private static final int HEADER_BYTES = MAGIC.length + 2 * Integer.BYTES;
  private static final int CHECKSUM_BYTES = 32;

  private Snapshot() {}

  static byte[] of(Dispatcher session, String strategy) {
    var out = new SnapshotOutput();
    out.text(fingerprint(session.graph));
    out.text(strategy);
    out.numbers(session.now());
    write(session.clock, out);
    out.data.writeInt(session.mostBookings);
    out.data.writeLong(session.requests);
    out.data.writeLong(session.refusals);
    List<RoadNews.Item> news = session.news.items();
    out.data.writeInt(news.size());
    for (RoadNews.Item item : news) {
      out.data.writeInt(item.edge());
      out.numbers(item.metresPerSecond(), item.fromSeconds(), item.untilSeconds());
    }
    out.data.writeInt(session.ledger.journeys().size());
    session.ledger.journeys().stream()
        .sorted(Comparator.comparingLong(journey -> journey.number))
        .forEach(journey -> write(journey, out));
    byte[] body = out.data.toByteArray();
    return ByteBuffer.allocate(HEADER_BYTES + body.length + CHECKSUM_BYTES)
        .put(MAGIC)
        .putInt(VERSION)
        .putInt(body.length)
        .put(body)
        .put(checksum(body))
        .array();
  }

  /** Reads one snapshot from a stream, and no further, and returns its checked body. */
  static byte[] body(InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER_BYTES);
    int letters = Math.min(header.length, MAGIC.length);
    if (!Arrays.equals(header, 0, letters, MAGIC, 0, letters)) {
      throw new IOException("this is no snapshot of a session: it does not begin with METISLIV");
    }
    if (header.length < HEADER_BYTES) {
      throw cut(header.length);
    }
    int version = ByteBuffer.wrap(header).getInt(MAGIC.length);
    if (version != VERSION) {
      throw new IOException(
          "the snapshot has version %s, and this METIS reads version %s; use a newer METIS"
              .formatted(version, VERSION));
    }
    int length = Math.max(0, ByteBuffer.wrap(header).getInt(MAGIC.length + Integer.BYTES));
    byte[] body = in.readNBytes(length);
    byte[] checksum = in.readNBytes(CHECKSUM_BYTES);
    if (checksum.length < CHECKSUM_BYTES) {
      throw cut((long) HEADER_BYTES + body.length + checksum.length);
    }
    if (!Arrays.equals(checksum, checksum(body))) {
      throw new IOException("the snapshot was altered or damaged: its checksum does not match");
    }
    return body;
  }

  /** Puts a snapshot's state in place of a session's own, unless it is refused. */
  static void restore(byte[] body, Dispatcher session, String strategy) throws IOException {
    var in = new SnapshotInput(ByteBuffer.wrap(body), session.graph);
    Runnable change;
    try {
      if (!in.text().equals(fingerprint(session.graph))) {
        throw new IOException(
            "the snapshot was saved on another network than this %s; read the same file with the same options"
                .formatted(session.graph));
      }
      String saved = in.text();
      if (!saved.equals(strategy)) {
        throw new IOException(
            "the snapshot was saved by a session of '%s', but this is one of '%s'"
                .formatted(saved, strategy));
      }
      change = read(in, session);
    } catch (RuntimeException e) {
      throw new IOException("the snapshot was altered: what it holds makes no sense", e);
    }
    change.run();
  }

  /** Reads all before it changes anything, and returns the change. */
  private static Runnable read(SnapshotInput in, Dispatcher session) {
    double now = in.number();
    ClockRules clock = clock(in);
    int mostBookings = in.data.getInt();
    long requests = in.data.getLong();
    long refusals = in.data.getLong();
    int edgeCount = session.graph.edgeCount();
    List<RoadNews.Item> news =
        in.list(
            () ->
                new RoadNews.Item(
                    Objects.checkIndex(in.data.getInt(), edgeCount),
                    in.number(),
                    in.number(),
                    in.number()));
    news.forEach(RoadNews.Item::rule);
    List<Journey> journeys = in.list(() -> journey(in));
    checkArgument(now >= 0 && !in.data.hasRemaining(), "a wrong clock, or bytes left over");
    return () -> {
      session.clock = clock;
      session.mostBookings = mostBookings;
      session.requests = requests;
      session.refusals = refusals;
      session.news.replaceAll(news);
      session.ledger.replaceAll(now, journeys);
    };
  }

  private static void write(ClockRules clock, SnapshotOutput out) {
    out.numbers(clock.horizonSeconds, clock.lastScheduledSeconds);
    out.data.writeInt(clock.evidence);
    out.data.writeInt(clock.scheduledRun);
    out.data.writeBoolean(clock.isStated);
  }

  private static ClockRules clock(SnapshotInput in) {
    var clock = new ClockRules();
    clock.horizonSeconds = in.number();
    clock.lastScheduledSeconds = in.number();
    clock.evidence = in.data.getInt();
    clock.scheduledRun = in.data.getInt();
    clock.isStated = in.flag();
    return clock;
  }

  @SuppressWarnings("ReferenceEquality") // Most bookings are their journey's very plan.
  private static void write(Journey journey, SnapshotOutput out) {
    out.schedule(journey.plan);
    out.data.writeBoolean(journey.booked == journey.plan);
    if (journey.booked != journey.plan) {
      out.schedule(journey.booked);
    }
    out.text(journey.tracking.name());
    out.position(journey.here);
    out.data.writeInt(journey.position);
    out.numbers(journey.heardSeconds, journey.positionSeconds, journey.strayedSeconds);
    out.numbers(journey.lateSeconds, journey.bookedLateSeconds);
  }

  private static Journey journey(SnapshotInput in) {
    Schedule plan = in.schedule();
    var journey = new Journey(plan);
    journey.booked = in.flag() ? plan : in.schedule();
    journey.tracking = Tracking.valueOf(in.text());
    journey.here = in.position();
    journey.position = Objects.checkIndex(in.data.getInt(), plan.route().size() + 1);
    journey.heardSeconds = in.number();
    journey.positionSeconds = in.number();
    journey.strayedSeconds = in.number();
    journey.lateSeconds = in.number();
    journey.bookedLateSeconds = in.number();
    return journey;
  }

  /** Covers what a booking rests on: the edges in their order, and the turns between them. */
  private static String fingerprint(RoadGraph graph) {
    var out = new SnapshotOutput();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      out.text(graph.edgeId(edge));
      out.text(graph.nodeId(graph.fromNode(edge)));
      out.text(graph.nodeId(graph.toNode(edge)));
      out.numbers(graph.lengthMetres(edge), graph.speedMetresPerSecond(edge));
      out.data.writeBoolean(graph.access(edge).allows(VehicleClass.PASSENGER));
      out.data.writeInt(graph.firstTurn(edge + 1));
    }
    for (int turn = 0; turn < graph.turnCount(); turn++) {
      out.data.writeInt(graph.toEdge(turn));
    }
    return Hashing.sha256().hashBytes(out.data.toByteArray()).toString();
  }

  private static byte[] checksum(byte[] body) {
    return Hashing.sha256().hashBytes(body).asBytes();
  }

  private static IOException cut(long bytes) {
    return new IOException(
        "the snapshot is cut short after %s bytes; restore an earlier one".formatted(bytes));
  }
}
