package org.metis.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.Consumer;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.internal.Feed;

/** Runs an assignment, and feeds a writer its routes. It sees to it that no trip goes missing. */
record ArrivingRoutes(RoadGraph graph, Demand demand, Consumer<Consumer<Outcome>> assigning)
    implements Feed<RoutedTrip> {
  /** Carries the writer's failure through the strategy, apart from any of the strategy's own. */
  private static final class WriteFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    WriteFailure(IOException cause) {
      super(cause);
    }
  }

  @Override
  public void into(Sink<RoutedTrip> sink) throws IOException {
    Iterator<Trip> due = demand.trips().iterator();
    try {
      assigning.accept(
          outcome -> {
            checkArgument(
                due.hasNext() && due.next().equals(outcome.trip()),
                "the outcome of %s is out of the demand's order",
                outcome.trip());
            if (outcome instanceof RoutedTrip routed) {
              pass(routed, sink);
            }
          });
    } catch (WriteFailure e) {
      throw e.getCause();
    }
    if (due.hasNext()) {
      throw new IllegalArgumentException(due.next() + " has no outcome");
    }
  }

  private void pass(RoutedTrip routed, Sink<RoutedTrip> sink) {
    checkArgument(
        routed.route().graph() == graph, "the route of %s is on another graph", routed.trip());
    try {
      sink.accept(routed);
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
  }
}
