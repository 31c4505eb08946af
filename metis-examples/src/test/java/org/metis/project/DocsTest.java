package org.metis.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metis.graph.RoadGraph;
import org.metis.io.NetworkFiles;
import org.metis.testing.RealData;

/** Keeps the manual true: its Java compiles, and its links lead somewhere. */
class DocsTest {
  private static final Path ROOT = RealData.root();
  private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public |final )*(?:class|record) (\\w+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  private static final Pattern SAMPLE = Pattern.compile("(sample/[\\w.-]*\\w)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Stream.concat(Files.list(ROOT), Files.list(ROOT.resolve("docs")))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyJavaBlockCompilesOrQuotesCompiledCode(Path page) throws IOException {
    for (String block : matches(JAVA, page)) {
      if (block.contains("import ")) {
        compile(block);
      } else {
        assertThat(allSources().contains(squeezed(block)))
            .as("a source file has%n%s", block)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(Path page) throws IOException {
    assertThat(matches(LINK, page))
        .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandUsesTheSampleOrSaysWhereItsDataIs(Path page) throws IOException {
    assertThat(matches(SAMPLE, page)).allSatisfy(file -> assertThat(ROOT.resolve(file)).exists());
    if (Files.readString(page).contains("$DATA") && !page.endsWith("data.md")) {
      assertThat(matches(LINK, page))
          .as("links of %s", page)
          .anyMatch(to -> to.endsWith("data.md"));
    }
  }

  @Test
  void theGuidesChangesFitTheSampleTown() throws Exception {
    String name =
        compile(
            matches(JAVA, ROOT.resolve("docs/java.md")).stream()
                .filter(block -> block.contains("class Schemes"))
                .findFirst()
                .orElseThrow());
    RoadGraph today = NetworkFiles.read(ROOT.resolve("sample/town.osm"));

    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Method all = loader.loadClass(name).getDeclaredMethod("all", RoadGraph.class);
      all.setAccessible(true);
      assertThat(((RoadGraph) all.invoke(null, today)).edgeCount())
          .isEqualTo(today.edgeCount() + 1);
    }
  }

  @Test
  void theReadmesProgramRoutesTheSample() throws Exception {
    String name = compile(matches(JAVA, ROOT.resolve("README.md")).get(0));
    Path routes = folder.resolve("routes.rou.xml");
    String[] args = {ROOT + "/sample/town.net.xml", ROOT + "/sample/town.trips.xml", "" + routes};

    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) args);
    }

    assertThat(Files.readAllLines(routes))
        .filteredOn(line -> line.contains("<vehicle "))
        .hasSize(120);
  }

  private String compile(String block) throws IOException {
    Matcher type = TYPE.matcher(block);
    assertThat(type.find()).as("a type in%n%s", block).isTrue();
    Path source = Files.writeString(folder.resolve(type.group(1) + ".java"), block);
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    var errors = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                "" + folder,
                "" + source);
    assertThat(exitCode).as("%s", errors).isZero();
    return type.group(1);
  }

  private static List<String> matches(Pattern pattern, Path page) throws IOException {
    return pattern.matcher(Files.readString(page)).results().map(match -> match.group(1)).toList();
  }

  private static String allSources() throws IOException {
    var all = new StringBuilder();
    try (Stream<Path> files = Files.walk(ROOT)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        all.append(squeezed(Files.readString(file)));
      }
    }
    return all.toString();
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }
}
