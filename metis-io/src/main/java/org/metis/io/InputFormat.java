package org.metis.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.ForeignFormats;
import org.metis.io.internal.InputFiles;
import org.metis.io.internal.JsonFiles;
import org.metis.io.internal.XmlCursor;

/** What a file holds, told by its content where that can tell, and else by its name. */
enum InputFormat {
  SUMO_NETWORK("a SUMO network"),
  OSM_PBF("an OpenStreetMap extract"),
  OSM_XML("an OpenStreetMap extract"),
  TNTP_NETWORK("a TNTP network"),
  GMNS("a GMNS network"),
  /** Any other XML or JSON, and matrices: the SUMO readers say what they cannot use. */
  SUMO_DEMAND("trips or other data for SUMO"),
  TNTP_DEMAND("a TNTP trip table"),
  MATSIM_NETWORK("a MATSim network"),
  MATSIM_PLANS("MATSim plans"),
  OMX("an OMX matrix or another HDF5 file"),
  GEOJSON("a GeoJSON map"),
  TABLE("a table or other text");

  private static final int MAGIC_BYTES = 16;

  final String description;

  InputFormat(String description) {
    this.description = description;
  }

  static InputFormat of(Path file, ReadOptions options) throws IOException {
    if (Files.isDirectory(file)) {
      return GMNS;
    }
    String magic = ForeignFormats.checkedHead(file, options);
    if (magic.substring(0, Math.min(MAGIC_BYTES, magic.length())).contains("OSMHeader")) {
      return OSM_PBF;
    }
    if (magic.startsWith("\u0089HDF")) {
      return OMX;
    }
    if (magic.startsWith("PK\3\4")) {
      return TABLE; // Other archives have been unpacked or refused, so this is a workbook.
    }
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return ofText(file, name, InputFiles.head(file, options), options);
  }

  private static InputFormat ofText(Path file, String name, String head, ReadOptions options)
      throws IOException {
    if (head.startsWith("<?xml")) {
      return ofXml(file, options);
    }
    if (name.contains(".tntp") || has(head, "<(NUMBER OF|END OF METADATA)")) {
      return has(head, "<TOTAL OD FLOW>|^\\s*Origin\\s+\\d") ? TNTP_DEMAND : TNTP_NETWORK;
    }
    if (head.startsWith("<")) {
      return ofXml(file, options);
    }
    if (name.contains(".csv")) {
      return name.matches("(nodes?|links?|movement|config)\\.csv.*") ? GMNS : TABLE;
    }
    return ofOtherText(name, head);
  }

  private static InputFormat ofOtherText(String name, String head) {
    if (JsonFiles.looksLikeJson(head)) {
      return name.contains(".geojson") || has(head, "\"features\"") ? GEOJSON : SUMO_DEMAND;
    }
    return name.contains(".xml") || has(head, "^\\$[OV]") ? SUMO_DEMAND : TABLE;
  }

  private static InputFormat ofXml(Path file, ReadOptions options) throws IOException {
    try (XmlCursor xml = XmlCursor.open(file, options)) {
      return switch (xml.name()) {
        case "net" -> SUMO_NETWORK;
        case "osm" -> OSM_XML;
        case "network" -> MATSIM_NETWORK;
        case "population", "plans" -> MATSIM_PLANS;
        case "html" ->
            throw new InputException(file, "is a web page; download the file that it links to");
        default -> SUMO_DEMAND;
      };
    }
  }

  private static boolean has(String head, String regex) {
    return Pattern.compile(regex, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE)
        .matcher(head)
        .find();
  }
}
