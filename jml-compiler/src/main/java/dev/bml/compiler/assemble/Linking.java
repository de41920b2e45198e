package dev.bml.compiler.assemble;

import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.link.LinkException;
import dev.bml.compiler.source.Range;
import java.util.function.Supplier;

/** The seam to the linker, whose failures become errors at their place. */
final class Linking {
  private Linking() {}

  static <T> T located(Supplier<T> step) {
    try {
      return step.get();
    } catch (LinkException e) {
      throw error(e.offset(), String.valueOf(e.getMessage()));
    }
  }

  static CompileError error(long offset, String message) {
    return new CompileError(new Range((int) offset, (int) offset + 1), Message.NOT_LINKED, message);
  }
}
