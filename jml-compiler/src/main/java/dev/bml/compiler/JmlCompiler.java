package dev.bml.compiler;

/** Embeds the JML of source files in their class files. */
public final class JmlCompiler {
  private JmlCompiler() {}

  /** Bad input is reported in the result's diagnostics, and then no file is changed. */
  public static CompilerResult compile(CompilerOptions options) {
    throw new UnsupportedOperationException("the phases are not written yet");
  }
}
