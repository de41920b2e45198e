package dev.bml.runtime.record;

import java.util.List;

/** Finds the test behind a violation. One that is caught leaves no stack trace to say so. */
final class Origin {
  private static final List<String> RUNNERS =
      List.of(
          "java.",
          "jdk.",
          "sun.",
          "junit.",
          "org.junit.",
          "org.testng.",
          "org.apache.maven.",
          "org.gradle.",
          "worker.org.gradle.");

  private Origin() {}

  /** The violation's message, with the outermost frame that is not the JDK's or a test runner's. */
  static String messageOf(AssertionError violation) {
    StackTraceElement[] stack = violation.getStackTrace();
    for (int i = stack.length - 1; i > 0; i--) {
      String type = stack[i].getClassName();
      if (RUNNERS.stream().noneMatch(type::startsWith)) {
        return violation.getMessage() + "\n  reached from: " + stack[i];
      }
    }
    return String.valueOf(violation.getMessage());
  }
}
