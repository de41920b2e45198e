package dev.bml.verifier.result;

import dev.bml.attributes.Diagnostic;
import java.util.List;

/** The outcome of a run: errors and warnings about the input, and the methods in a fixed order. */
public record Report(List<Diagnostic> diagnostics, List<MethodResult> methods) {
  public Report {
    diagnostics = List.copyOf(diagnostics);
    methods = List.copyOf(methods);
  }
}
