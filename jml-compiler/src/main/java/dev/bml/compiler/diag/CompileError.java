package dev.bml.compiler.diag;

import dev.bml.compiler.source.Range;

/** Abandons the clause or declaration at hand. Whoever catches it knows the file and goes on. */
public final class CompileError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int start;
  private final int end;

  public CompileError(Range at, Message message, Object... arguments) {
    super(message.format(arguments), null, false, false);
    this.start = at.start();
    this.end = at.end();
  }

  public Range at() {
    return new Range(start, end);
  }
}
