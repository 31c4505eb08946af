package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.assign.Assignment;
import org.metis.assign.Outcome;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.file.DuarouterSettings;
import org.metis.testing.RealData;

/** Writing a finished assignment is the oracle for writing its routes one by one. */
class RoutesAsTheyComeTest extends Scratch {
  private static final String FLOW = "<flow id='f' end='9000' number='5000' from='AB' to='HI'/>";
  private static final String MIXED =
      """
      <vType id='lorry' vClass='truck'/>
      <trip id='lost' depart='0' from='AB' to='XY'/>
      <trip id='heavy' type='lorry' depart='1' from='AB' to='HI' color='red'/>
      <person id='walker' depart='2'><walk edges='AB BC'/></person>
      <flow id='f' begin='1' end='9' number='3' from='DE' to='HI'/>
      """;

  private RoadGraph graph;

  @BeforeEach
  void readTheTown() throws IOException {
    graph = network(RealData.root().resolve("metis-io/src/test/resources/sumo/town.net.xml"));
  }

  @ParameterizedTest
  @CsvSource({
    "xml, mixed, repair",
    "xml.gz, mixed, exit-times",
    "xml, mixed, named-routes",
    "xml, mixed, write-trips",
    "xml, mixed, keep-flows",
    "csv, mixed, repair",
    "xml, jump, repair",
    "xml, point, repair",
    "csv, point, repair"
  })
  void theBytesAreThoseOfTheWholeAssignment(String ending, String kind, String option)
      throws IOException {
    String elements =
        switch (kind) {
          case "jump" ->
              "<trip id='j' depart='3' from='AB' to='HI'><stop edge='AB' jump='9'/></trip>";
          case "point" -> "<trip id='p' depart='3' fromXY='90,0' to='HI'/>";
          default -> "";
        };
    DuarouterSettings settings = DuarouterSettings.NONE.with(option, "true");
    Assignment assignment = assign(MIXED + elements, settings);
    Path whole = folder.resolve("whole." + ending);
    Path inTurn = folder.resolve("turn." + ending);

    RouteFiles.write(assignment, whole, settings);
    RouteFiles.write(graph, assignment.demand(), assignment.outcomes()::forEach, inTurn, settings);

    assertThat(inTurn).hasSameBinaryContentAs(whole);
  }

  @ParameterizedTest
  @ValueSource(strings = {"routes.xml", "routes.csv"})
  void routesReachTheDiskEarlyButAFailedRunLeavesTheEarlierFile(String name) throws IOException {
    Assignment assignment = assign(FLOW, DuarouterSettings.NONE);
    Path routes = file(name, "earlier");
    var failure = new UncheckedIOException(new IOException("the strategy's own"));
    Consumer<Consumer<Outcome>> failing =
        each -> {
          assignment.outcomes().forEach(each);
          assertThat(partialFiles()).singleElement().matches(part -> part.length() > 100_000);
          throw failure;
        };

    assertThatThrownBy(() -> write(assignment.demand(), failing, routes)).isSameAs(failure);

    assertThat(routes).hasContent("earlier");
    assertThat(partialFiles()).isEmpty();
  }

  @Test
  void noOutcomeMayBeMissingOutOfOrderOrFromElsewhere() throws IOException {
    Assignment assignment = assign(MIXED, DuarouterSettings.NONE);
    List<Outcome> all = assignment.outcomes();
    List<Outcome> foreign = fastest(graph.toBuilder().build(), assignment.demand()).outcomes();
    Path routes = folder.resolve("routes.xml");

    for (List<Outcome> wrong : List.of(all.subList(0, 4), Lists.reverse(all), foreign)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> write(assignment.demand(), wrong::forEach, routes));
    }
    assertThat(routes).doesNotExist();
  }

  @Test
  void theWritersFailureComesThroughTheStrategyAsItWas() {
    Trip unwritable = Trip.of("bell\7", 0, Place.edge("AB"), Place.edge("HI"));
    Assignment assignment = fastest(graph, Demand.of(List.of(unwritable)));
    Path routes = folder.resolve("routes.xml");

    assertThatThrownBy(() -> write(assignment.demand(), assignment.outcomes()::forEach, routes))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("routes.xml", "U+0007");
  }

  private Assignment assign(String elements, DuarouterSettings settings) throws IOException {
    Path trips = file("trips.xml", "<routes>" + elements + "</routes>");
    return fastest(
        graph, DemandFiles.read(List.of(trips), graph, options().duarouter(settings).build()));
  }

  private void write(Demand demand, Consumer<Consumer<Outcome>> assigning, Path routes)
      throws IOException {
    RouteFiles.write(graph, demand, assigning, routes, DuarouterSettings.NONE);
  }

  private List<File> partialFiles() {
    return Arrays.asList(folder.toFile().listFiles((unused, name) -> name.endsWith(".part")));
  }
}
