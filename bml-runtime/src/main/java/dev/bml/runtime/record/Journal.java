package dev.bml.runtime.record;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the checks of this JVM have seen. A violation stays here when its error is caught. Classes
 * that were instrumented beforehand have no agent to set it up, so they use the system properties
 * {@code bml.records} and {@code bml.failOnExit}.
 */
public final class Journal {
  /** The exit code of a JVM that was told to fail. */
  public static final int FAILED = 1;

  private static final int MAX_VIOLATIONS = 1000;
  private static final int MAX_SHOWN = 10;
  private static final long GRACE_MILLIS = 500;
  private static final Journal INSTANCE = new Journal();

  private final Map<AssertionError, Integer> violations = new LinkedHashMap<>();
  private final Set<String> errors = new LinkedHashSet<>();
  private final Map<String, NotExecuted> notExecuted = new LinkedHashMap<>();
  private final Set<String> exercised = new HashSet<>();
  private @Nullable JournalFile file;
  private boolean failOnExit = Boolean.getBoolean("bml.failOnExit");
  private int numbered;

  private Journal() {
    String folder = System.getProperty("bml.records");
    file = folder == null ? null : new JournalFile(Path.of(folder));
    try {
      Runtime.getRuntime().addShutdownHook(new Closing());
    } catch (IllegalStateException shuttingDown) {
      // Violations are still thrown and written; only the summary is lost.
    }
  }

  public static Journal get() {
    return INSTANCE;
  }

  /** Starts a new file in the folder at once, by which a build can tell that the checks were on. */
  public synchronized void recordIn(Path folder) {
    file = new JournalFile(folder);
    file.start();
  }

  /** Makes the JVM exit with {@link #FAILED} after any violation or error. */
  public synchronized void failOnExit() {
    failOnExit = true;
  }

  public synchronized void add(AssertionError violation) {
    if (violations.size() < MAX_VIOLATIONS) {
      violations.put(violation, ++numbered);
      write(Entry.VIOLATION.name(), Integer.toString(numbered), Origin.messageOf(violation));
    }
  }

  /** Takes back a violation that was meant to happen. */
  public synchronized void withdraw(AssertionError violation) {
    Integer number = violations.remove(violation);
    if (number != null) {
      write(Entry.EXPECTED.name(), number.toString());
    }
  }

  /** Withdraws all violations, and returns them in their order. */
  public synchronized List<AssertionError> withdrawAll() {
    List<AssertionError> all = List.copyOf(violations.keySet());
    all.forEach(this::withdraw);
    return all;
  }

  /** A class cannot be given its checks. */
  public synchronized void error(String message) {
    if (errors.add(message)) {
      System.err.println("bml: error: " + message);
      write(Entry.ERROR.name(), message);
    }
  }

  public synchronized void add(NotExecuted entry) {
    String clause = entry.clause().encode();
    if (notExecuted.putIfAbsent(clause, entry) == null) {
      write(Entry.NOT_EXECUTED.name(), clause, entry.reason());
    }
  }

  /** Returns the clauses that were passed over, and forgets them. */
  public synchronized List<NotExecuted> takeNotExecuted() {
    List<NotExecuted> all = List.copyOf(notExecuted.values());
    notExecuted.clear();
    return all;
  }

  /** A check has evaluated this encoded clause. */
  public synchronized void exercised(String clause) {
    if (file != null && exercised.add(clause)) {
      write(Entry.EXERCISED.name(), clause);
    }
  }

  private void write(String... fields) {
    if (file != null) {
      file.append(fields);
    }
  }

  /** Says whether the JVM has to fail. */
  private synchronized boolean close() {
    boolean lost = file != null && file.hasFailed();
    if (file == null || failOnExit || lost) {
      summarise();
    }
    return (failOnExit || lost) && !(violations.isEmpty() && errors.isEmpty());
  }

  private void summarise() {
    List<String> messages = new ArrayList<>();
    for (AssertionError violation : violations.keySet()) {
      messages.add(Origin.messageOf(violation));
    }
    list(List.copyOf(notExecuted.values()), "clause was not checked", "clauses were not checked");
    list(messages, "contract violation", "contract violations");
    list(List.copyOf(errors), "class could not be checked", "classes could not be checked");
  }

  private static void list(List<?> items, String one, String many) {
    if (items.isEmpty()) {
      return;
    }
    StringBuilder text =
        new StringBuilder("bml: " + items.size() + " " + (items.size() == 1 ? one : many) + ":\n");
    for (Object item : items.subList(0, Math.min(MAX_SHOWN, items.size()))) {
      text.append(item.toString().indent(2));
    }
    text.append(items.size() > MAX_SHOWN ? "  and " + (items.size() - MAX_SHOWN) + " more\n" : "");
    // By now a test runner may have closed what it put in place of System.err.
    new PrintStream(new FileOutputStream(FileDescriptor.err), true, Charset.defaultCharset())
        .print(text);
  }

  private final class Closing extends Thread {
    @Override
    public void run() {
      if (close()) {
        try {
          // Other hooks, such as a coverage tool's, run beside this one.
          Thread.sleep(GRACE_MILLIS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(FAILED);
      }
    }
  }
}
