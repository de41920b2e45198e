package dev.bml.compiler.diag;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Diagnostic.Severity;
import dev.bml.attributes.Span;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The diagnostics of a run. A clause that is read twice is reported once. */
public final class Log {
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  public void add(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  /** Reports an error of a whole file. */
  public void error(String file, Message message, Object... arguments) {
    add(Diagnostic.error(file, message.format(arguments)));
  }

  /** Reports a warning about a whole file. */
  public void warn(String file, Message message, Object... arguments) {
    add(new Diagnostic(Severity.WARNING, file, 0, 0, 0, message.format(arguments)));
  }

  public void report(SourceFile file, Range at, Message message, Object... arguments) {
    report(file.span(at), message, arguments);
  }

  public void report(Span span, Message message, Object... arguments) {
    add(Diagnostic.at(message.severity(), span, message.format(arguments)));
  }

  public void report(SourceFile file, CompileError error) {
    add(Diagnostic.at(Severity.ERROR, file.span(error.at()), String.valueOf(error.getMessage())));
  }

  /** Runs one step; if it fails, reports why, so that the run goes on to find the other errors. */
  public void attempt(SourceFile file, Range at, Runnable step) {
    try {
      step.run();
    } catch (CompileError e) {
      report(file, e);
    } catch (MissingClass e) {
      report(file, at, Message.MISSING_CLASS, String.valueOf(e.getMessage()));
    } catch (BadInputException e) {
      add(e.diagnostic());
    }
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(d -> d.severity() == Severity.ERROR);
  }

  /** All diagnostics by file and position. */
  public List<Diagnostic> sorted() {
    return diagnostics.stream()
        .sorted(
            Comparator.comparing(Diagnostic::file)
                .thenComparingInt(Diagnostic::line)
                .thenComparingInt(Diagnostic::column))
        .toList();
  }
}
