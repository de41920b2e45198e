package dev.bml.runtime.instrument;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Span;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.runtime.record.NotExecuted;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which clauses have a check, and why the others have none. */
public final class Listing {
  private final Set<ClauseKey> checked = new LinkedHashSet<>();
  private final Set<ClauseKey> declared = new LinkedHashSet<>();
  private final Map<ClauseKey, NotExecuted> notExecuted = new LinkedHashMap<>();

  public Set<ClauseKey> checked() {
    return Collections.unmodifiableSet(checked);
  }

  public List<NotExecuted> notExecuted() {
    return List.copyOf(notExecuted.values());
  }

  /** Every clause, also those of abstract methods, which only an implementation can check. */
  public Set<ClauseKey> all() {
    Set<ClauseKey> all = new LinkedHashSet<>(checked);
    all.addAll(declared);
    all.addAll(notExecuted.keySet());
    return all;
  }

  /** Such as "12 clauses are checked at run time, and 1 is not." */
  public String summary() {
    return checked.size()
        + (checked.size() == 1 ? " clause is" : " clauses are")
        + " checked at run time, and "
        + notExecuted.size()
        + (notExecuted.size() == 1 ? " is" : " are")
        + " not.";
  }

  /** A warning for each clause that is not executed. */
  public List<Diagnostic> warnings() {
    return notExecuted.values().stream()
        .map(
            each ->
                new Diagnostic(
                    Diagnostic.Severity.WARNING,
                    each.clause().file(),
                    each.clause().line(),
                    each.clause().column(),
                    0,
                    "not executed: " + each.clause().text() + " (" + each.reason() + ")"))
        .toList();
  }

  public void addAll(Listing other) {
    checked.addAll(other.checked);
    declared.addAll(other.declared);
    other.notExecuted.forEach(notExecuted::putIfAbsent);
  }

  void add(ClauseKey clause) {
    checked.add(clause);
  }

  void declare(ClauseKey clause) {
    declared.add(clause);
  }

  void leaveOut(ClauseKey clause, String reason) {
    notExecuted.putIfAbsent(clause, new NotExecuted(clause, reason));
  }

  void leaveOut(Span span, String text, String reason) {
    leaveOut(key(span, text), reason);
  }

  void leaveOut(String keyword, Frame frame) {
    leaveOut(frame.span(), keyword + " " + BmlPrinter.print(frame), "frames are only proved");
  }

  static ClauseKey key(Span span, String text) {
    return new ClauseKey(span.file(), span.line(), span.column(), text);
  }
}
