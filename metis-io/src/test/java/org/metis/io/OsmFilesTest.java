package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.StringTable;
import crosby.binary.Osmformat.Way;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.metis.graph.RoadGraph;

/** The encodings of an extract, and what can go wrong with them. */
class OsmFilesTest extends Scratch {
  @Test
  void refusesAnAnswerThatOverpassCutShort() {
    String remark = "<remark> runtime error: Query timed out after 26 seconds. </remark></osm>";

    assertRefused(
        () -> network(file("town.osm", Town.ladder().xml().replace("</osm>", remark))),
        "incomplete",
        "Query timed out");
  }

  @Test
  void namesTheAdditionsThatNeedASumoNetwork() throws IOException {
    Path works =
        file(
            "works.add.xml",
            "<additional><vType id='van'/><tlLogic id='J'/>"
                + "<rerouter id='r'><interval/></rerouter></additional>");
    Path types = file("types.add.xml", "<additional><vType id='bus'/></additional>");

    NetworkFiles.read(
        file("town.osm", Town.ladder().xml()),
        options().additionalFiles(List.of(works, types)).build());

    assertThat(notes())
        .contains("works.add.xml", "not used: rerouter, tlLogic.", "--changes")
        .doesNotContain("types.add.xml");
  }

  @Test
  void readsBzip2() throws IOException {
    Path packed = folder.resolve("town.osm.bz2");
    try (var out = new BZip2CompressorOutputStream(Files.newOutputStream(packed))) {
      out.write(Town.ladder().xml().getBytes(StandardCharsets.UTF_8));
    }

    assertThat(network(packed).edgeCount()).isEqualTo(14);
  }

  @Test
  void skipsABlockOfAnUnknownTypeAndSaysSo() throws IOException {
    var bytes = new ByteArrayOutputStream();
    bytes.write(Pbf.corner());
    Pbf.write(new DataOutputStream(bytes), "ExtraIndex", raw(ByteString.copyFromUtf8("notes")));

    assertThat(pbf(bytes.toByteArray()).edgeCount()).isEqualTo(4);
    assertThat(notes()).containsOnlyOnce("block 3: skipped, as its type 'ExtraIndex'");
  }

  @Test
  void takesPositionsFromTheWays() throws IOException {
    Way.Builder way =
        Way.newBuilder()
            .setId(1)
            .addKeys(1)
            .addVals(2)
            .addAllRefs(List.of(1L, 1L, 1L))
            .addAllLon(List.of(100_000_000L, 10_000L, Integer.MAX_VALUE - 100_010_000L))
            .addAllLat(List.of(500_000_000L, 0L, Integer.MAX_VALUE - 500_000_000L));

    assertThat(pbf(file(List.of(way.build()))).lengthMetres(0)).isBetween(71.0, 72.0);
    assertThat(notes()).contains("the extract lacks: 1");
  }

  /** These four megabytes would become a million objects, each with its lists. */
  @Test
  void refusesABlockWhoseMessagesWouldFillTheMemory() {
    Way empty = Way.newBuilder().setId(1).build();

    assertRefused(
        () -> pbf(file(Collections.nCopies(1_000_000, empty))), "block 2", "VALUE_LENGTH");
  }

  private static byte[] file(List<Way> ways) throws IOException {
    var strings = StringTable.newBuilder();
    Stream.of("", "highway", "primary").map(ByteString::copyFromUtf8).forEach(strings::addS);
    var group = PrimitiveGroup.newBuilder().addAllWays(ways);
    var block = PrimitiveBlock.newBuilder().setStringtable(strings).addPrimitivegroup(group);
    return Pbf.file(raw(block.build().toByteString()));
  }

  private static Blob raw(ByteString bytes) {
    return Blob.newBuilder().setRaw(bytes).build();
  }

  private RoadGraph pbf(byte[] bytes) throws IOException {
    return network(Files.write(folder.resolve("n.osm.pbf"), bytes));
  }
}
