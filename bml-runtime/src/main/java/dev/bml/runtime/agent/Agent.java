package dev.bml.runtime.agent;

import dev.bml.runtime.record.Journal;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** The entry point of the agent's jar. */
public final class Agent {
  private static final int BAD_INPUT = 2;

  private Agent() {}

  public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
    AgentOptions options;
    try {
      options = AgentOptions.parse(arguments == null ? "" : arguments);
    } catch (IllegalArgumentException | IOException e) {
      // An exception out of here would abort the JVM with a native stack trace.
      System.err.println("bml: error: " + e.getMessage());
      Runtime.getRuntime().exit(BAD_INPUT);
      return;
    }
    if (options.records() != null) {
      Journal.get().recordIn(options.records());
    }
    if (options.failOnExit()) {
      Journal.get().failOnExit();
    }
    Placement.add(instrumentation, new Transformer(options));
  }
}
