package dev.bml.verifier.result;

import dev.bml.attributes.Diagnostic;
import java.util.List;

/**
 * The outcome of a run: errors and warnings about the input, and the methods in a fixed order.
 *
 * @param outOfScope the binary names of the input classes that were not verified, as they have no
 *     JML
 */
public record Report(
    List<Diagnostic> diagnostics, List<MethodResult> methods, List<String> outOfScope) {
  public Report {
    diagnostics = List.copyOf(diagnostics);
    methods = List.copyOf(methods);
    outOfScope = List.copyOf(outOfScope);
  }

  /** A report with no class out of scope. */
  public Report(List<Diagnostic> diagnostics, List<MethodResult> methods) {
    this(diagnostics, methods, List.of());
  }

  /** The same report with these diagnostics in place of its own. */
  public Report withDiagnostics(List<Diagnostic> all) {
    return new Report(all, methods, outOfScope);
  }
}
