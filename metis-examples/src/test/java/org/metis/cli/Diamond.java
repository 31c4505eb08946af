package org.metis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * A SUMO network in which A reaches D through B in 200 s or through C in 201 s, and DA leads back.
 */
final class Diamond {
  private Diamond() {}

  static Path write(Path folder) throws IOException {
    var xml = new StringBuilder("<net>\n");
    Map<String, Integer> metres =
        Map.of("AB", 1000, "BD", 1000, "AC", 1000, "CD", 1010, "DA", 5990);
    for (String id : new TreeSet<>(metres.keySet())) {
      xml.append("<edge id='%s' from='%s' to='%s'>".formatted(id, id.charAt(0), id.charAt(1)))
          .append(
              "<lane id='%s_0' index='0' speed='10' length='%s'/></edge>\n"
                  .formatted(id, metres.get(id)));
    }
    xml.append(
        """
        <junction id='A' type='priority' x='0' y='500'/>
        <junction id='B' type='priority' x='500' y='900'/>
        <junction id='C' type='priority' x='500' y='100'/>
        <junction id='D' type='priority' x='1500' y='500'/>
        """);
    for (String turn : List.of("AB BD", "AC CD", "BD DA", "CD DA", "DA AB", "DA AC")) {
      xml.append(
          "<connection from='%s' to='%s' fromLane='0' toLane='0'/>\n"
              .formatted((Object[]) turn.split(" ")));
    }
    return Files.writeString(folder.resolve("diamond.net.xml"), xml.append("</net>\n"));
  }
}
