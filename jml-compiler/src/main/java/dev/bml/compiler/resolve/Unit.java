package dev.bml.compiler.resolve;

import dev.bml.attributes.Span;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.outline.FileOutline;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.symbols.ClassSymbol;
import dev.bml.compiler.symbols.Symbols;
import java.util.Map;
import java.util.Objects;

/**
 * A source file whose classes have been found.
 *
 * @param classes the symbol of each outlined class that has a class file
 * @param isLibrary whether the bundled contracts are being built, which may name any JDK member
 */
public record Unit(
    FileOutline outline,
    Map<ClassOutline, ClassSymbol> classes,
    Symbols symbols,
    boolean isLibrary,
    Log log) {

  public SourceFile file() {
    return outline.file();
  }

  public ClassSymbol symbolOf(ClassOutline type) {
    return Objects.requireNonNull(classes.get(type));
  }

  public Span span(Range range) {
    return file().span(range);
  }

  /** Runs one step, and reports its failure. */
  public void attempt(Range at, Runnable step) {
    log.attempt(file(), at, step);
  }

  public void report(Range at, Message message, Object... arguments) {
    log.report(file(), at, message, arguments);
  }
}
