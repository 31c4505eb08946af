package org.metis.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.file.TableFormat;

/** Packed files, workbooks, and the formats that we only name. */
class FileKindsTest extends Scratch {
  private static final RoadGraph STAR = Star.graph();
  private static final String HEADER =
      "<row r='3'>"
          + text("A3", "origin")
          + text("B3", "destination")
          + text("D3", "start")
          + "</row>";

  /** Style 1 shows a date and a time, and style 2 a time. */
  private static final String ROWS =
      HEADER
          + "<row r='4'><c r='A4'><v>1</v></c><c r='B4'><f>A4+1</f><v>2</v></c><c r='D4' s='1'><v>45426.3125</v></c></row>"
          + "<row r='6'><c r='A6'><v>2</v></c><c r='B6' t='e'><v>#N/A</v></c><c r='D6' s='1'><v>45426.5</v></c></row>"
          + "<row r='7'><c r='A7'><v>2</v></c><c r='B7'><v>3.0</v></c><c r='D7' s='1'><v>45427.0000115741</v></c></row>";

  static Stream<Arguments> foreignFiles() {
    return Stream.of(
        Arguments.of("PAR1\u0015\4", "Parquet", "pandas.read_parquet"),
        Arguments.of("\0\0'\n\0\0", "shapefile", "ogr2ogr -t_srs EPSG:4326 zones.geojson"),
        Arguments.of("<?xml version='1.0'?>\n<graphml xmlns='x'/>", "GraphML", "read_graphml"),
        Arguments.of("SQLite format 3\0", "GeoPackage", "ogr2ogr"),
        Arguments.of("\u00d0\u00cf\u0011\u00e0", "workbook", "--convert-to xlsx"),
        Arguments.of("\u00fd7zXZ\0", "xz", "xz -dk"),
        Arguments.of("$VISION\n$VERSION:", "Visum", "netconvert"));
  }

  @ParameterizedTest
  @MethodSource("foreignFiles")
  void namesAForeignFormatWithItsCommand(String head, String name, String command)
      throws IOException {
    Path file = Files.writeString(folder.resolve("it's $x.dat"), head, ISO_8859_1);

    assertRefused(() -> demand(file, STAR), name, command, "it'\\''s $x.dat'");
    assertRefused(() -> network(file), name, command);
  }

  @Test
  void saysWhatGeoJsonAndHdf5AreReadFor() throws IOException {
    String line =
        "{'features':[{'properties':{'id':'a','depart':1},'geometry':{'type':'LineString','coordinates':[]}}]}";
    Path hdf5 =
        Files.writeString(folder.resolve("m.dat"), "\u0089HDF\r\n\u001a\n\0\0\0\0", ISO_8859_1);

    assertRefused(() -> demand(file("t.geojson", line.replace('\'', '"')), STAR), "GeoJSON", "CSV");
    assertRefused(() -> demand(hdf5, STAR), "OMX");
  }

  @Test
  void tellsMatsimsFilesFromSumos() throws IOException {
    assertRefused(() -> demand(file("a.xml", "<network/>"), STAR), "MATSim network");
    assertRefused(() -> network(file("b.xml", "<population/>")), "MATSim plans");
  }

  @Test
  void readsBzip2InSeveralStreams() throws IOException {
    String xml = Town.ladder().xml();
    var packed = new ByteArrayOutputStream();
    for (String part : List.of(xml.substring(0, 200), xml.substring(200))) {
      try (var out = new BZip2CompressorOutputStream(packed)) {
        out.write(part.getBytes(UTF_8));
      }
    }
    Path file = Files.write(folder.resolve("town.osm.bz2"), packed.toByteArray());

    assertThat(network(file).edgeCount()).isEqualTo(14);
    Files.write(file, Arrays.copyOf(packed.toByteArray(), packed.size() - 50));
    assertRefused(() -> network(file), "is cut off");
  }

  @Test
  void readsAZipOfOneFileAndNamesOthers() throws IOException {
    assertThat(demand(zip("t.csv", "o,d\n1,2\n", "__MACOSX/._t.csv", "x"), STAR).size())
        .isEqualTo(1);
    assertRefused(() -> demand(zip("a.csv", "", "b.csv", ""), STAR), "several files", "unzip");
    assertRefused(
        () -> demand(zip("a.shp", "", "a.dbf", ""), STAR), "zipped shapefile", "/vsizip/");
    assertRefused(() -> demand(zip("t.csv", "o,d" + "\n".repeat(4_000_000)), STAR), "EXPANSION");
  }

  @Test
  void readsTheSheetOfAWorkbookThatHasTrips() throws IOException {
    List<Trip> trips = demand(workbook(ROWS), STAR).trips();

    assertThat(trips)
        .extracting(Trip::departureSeconds)
        .containsExactly(27_000.0, 43_200.0, 86_401.0);
    assertThat(Star.cells(demand(workbook(ROWS), STAR))).isEqualTo("1>2@7*1 2>3@24*1 ?>?@12*1");
    assertThat(notes())
        .contains("sheet 'Trips' is read and not Notes", "row 6, column destination", "2024-05-14");
  }

  @Test
  void readsAWorkbooksClockTimes() throws IOException {
    String rows =
        HEADER
            + "<row r='4'><c r='A4'><v>1</v></c><c r='B4'><v>2</v></c><c r='D4' s='2'><v>0.25</v></c></row>";

    assertThat(Star.cells(demand(workbook(rows), STAR))).isEqualTo("1>2@6*1");
  }

  @Test
  void refusesAMissingSheetADamagedOneAndABomb() throws IOException {
    var options = options().tableFormat(TableFormat.DETECTED.withSheet("Monday")).build();

    assertRefused(
        () -> DemandFiles.read(List.of(workbook(ROWS)), STAR, options),
        "no sheet 'Monday'",
        "[Notes, Trips]");
    assertRefused(() -> demand(workbook(ROWS + "<row"), STAR), "damaged workbook");
    assertRefused(() -> demand(workbook(ROWS + " ".repeat(4_000_000)), STAR), "EXPANSION");
  }

  private static String text(String address, String value) {
    return "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>".formatted(address, value);
  }

  private Path workbook(String rows) throws IOException {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    return zip(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>"
            .formatted(type, type),
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Notes' sheetId='1' r:id='a'/><sheet name='Trips' sheetId='2' r:id='b'/></sheets></workbook>",
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='20'/></cellXfs></styleSheet>",
        "xl/a.xml",
        "<worksheet><sheetData><row r='1'>"
            + text("A1", "Draft")
            + "</row></sheetData></worksheet>",
        "xl/b.xml",
        "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
  }

  private Path zip(String... namesAndTexts) throws IOException {
    Path file = folder.resolve("packed");
    try (var out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[i]));
        out.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
    return file;
  }
}
