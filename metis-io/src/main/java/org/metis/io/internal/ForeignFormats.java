package org.metis.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;

/** Names the formats that we do not read, each with a command that converts it. */
public final class ForeignFormats {
  private static final int HEAD_BYTES = 1024;
  private static final String ZIP = "PK\3\4";
  private static final String XML_ROOT = "(?:...)?\\s*(?:<[?!][^>]*>\\s*)*<";
  private static final String FROM_GIS =
      "for zones, convert it with: ogr2ogr -t_srs EPSG:4326 zones.geojson FILE";
  private static final String FROM_PANDAS =
      "convert it with: python3 -c \"import sys, pandas;"
          + " pandas.read_%s(sys.argv[1]).to_csv('trips.csv', index=False)\" FILE";

  /** The signature is a pattern for a file's first bytes, or for the names in a zip archive. */
  private record Format(String signature, String name, String remedy) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("PAR1", "a Parquet file", FROM_PANDAS.formatted("parquet")),
          new Format("ARROW1|FEA1", "an Arrow or Feather file", FROM_PANDAS.formatted("feather")),
          new Format(
              "\0\0'\n",
              "a shapefile",
              FROM_GIS + " ; for roads, with: netconvert --shapefile-prefix STEM -o roads.net.xml"),
          new Format(
              ZIP + ".*\\.shp\n", "a zipped shapefile", FROM_GIS.replace("FILE", "/vsizip/FILE")),
          new Format("SQLite format 3", "a GeoPackage or another SQLite database", FROM_GIS),
          new Format(XML_ROOT + "kml\\b|" + ZIP + ".*\\.kml\n", "a KML map", FROM_GIS),
          new Format(
              XML_ROOT + "graphml\\b",
              "GraphML",
              "if OSMnx wrote it, make the current folder a GMNS network with: python3 -c \"import"
                  + " sys, networkx, pandas; g = networkx.read_graphml(sys.argv[1]);"
                  + " pandas.DataFrame(dict(g.nodes)).T.to_csv('node.csv', index_label='node_id');"
                  + " networkx.to_pandas_edgelist(g, 'from_node_id', 'to_node_id')"
                  + ".filter(regex='_node_id|length|speed_kph|geometry').to_csv('link.csv', index=False)\" FILE"),
          new Format(
              XML_ROOT + "OpenDRIVE\\b",
              "an OpenDRIVE network",
              "convert it with: netconvert --opendrive-files FILE -o roads.net.xml"),
          new Format(
              "(?:...)?\\$VISION",
              "a Visum file",
              "convert a network with: netconvert --visum-file FILE -o roads.net.xml"),
          new Format(
              "\u00ff\u00e0\4o5m2",
              "an o5m extract",
              "convert it with: osmium cat FILE -o roads.osm.pbf"),
          new Format(
              "\u00d0\u00cf\u0011\u00e0|" + ZIP + ".*\n(content\\.xml|xl/workbook\\.bin)\n",
              "a workbook other than a plain .xlsx",
              "convert it with: soffice --headless --convert-to xlsx FILE"),
          new Format("\u00fd7zXZ", "packed with xz", "unpack it with: xz -dk FILE"),
          new Format("\\(\u00b5/\u00fd", "packed with Zstandard", "unpack it with: zstd -d FILE"),
          new Format("7z\u00bc\u00af|Rar!", "a 7z or RAR archive", "unpack it with: 7z x FILE"),
          new Format(".{257}ustar", "a tar archive", "unpack it with: tar -xf FILE"),
          new Format(
              ZIP + "(?!.*\nxl/)", "a zip archive of several files", "unpack it with: unzip FILE"));

  private ForeignFormats() {}

  /**
   * Returns the first bytes of a file, a character for each.
   *
   * @throws InputException if they show a format that we do not read
   */
  public static String checkedHead(Path file, ReadOptions options) throws IOException {
    String head;
    try (InputStream in = InputFiles.open(file, options)) {
      head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    }
    String signature = head.startsWith(ZIP) ? ZIP + namesIn(file) : head;
    for (Format format : FORMATS) {
      if (Pattern.compile(format.signature, Pattern.DOTALL).matcher(signature).lookingAt()) {
        String path = file.toString();
        String remedy =
            Pattern.compile("FILE|STEM")
                .matcher(format.remedy)
                .replaceAll(
                    word ->
                        Matcher.quoteReplacement(
                            quoted(
                                word.group().equals("FILE")
                                    ? path
                                    : path.replaceFirst("\\.\\w+$", ""))));
        throw new InputException(
            file, "is %s, which METIS does not read; %s".formatted(format.name, remedy));
      }
    }
    return head;
  }

  private static String namesIn(Path file) throws IOException {
    return InputFiles.zipped(file).stream()
        .map(ZipEntry::getName)
        .collect(Collectors.joining("\n", "\n", "\n"));
  }

  /** Keeps a file's name one word to the shell, and no option to the command. */
  private static String quoted(String path) {
    String word = path.startsWith("-") ? "./" + path : path;
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
