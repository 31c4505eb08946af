package org.metis.io.matsim;

import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.DTDInfo;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.jspecify.annotations.Nullable;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.io.file.InputException;
import org.metis.io.file.WholeFile;
import org.metis.io.internal.InputFiles;
import org.metis.io.table.Column;

/**
 * Writes plans back with new routes. It copies the file that they were read from, event by event,
 * so that all else stays as it was, comments too, and no population need fit in memory.
 */
public final class MatsimPlansWriter {
  /** The depth of a plan's steps, its activities and legs: population, person, plan, leg. */
  private static final int STEP_DEPTH = 4;

  private final XMLStreamReader2 in;
  private final XMLStreamWriter2 out;
  private final Int2ObjectMap<RoutedTrip> byStep;
  private final boolean linksActivities;
  private boolean listsNodes;
  private int depth;
  private boolean inPlan;
  private int stepsSoFar;

  /** The trip of the leg that is open, until its route has been written. */
  private @Nullable RoutedTrip pending;

  private MatsimPlansWriter(
      InputStream source, OutputStream target, Int2ObjectMap<RoutedTrip> byStep, boolean links)
      throws XMLStreamException {
    in = (XMLStreamReader2) new InputFactoryImpl().createXMLStreamReader(source);
    out = (XMLStreamWriter2) new OutputFactoryImpl().createXMLStreamWriter(target, "UTF-8");
    this.byStep = byStep;
    linksActivities = links;
  }

  /** Tells whether any trip was read from MATSim's plans. */
  public static boolean suits(Demand demand) {
    return demand.trips().stream().anyMatch(trip -> trip.attachment(PlannedLeg.class).isPresent());
  }

  /** Writes an assignment whose demand {@link #suits}. A leg with no new route stays as it is. */
  public static void write(Assignment assignment, Path file) throws IOException {
    PlannedLeg.Source source = onlySource(assignment.demand(), file);
    if (!source.isUnchanged()) {
      throw new InputException(source.file(), "has changed since it was read; read it again");
    }
    Int2ObjectMap<RoutedTrip> byStep = new Int2ObjectOpenHashMap<>();
    for (RoutedTrip routed : assignment.routed()) {
      int step = routed.trip().attachment(PlannedLeg.class).orElseThrow().step();
      if (routed.route().size() == 0 || byStep.put(step, routed) != null) {
        throw cannotHold(file, routed.trip());
      }
    }
    WholeFile.write(
        file,
        target -> {
          try (InputStream plans = InputFiles.open(source.file(), source.options())) {
            new MatsimPlansWriter(plans, target, byStep, source.options().linkActivities()).copy();
          } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException failure
                ? failure
                : new InputException(source.file(), "is not well-formed XML: " + e.getMessage());
          }
        });
  }

  private static PlannedLeg.Source onlySource(Demand demand, Path file) throws InputException {
    Trip first = demand.trips().get(0);
    PlannedLeg.Source source =
        first.attachment(PlannedLeg.class).orElseThrow(() -> cannotHold(file, first)).source();
    for (Trip trip : demand.trips()) {
      if (trip.attachment(PlannedLeg.class).filter(leg -> leg.source().equals(source)).isEmpty()) {
        throw cannotHold(file, trip);
      }
    }
    return source;
  }

  private static InputException cannotHold(Path file, Trip trip) {
    return new InputException(
        file,
        "MATSim's plans hold the legs of one file, which leaves no place for trip '%.80s';"
                .formatted(trip.id())
            + " end the name in .csv, or in .rou.xml for SUMO");
  }

  private void copy() throws XMLStreamException {
    out.writeRaw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    for (int event = in.next(); event != END_DOCUMENT; event = in.next()) {
      switch (event) {
        case START_ELEMENT -> start();
        case END_ELEMENT -> end();
        case DTD -> copyDoctype();
        default -> out.copyEventFromReader(in, false);
      }
      if (depth == 0) {
        out.writeRaw("\n");
      }
    }
    out.writeEndDocument();
    out.flush();
  }

  /** MATSim tells the version by it. Aalto's writer would drop it in silence. */
  private void copyDoctype() throws XMLStreamException {
    DTDInfo doctype = in.getDTDInfo();
    var text = new StringBuilder("<!DOCTYPE ").append(doctype.getDTDRootName());
    if (doctype.getDTDSystemId() != null) {
      String publicId = doctype.getDTDPublicId();
      text.append(publicId == null ? " SYSTEM " : " PUBLIC " + quoted(publicId) + " ");
      text.append(quoted(doctype.getDTDSystemId()));
    }
    if (!Strings.isNullOrEmpty(doctype.getDTDInternalSubset())) {
      text.append(" [").append(doctype.getDTDInternalSubset()).append(']');
    }
    out.writeRaw(text + ">");
  }

  private static String quoted(String literal) {
    String mark = literal.contains("\"") ? "'" : "\"";
    return mark + literal + mark;
  }

  private void start() throws XMLStreamException {
    String name = in.getLocalName();
    if (pending != null && depth == STEP_DEPTH && name.equals("route")) {
      Map<String, String> attributes = new LinkedHashMap<>();
      for (int i = 0; i < in.getAttributeCount(); i++) {
        attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
      }
      in.skipElement();
      writeRoute(pending, attributes);
      return;
    }
    out.copyEventFromReader(in, false);
    depth++;
    if (depth == 1) {
      listsNodes = name.equals("plans");
    } else if (depth == STEP_DEPTH - 1) {
      inPlan = name.equals("plan");
    } else if (depth == STEP_DEPTH && inPlan) {
      int step = stepsSoFar++;
      pending = byStep.get(step);
      if (linksActivities
          && Activities.isActivity(name)
          && in.getAttributeValue(null, "link") == null) {
        linkActivity(step);
      }
    }
  }

  private void end() throws XMLStreamException {
    if (pending != null && depth == STEP_DEPTH) {
      writeRoute(pending, new LinkedHashMap<>());
    }
    out.writeEndElement();
    depth--;
  }

  /** The steps next to an activity are its legs, since a leg is never first or last in a plan. */
  private void linkActivity(int step) throws XMLStreamException {
    RoutedTrip arriving = byStep.get(step - 1);
    RoutedTrip leaving = byStep.get(step + 1);
    if (arriving != null) {
      out.writeAttribute("link", Iterables.getLast(arriving.route().edgeIds()));
    } else if (leaving != null) {
      out.writeAttribute("link", leaving.route().edgeIds().get(0));
    }
  }

  /** Keeps the old route's other attributes, such as its vehicle. */
  private void writeRoute(RoutedTrip routed, Map<String, String> attributes)
      throws XMLStreamException {
    Route route = routed.route();
    RoadGraph graph = route.graph();
    String seconds = MatsimValues.clock(routed.arrivalSeconds() - routed.trip().departureSeconds());
    String metres = Column.rounded(routed.trip().lengthMetres(route), 3).toPlainString();
    var text = new StringJoiner(" ");
    if (listsNodes) {
      attributes.replace("dist", metres);
      attributes.replace("trav_time", seconds);
      for (int i = 1; i < route.size(); i++) {
        text.add(graph.nodeId(graph.fromNode(route.edge(i))));
      }
    } else {
      attributes.put("type", "links");
      attributes.put("start_link", graph.edgeId(route.edge(0)));
      attributes.put("end_link", graph.edgeId(route.edge(route.size() - 1)));
      attributes.put("trav_time", seconds);
      attributes.put("distance", metres);
      route.edgeIds().forEach(text::add);
    }
    out.writeStartElement("route");
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.writeAttribute(attribute.getKey(), attribute.getValue());
    }
    out.writeCharacters(text.toString());
    out.writeEndElement();
    pending = null;
  }
}
