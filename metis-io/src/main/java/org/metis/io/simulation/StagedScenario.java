package org.metis.io.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;
import org.metis.io.internal.XmlWriter;
import org.metis.io.sumo.SumoFiles;
import org.metis.io.sumo.SumoTime;

/**
 * A scenario's route and additional files, copied into a workspace. The copies differ in three
 * ways: detectors write nowhere, so that the user's folder stays clean; they state what SUMO's
 * versions default to differently; and types stand in a file of their own, once, where each of
 * SUMO's programs finds them.
 */
final class StagedScenario {
  private static final double EARLIEST_END_SECONDS = 14_400;
  private static final double SECONDS_TO_FINISH = 10_800;
  private static final String DEFAULT_TYPE = "DEFAULT_VEHTYPE";
  private static final Set<String> TYPES = Set.of("vType", "vTypeDistribution");
  private static final Set<String> DEPARTING = Set.of("vehicle", "trip", "flow");
  private static final List<String> FILE_ATTRIBUTES =
      List.of("file", "dest", "output", "edgesFile");
  private static final Set<String> READ_THEIR_FILE =
      Set.of("rerouter", "variableSpeedSign", "calibrator");

  private final Scenario scenario;
  private final Path folder;
  private final List<Path> additionalFiles = new ArrayList<>();
  private final List<Path> routeFiles = new ArrayList<>();
  private final Set<Path> sources = new LinkedHashSet<>();
  private final Set<Path> nestedIncludes = new HashSet<>();
  private final Set<String> typeIds = new HashSet<>();
  private final List<XmlElement> types = new ArrayList<>();
  private Set<String> additionalTypeIds = Set.of();
  private double lastDepartureSeconds;
  private boolean hasJunctionEnds;

  StagedScenario(Scenario scenario, Workspace workspace) throws IOException {
    this.scenario = scenario;
    folder = workspace.folder();
    sources.add(scenario.network);
    additionalFiles.add(folder.resolve("types.xml"));
    for (Path file : scenario.additionalFiles) {
      additionalFiles.add(stage(file, "additional" + additionalFiles.size(), "additional"));
    }
    additionalTypeIds = Set.copyOf(typeIds);
    for (Path file : scenario.routeFiles) {
      routeFiles.add(stage(file, "routes" + routeFiles.size(), "routes"));
    }
    try (var out = new XmlWriter(Files.newOutputStream(additionalFiles.get(0)))) {
      out.start("additional");
      if (!typeIds.contains(DEFAULT_TYPE)) {
        out.start("vType").attribute("id", DEFAULT_TYPE);
        out.attribute("emissionClass", PinnedDefaults.CAR_EMISSIONS).end();
      }
      out.elements(types).end();
    }
  }

  /** Returns the user's files, with those that they include or refer to. */
  List<Path> sources() {
    return List.copyOf(sources);
  }

  /** Returns the network, copied if SUMO would take its name for a list or a pattern. */
  String network() throws IOException {
    Path network = scenario.network.toAbsolutePath();
    if (network.toString().matches(".*[,;%$].*")) {
      String name = network.toString().endsWith(".gz") ? "network.xml.gz" : "network.xml";
      return Files.copy(network, folder.resolve(name)).toString();
    }
    return network.toString();
  }

  String additionalFiles() {
    return commaList(additionalFiles);
  }

  String routeFiles() {
    return commaList(routeFiles);
  }

  double lastDepartureSeconds() {
    return Math.max(scenario.beginSeconds, lastDepartureSeconds);
  }

  double endSeconds() {
    return scenario.endSeconds.orElse(
        Math.max(EARLIEST_END_SECONDS, Math.ceil(lastDepartureSeconds()) + SECONDS_TO_FINISH));
  }

  boolean hasJunctionEnds() {
    return hasJunctionEnds;
  }

  /** Puts the user's files in place of their copies in one of SUMO's messages. */
  String withOriginalNames(String message) {
    String text = message;
    for (int i = 0; i < routeFiles.size(); i++) {
      text = text.replace(routeFiles.get(i).toString(), scenario.routeFiles.get(i).toString());
    }
    for (int i = 1; i < additionalFiles.size(); i++) {
      Path original = scenario.additionalFiles.get(i - 1);
      text = text.replace(additionalFiles.get(i).toString(), original.toString());
    }
    return text;
  }

  static boolean isNetwork(Path file) throws IOException {
    try (XmlCursor in = XmlCursor.open(file, ReadOptions.defaults())) {
      return in.name().equals("net");
    } catch (InputException notXml) {
      return false;
    }
  }

  private Path stage(Path source, String name, String root) throws IOException {
    if (isNetwork(source)) {
      throw new InputException(source, "is a network, where routes or additions were expected");
    }
    Path copy = folder.resolve(name + ".xml");
    try (var out = new XmlWriter(Files.newOutputStream(copy))) {
      out.start(root);
      inline(source, element -> out.element(withDeparturePinned(element)));
      out.end();
    }
    return copy;
  }

  private void inline(Path source, Sink sink) throws IOException {
    sources.add(source);
    SumoFiles.walk(source, ReadOptions.defaults(), in -> copy(in.element(), sink));
  }

  private void copy(XmlElement element, Sink sink) throws IOException {
    sources.add(element.file());
    if (element.name().equals("include")) {
      // One inside another element, such as a rerouter's intervals.
      Path included = element.file().resolveSibling(element.required("href"));
      if (!nestedIncludes.add(included.normalize())) {
        throw element.error("names " + included + ", which includes itself");
      }
      inline(included, sink);
      nestedIncludes.remove(included.normalize());
    } else if (!TYPES.contains(element.name())) {
      noteDeparture(element);
      List<XmlElement> children = new ArrayList<>();
      for (XmlElement child : element.children()) {
        copy(child, children::add);
      }
      sink.accept(withFilesRedirected(element).withChildren(children));
    } else if (!additionalTypeIds.contains(element.required("id"))) {
      // duarouter repeats the types of additional files in its output, which sumo refuses.
      types.add(pinned(element));
    }
  }

  private XmlElement pinned(XmlElement element) throws InputException {
    if (!TYPES.contains(element.name())) {
      return element;
    }
    typeIds.add(element.required("id"));
    List<XmlElement> children = new ArrayList<>();
    for (XmlElement child : element.children()) {
      children.add(pinned(child));
    }
    return PinnedDefaults.type(element).withChildren(children);
  }

  private XmlElement withDeparturePinned(XmlElement element) {
    if (element.name().equals("interval")) {
      return element.withChildren(
          element.children().stream().map(this::withDeparturePinned).toList());
    }
    return DEPARTING.contains(element.name())
        ? PinnedDefaults.vehicle(element, scenario.options)
        : element;
  }

  private void noteDeparture(XmlElement element) {
    if (DEPARTING.contains(element.name())) {
      for (String key : List.of("depart", "begin", "end")) {
        // Words such as "triggered" come out as NaN, which is never later.
        double seconds = SumoTime.parseSeconds(element.attribute(key, "0"));
        lastDepartureSeconds = seconds > lastDepartureSeconds ? seconds : lastDepartureSeconds;
      }
      hasJunctionEnds |= element.has("fromJunction") || element.has("toJunction");
    }
  }

  private XmlElement withFilesRedirected(XmlElement element) {
    XmlElement changed = element;
    for (String key : FILE_ATTRIBUTES) {
      String name = element.attribute(key, "");
      if (name.isEmpty()) {
        continue;
      }
      if (key.equals("edgesFile")
          || (key.equals("file") && READ_THEIR_FILE.contains(element.name()))) {
        Path input = element.file().resolveSibling(name).toAbsolutePath();
        sources.add(input);
        changed = changed.with(key, input.toString());
      } else {
        changed = changed.with(key, "NUL");
      }
    }
    return changed;
  }

  private static String commaList(List<Path> files) {
    return String.join(",", files.stream().map(Path::toString).toList());
  }

  private interface Sink {
    void accept(XmlElement element) throws IOException;
  }
}
