package dev.bml.runtime.support;

import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.runtime.record.Journal;
import dev.bml.runtime.record.NotExecuted;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A check that has failed, while its values are gathered. */
public final class Finding {
  /** How the names of all members begin that checks add to a class. */
  public static final String PREFIX = "bml$";

  private final Occasion occasion;
  private final ClauseKey clause;
  private final @Nullable RuntimeException cause;
  private final Map<String, String> values = new LinkedHashMap<>();

  private Finding(Occasion occasion, ClauseKey clause, @Nullable RuntimeException cause) {
    this.occasion = occasion;
    this.clause = clause;
    this.cause = cause;
  }

  /** Null if the outcome of the condition, false or a {@link Failure}, is no violation. */
  public static @Nullable Finding open(Object outcome, String occasion, String clause) {
    if (Guard.current().busy) {
      return null;
    }
    RuntimeException cause = outcome instanceof Failure failure ? failure.cause() : null;
    if (cause instanceof Undecided) {
      Journal.get()
          .add(new NotExecuted(ClauseKey.decode(clause), String.valueOf(cause.getMessage())));
      return null;
    }
    Occasion when = Occasion.decode(occasion);
    return when.afterInitialisation() && isInitialising(when.method())
        ? null
        : new Finding(cause == null ? when : when.undefined(), ClauseKey.decode(clause), cause);
  }

  /**
   * Raises the violation of a check that stands in no clause, unless it is part of another check.
   */
  static void raiseAt(String site, String name, Supplier<String> value) {
    int split = site.indexOf('\n');
    Finding finding = open(false, site.substring(0, split), site.substring(split + 1));
    if (finding != null) {
      Guard guard = Guard.current();
      guard.busy = true;
      try {
        finding.values.put(name, value.get());
      } finally {
        guard.busy = false;
      }
      finding.raise();
    }
  }

  private static boolean isInitialising(String method) {
    String owner = method.substring(0, method.indexOf('#'));
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame ->
                        frame.getMethodName().equals("<clinit>")
                            && frame.getClassName().equals(owner)));
  }

  /** Returns true, so that a conjunction goes on. */
  public static boolean note(Finding finding, String name, @Nullable Object box) {
    if (!(box instanceof Failure)) {
      finding.values.putIfAbsent(name, Shown.of(box));
    }
    return true;
  }

  public void raise() {
    List<StackTraceElement> stack =
        Stream.of(new Throwable().getStackTrace()).dropWhile(Finding::isOurs).toList();
    ContractViolation violation =
        new ContractViolation(
            message(stack),
            occasion.kind(),
            occasion.fault(),
            occasion.method(),
            clause.file(),
            clause.line(),
            clause.text(),
            values);
    violation.setStackTrace(stack.toArray(StackTraceElement[]::new));
    if (cause != null && !(cause instanceof Undefined)) {
      violation.initCause(cause);
    }
    Journal.get().add(violation);
    throw violation;
  }

  /** Keeps the exception that was leaving the method when a check failed. */
  public static Throwable replacing(ContractViolation violation, Throwable thrown) {
    if (violation.getCause() == null) {
      return violation.initCause(thrown);
    }
    violation.addSuppressed(thrown);
    return violation;
  }

  private static boolean isOurs(StackTraceElement frame) {
    return frame.getMethodName().startsWith(PREFIX)
        || frame.getClassName().startsWith(Finding.class.getPackageName());
  }

  private String message(List<StackTraceElement> stack) {
    StringBuilder text =
        new StringBuilder(
            clause.file()
                + ":"
                + clause.line()
                + ": "
                + occasion.message()
                + " ["
                + occasion.kind()
                + "]");
    if (!clause.text().isEmpty()) {
      text.append("\n  clause: ").append(clause.text());
    }
    if (cause != null) {
      text.append("\n  because: ")
          .append(cause instanceof Undefined ? cause.getMessage() : cause.getClass().getName());
    }
    if (!values.isEmpty()) {
      text.append(
          values.entrySet().stream()
              .map(value -> value.getKey() + " = " + value.getValue())
              .collect(Collectors.joining(", ", "\n  values: ", "")));
    }
    text.append("\n  at fault: ");
    return (occasion.fault() == ContractViolation.Fault.METHOD
            ? text.append("the method ").append(occasion.subject())
            : text.append("the caller").append(caller(stack)))
        .toString();
  }

  /** The JDK only passes a call on, and so does a bridge. */
  private static String caller(List<StackTraceElement> stack) {
    return stack.stream()
        .skip(1)
        .dropWhile(frame -> isBridge(frame, stack.get(0)))
        .filter(frame -> !Objects.requireNonNullElse(frame.getModuleName(), "").startsWith("java."))
        .findFirst()
        .map(
            frame ->
                ", "
                    + frame.getClassName()
                    + "."
                    + frame.getMethodName()
                    + "("
                    + frame.getFileName()
                    + ":"
                    + frame.getLineNumber()
                    + ")")
        .orElse("");
  }

  /** A bridge of javac's has the line of its class, and one of ours has none. */
  private static boolean isBridge(StackTraceElement frame, StackTraceElement callee) {
    return frame.getMethodName().equals(callee.getMethodName())
        && (frame.getLineNumber() < 0
            || (frame.getClassName().equals(callee.getClassName())
                && frame.getLineNumber() < callee.getLineNumber()));
  }
}
