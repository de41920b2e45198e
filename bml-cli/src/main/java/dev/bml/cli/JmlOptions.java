package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.CompilerResult;
import dev.bml.compiler.JmlCompiler;
import dev.bml.verifier.report.Sources;
import java.nio.file.Files;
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

  CompilerResult compile(
      List<Path> sources,
      Path classes,
      List<Path> classPath,
      @Nullable Path jdk,
      @Nullable Path cache) {
    for (Path root : specRoots) {
      if (!Files.isDirectory(root)) {
        throw new BadInputException(root.toString(), "no such folder of .jml files");
      }
    }
    return JmlCompiler.compile(
        CompilerOptions.builder(sources, classes)
            .classPath(classPath)
            .specRoots(specRoots)
            .jdk(jdk)
            .cache(cache)
            .encoding(encoding.charset)
            .acceptSpacedComments(acceptSpacedComments)
            .build());
  }

  Sources sources(List<Path> roots) {
    return encoding.sources(Stream.concat(roots.stream(), specRoots.stream()).toList());
  }
}
