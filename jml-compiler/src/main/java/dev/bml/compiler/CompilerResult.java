package dev.bml.compiler;

import dev.bml.attributes.Diagnostic;
import java.util.List;

/**
 * The outcome of a run. If there is an error, no file was changed.
 *
 * @param specifiedClasses how many classes have a specification, those of libraries included
 * @param disabledComments how many comments read as JML but are ignored for a space before the @
 */
public record CompilerResult(
    List<Diagnostic> diagnostics, int specifiedClasses, int disabledComments) {
  public CompilerResult {
    diagnostics = List.copyOf(diagnostics);
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR);
  }
}
