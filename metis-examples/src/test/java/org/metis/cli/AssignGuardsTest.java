package org.metis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.testing.RealData;

/** Files that would exhaust the machine, and a machine that fails while routes are written. */
class AssignGuardsTest extends OverEarlierOutput {
  private static final String LONG_FLOW =
      "<flow id='f' number='300000' end='9000'><route edges='AD DE EF FC CB BA'/></flow>";

  @Test
  void noDtdOrExternalEntityIsLoaded() throws IOException {
    try (var server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String dtd =
          "<!DOCTYPE routes SYSTEM 'http://127.0.0.1:" + server.getLocalPort() + "/a.dtd'>";
      Path trip = town.write("trip.xml", "<trip id='a' depart='0' via='AB'/>");
      String entity = "<!DOCTYPE routes [<!ENTITY e SYSTEM '" + trip.toUri() + "'>]>";

      Run refused = town.assign(town.write("entity.xml", entity + "<routes>&e;</routes>"));
      assertRefused(refused, "declares entities");
      assertThat(town.assign(town.write("dtd.xml", dtd + "<routes/>")).exitCode()).isZero();

      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void anEntityBombIsRefused() throws Exception {
    var entities = new StringBuilder("<!ENTITY e0 'ha'>");
    for (int level = 1; level <= 12; level++) {
      entities.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
    }
    String text = "<!DOCTYPE routes [" + entities + "]><routes><trip id='&e12;'/></routes>";

    assertRefused(inSmallHeap(town.write("bomb.xml", text)), "declares entities");
  }

  @Test
  void aGzipBombIsRefused() throws Exception {
    Path bomb = town.folder().resolve("bomb.xml.gz");
    byte[] member = gzipped(" ".repeat(1 << 22));
    try (OutputStream out = Files.newOutputStream(bomb)) {
      out.write(gzipped("<routes>"));
      for (int i = 0; i < 2500; i++) {
        out.write(member);
      }
    }

    assertRefused(inSmallHeap(bomb), "--limit EXPANSION=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "<routes>|<a>|1000000|--limit DEPTH=",
        "<routes><trip id='|aaaaaaaaaa|4000000|--limit VALUE_LENGTH=",
        "<routes><trip>|<a/>|3000000|--limit VALUE_LENGTH=",
        "<routes>|<include href='big.xml'/>|1|a second time",
        "<routes>|<flow id='f' via='AB' number='1000000000000'/>|1|--limit TRIPS=",
        "<routes>|<flow id='f' via='AB' number='1000000'/>|1000|--limit TRIPS=",
        "<routes>|<route id='r' edges='XY YX' repeat='1e12'/>|1|--limit VALUE_LENGTH="
      })
  void absurdSizesAreRefused(String start, String part, int times, String message)
      throws Exception {
    assertRefused(inSmallHeap(town.write("big.xml", start + part.repeat(times))), message);
  }

  @Test
  void aLimitCanBeChanged() throws IOException {
    Path demand = town.demand("<a>".repeat(70) + "</a>".repeat(70));

    assertRefused(town.assign(demand), "over the limit of 64");
    assertThat(town.assign(demand, "--limit", "depth=80").exitCode()).isZero();
  }

  @Test
  void aFullDiskLeavesTheEarlierOutput() throws Exception {
    List<Object> words =
        new ArrayList<>(List.of(RealData.program("sh"), "-c", "ulimit -f 8; exec \"$@\"", "sh"));
    words.addAll(
        Child.metis("256m", town.arguments(town.demand("<flow id='f' via='AB' number='999'/>"))));

    assertRefused(Child.run(town.folder(), words), "cannot be written");
    assertThat(hasPartialFile()).isFalse();
  }

  @Test
  void routesSentToStandardOutputComeAloneAfterWhatItHolds() throws Exception {
    Path demand = town.demand("<trip id='a' depart='0' via='AB'/>");
    town.assign(demand);
    List<Object> words =
        new ArrayList<>(
            List.of(RealData.program("sh"), "-c", "echo before; \"$@\"; echo after", "sh"));
    words.addAll(
        Child.metis("256m", "assign", "-n", TownFiles.NETWORK, "-r", demand, "-o", "/dev/stdout"));

    Run run = Child.run(town.folder(), words);

    assertThat(run.out()).isEqualTo("before\n" + Files.readString(town.output()) + "after\n");
    assertThat(run.err()).contains("/dev/stdout");
  }

  @Test
  void aKillWhileWritingLeavesTheEarlierOutput() throws Exception {
    Object[] arguments = town.arguments(town.demand(LONG_FLOW), "--strategy", "aon");
    Process process = Child.start(town.folder(), Child.metis("512m", arguments));
    while (process.isAlive() && !hasPartialFile()) {
      Thread.sleep(1);
    }
    process.destroyForcibly().waitFor();

    assertThat(hasPartialFile()).as("killed in the middle of writing").isTrue();
    assertThat(town.output()).hasContent("earlier");
  }

  private boolean hasPartialFile() {
    return Arrays.stream(town.folder().toFile().list()).anyMatch(name -> name.endsWith(".part"));
  }

  private Run inSmallHeap(Path demand) throws Exception {
    return Child.run(town.folder(), Child.metis("256m", town.arguments(demand)));
  }

  private static byte[] gzipped(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
