package org.metis.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.generate.DemandGenerator;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.testing.RealData;

/** Races release 1.0.0 on jobs that are all start-up, reading and writing. */
final class Reading {
  private Reading() {}

  static void run() throws Exception {
    Path town = RealData.root().resolve("sample/town.net.xml");
    Path few = town.resolveSibling("town.trips.xml");
    Path many = Processes.scratch("many.trips.xml");
    Path routes = Processes.scratch("out.rou.xml");
    DemandFiles.write(
        DemandGenerator.defaults().generate(NetworkFiles.read(town), 500_000, 1), many);

    race("the sample town", "assign", "-n", town, "-r", few, "-o", routes);
    race("500,000 trips in it", "assign", "--strategy=aon", "-n", town, "-r", many, "-o", routes);
    race("OpenStreetMap", "inspect", "-n", RealData.file("osm/porto-alegre.osm.pbf"));
  }

  private static void race(String job, Object... words) throws Exception {
    var race = new Race(job + ", whole processes");
    for (Path launcher : List.of(Processes.release(), Processes.LAUNCHER)) {
      List<Object> command = new ArrayList<>(List.of(words));
      command.add(0, launcher);
      String name = launcher.equals(Processes.LAUNCHER) ? "this version" : "release";
      race.add(name, () -> Processes.seconds(command));
    }
    race.runQuick();
  }
}
