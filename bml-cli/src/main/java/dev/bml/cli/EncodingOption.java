package dev.bml.cli;

import dev.bml.verifier.report.Sources;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** How source files are read. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the source files. Default: UTF-8.")
  Charset charset = StandardCharsets.UTF_8;

  Sources sources(List<Path> roots) {
    return Sources.of(roots, charset, Path.of(""));
  }
}
