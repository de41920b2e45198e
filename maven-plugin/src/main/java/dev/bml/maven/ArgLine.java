package dev.bml.maven;

/** The JVM options of Surefire and Failsafe: one text, split at white space outside quotes. */
final class ArgLine {
  private ArgLine() {}

  /** The line with the argument in front, unless it has it already. */
  static String prepend(String argument, String line) {
    String quoted = quoted(argument);
    return line.contains(quoted) ? line : (quoted + " " + line).strip();
  }

  /** There is no escape, so a double quote has to stand between single ones. */
  private static String quoted(String argument) {
    return argument.matches("[^\\s\"']*")
        ? argument
        : '"' + argument.replace("\"", "\"'\"'\"") + '"';
  }
}
