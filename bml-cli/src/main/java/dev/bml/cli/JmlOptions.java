package dev.bml.cli;

import dev.bml.compiler.CompilerOptions;
import dev.bml.verifier.report.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the JML compiler. */
final class JmlOptions {
  @Mixin EncodingOption encoding = new EncodingOption();

  @Option(
      names = "--specs",
      paramLabel = "DIR",
      description = "A further folder of .jml files, for your classes or a library's.")
  List<Path> specRoots = new ArrayList<>();

  @Option(
      names = "--accept-spaced-comments",
      description = "Read '// @' and '/* @' comments as JML, as formatters leave them.")
  boolean acceptSpacedComments;

  CompilerOptions.Builder options(
      List<Path> sources, Path classes, List<Path> classPath, @Nullable Path jdk) {
    return CompilerOptions.builder(sources, classes)
        .classPath(classPath)
        .jdk(jdk)
        .specRoots(specRoots)
        .encoding(encoding.charset)
        .acceptSpacedComments(acceptSpacedComments);
  }

  Sources sources(List<Path> roots) {
    return encoding.sources(Stream.concat(roots.stream(), specRoots.stream()).toList());
  }
}
