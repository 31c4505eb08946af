package org.metis.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Strategies;
import org.metis.io.file.InputException;
import picocli.CommandLine.Option;

/** Finds the strategies: our own, and those in the user's jars. */
final class PluginOptions {
  private static final String SERVICE_FILE =
      "META-INF/services/" + AssignmentStrategy.class.getName();

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Adds the strategies in a jar. May be repeated.")
  List<Path> jars = new ArrayList<>();

  Strategies strategies() throws IOException {
    if (jars.isEmpty()) {
      return Strategies.load();
    }
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      checkDeclaresStrategies(jars.get(i));
      urls[i] = jars.get(i).toUri().toURL();
    }
    try {
      // Never closed: the strategies load classes through it until the process ends.
      return Strategies.load(new URLClassLoader(urls, getClass().getClassLoader()));
    } catch (ServiceConfigurationError | LinkageError | IllegalStateException e) {
      throw new IOException("a plug-in among " + jars + " cannot be loaded: " + e.getMessage(), e);
    }
  }

  private static void checkDeclaresStrategies(Path jar) throws InputException {
    boolean declares;
    try (var opened = new JarFile(jar.toFile())) {
      declares = opened.getEntry(SERVICE_FILE) != null;
    } catch (IOException e) {
      throw new InputException(jar, Files.exists(jar) ? "is not a jar" : "there is no such file");
    }
    if (!declares) {
      throw new InputException(jar, "has no strategy; name its class in " + SERVICE_FILE);
    }
  }
}
