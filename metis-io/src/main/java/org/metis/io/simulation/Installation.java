package org.metis.io.simulation;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where SUMO's programs and tools are, by the PATH and SUMO_HOME of an environment. */
record Installation(Map<String, String> environment) {
  Path program(String name) throws IOException {
    List<Path> folders = folders("PATH");
    folders("SUMO_HOME").forEach(home -> folders.add(home.resolve("bin")));
    String debianPackage = name.equals("duarouter") ? "sumo" : name;
    return folders.stream()
        .flatMap(folder -> Stream.of(folder.resolve(name), folder.resolve(name + ".exe")))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "%s is neither on the PATH nor under SUMO_HOME; install it (Debian: %s)"
                        .formatted(name, debianPackage)));
  }

  /** Returns the folder whose tools hold this script. */
  Path homeOf(String script) throws IOException {
    List<Path> homes = folders("SUMO_HOME");
    Path prefix = program("sumo").toRealPath().resolveSibling("..").normalize();
    homes.addAll(List.of(prefix, prefix.resolve("share/sumo")));
    return homes.stream()
        .filter(home -> Files.isRegularFile(home.resolve(script)))
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    script + " is not under SUMO_HOME; install SUMO's tools (Debian: sumo-tools)"));
  }

  private List<Path> folders(String variable) {
    List<Path> folders = new ArrayList<>();
    Splitter.on(File.pathSeparator)
        .omitEmptyStrings()
        .split(environment.getOrDefault(variable, ""))
        .forEach(folder -> folders.add(Path.of(folder).toAbsolutePath()));
    return folders;
  }
}
