package dev.bml.compiler;

import dev.bml.attributes.Diagnostic;
import java.util.List;

/**
 * The outcome of a run. If there is an error, {@code written} says what became of the classes.
 *
 * @param specifiedClasses how many classes have a specification, those of libraries included
 * @param disabledComments how many comments read as JML but are ignored for a space before the @
 */
public record CompilerResult(
    List<Diagnostic> diagnostics, int specifiedClasses, int disabledComments, Written written) {
  public CompilerResult {
    diagnostics = List.copyOf(diagnostics);
  }

  /** The result of a run that wrote all, or with an error nothing. */
  public CompilerResult(List<Diagnostic> diagnostics, int specifiedClasses, int disabledComments) {
    this(
        diagnostics,
        specifiedClasses,
        disabledComments,
        hasErrors(diagnostics) ? Written.NOTHING : Written.ALL);
  }

  /** Which contracts are now in the class files. */
  public enum Written {
    /** No class file was changed. */
    NOTHING,
    /** Writing stopped at an error. Verification refuses the folder. */
    SOME,
    /** Those of the files without errors; see {@link OnError#EMBED_THE_REST}. */
    ALL_BUT_BROKEN,
    ALL
  }

  public boolean hasErrors() {
    return hasErrors(diagnostics);
  }

  private static boolean hasErrors(List<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR);
  }
}
