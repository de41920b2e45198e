package dev.bml.cli;

import picocli.CommandLine.Option;

/** The choice of report, for every command that prints one. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "text|json|sarif",
      description = "The report on standard output. Default: text.")
  Format value = Format.TEXT;
}
