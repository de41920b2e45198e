package dev.bml.cli;

import dev.bml.verifier.report.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Source that a command needs only to quote it. */
final class ShownSources {
  @Option(
      names = "--source",
      paramLabel = "DIR",
      description = "A source root to quote in messages. It has no effect on verdicts.")
  List<Path> roots = new ArrayList<>();

  @Mixin EncodingOption encoding = new EncodingOption();

  Sources sources() {
    return encoding.sources(roots);
  }
}
