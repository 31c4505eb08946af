package org.metis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.metis.io.file.DuarouterOption;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.WholeFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the files of {@code --save-configuration} and {@code --save-template}. */
final class SavedConfiguration {
  private final DuarouterSettings settings;
  private final StringBuilder ownFlags = new StringBuilder();
  private final StringBuilder elements = new StringBuilder();

  private SavedConfiguration(DuarouterSettings settings) {
    this.settings = settings;
  }

  /** Saves what the call asks for, and tells whether it asked for any. */
  static boolean save(CommandSpec command, DuarouterSettings settings) throws IOException {
    String template = settings.text("save-template");
    if (!template.isEmpty()) {
      new SavedConfiguration(settings).saveTemplate(OutputNames.stream(template));
    }
    String configuration = settings.text("save-configuration");
    if (!configuration.isEmpty()) {
      new SavedConfiguration(settings).saveCall(command, OutputNames.stream(configuration));
    }
    return !template.isEmpty() || !configuration.isEmpty();
  }

  private void saveTemplate(Path file) throws IOException {
    for (DuarouterOption option : DuarouterOption.all()) {
      add(option, option.defaultText());
    }
    write(file);
  }

  private void saveCall(CommandSpec command, Path file) throws IOException {
    Path folder =
        WholeFile.isStandardOutput(file) ? Path.of("") : file.toAbsolutePath().resolveSibling("");
    for (OptionSpec flag : command.commandLine().getParseResult().matchedOptionsSet()) {
      String value = SumoSpelling.namesFiles(flag) ? fileList(flag, folder, file) : text(flag);
      List<DuarouterOption> row = DuarouterFlags.rowOf(flag);
      if (row.isEmpty()) {
        // duarouter refuses an unknown option, but passes over an attribute of the root.
        ownFlags.append(
            " metis.%s=\"%s\"".formatted(flag.longestName().substring(2), escaped(value)));
      } else if (!row.get(0).name().matches("save-.*|configuration-file")) {
        add(row.get(0), value);
      }
    }
    write(file);
  }

  private static String text(OptionSpec flag) {
    return SumoSpelling.isSwitch(flag) && flag.originalStringValues().isEmpty()
        ? "true"
        : String.join("\n", flag.originalStringValues());
  }

  /** Spells files as seen from the configuration's folder, with SUMO's escapes. */
  private String fileList(OptionSpec flag, Path folder, Path saved) throws IOException {
    boolean read =
        DuarouterFlags.rowOf(flag).stream()
            .anyMatch(row -> row.type() == DuarouterOption.Type.INPUT);
    if (read && !flag.shortestName().equals("-c")) {
      OutputGuard.check(saved, flag.originalStringValues().stream().map(Path::of).toList());
    }
    return flag.originalStringValues().stream()
        .map(name -> OutputNames.isStream(name) ? name : seenFrom(folder, Path.of(name)))
        .map(name -> name.replace("%", "%25").replace(" ", "%20").replace(",", "%2C"))
        .collect(Collectors.joining(","));
  }

  private String seenFrom(Path folder, Path file) {
    return file.isAbsolute() && !settings.isOn("save-configuration.relative")
        ? file.toString()
        : folder
            .toAbsolutePath()
            .normalize()
            .relativize(file.toAbsolutePath().normalize())
            .toString();
  }

  private void add(DuarouterOption option, String value) {
    if (settings.isOn("save-commented")) {
      elements.append("    <!-- %s -->\n".formatted(option.explanation().replace("--", "")));
    }
    elements.append("    <%s value=\"%s\"/>\n".formatted(option.name(), escaped(value)));
  }

  private static String escaped(String value) {
    return XmlEscapers.xmlAttributeEscaper().escape(value);
  }

  private void write(Path file) throws IOException {
    String text =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<configuration%s>\n%s</configuration>\n"
            .formatted(ownFlags, elements);
    WholeFile.write(file, out -> out.write(text.getBytes(UTF_8)));
  }
}
