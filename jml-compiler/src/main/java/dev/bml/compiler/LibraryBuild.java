package dev.bml.compiler;

import dev.bml.attributes.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/** The build step that compiles the bundled JDK contracts. */
public final class LibraryBuild {
  private LibraryBuild() {}

  /** Takes the folder of {@code .jml} files and the classes folder; throws if there is an error. */
  public static void main(String[] arguments) {
    if (arguments.length != 2) {
      throw new IllegalArgumentException("expected a source folder and a classes folder");
    }
    CompilerResult result =
        JmlCompiler.compile(
            CompilerOptions.builder(List.of(Path.of(arguments[0])), Path.of(arguments[1]))
                .library(true)
                .build());
    for (Diagnostic d : result.diagnostics()) {
      System.err.printf("%s:%d:%d: %s%n", d.file(), d.line(), d.column(), d.message());
    }
    if (result.hasErrors()) {
      throw new IllegalStateException("the contracts in " + arguments[0] + " have errors");
    }
  }
}
