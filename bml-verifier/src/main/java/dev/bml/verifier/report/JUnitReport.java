package dev.bml.verifier.report;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The report as JUnit XML, which CI servers display: a test for each method. It has a failure or
 * error exactly when the gate is closed.
 */
public final class JUnitReport {
  private final Outcome outcome;
  private final Messages messages;
  private final StringBuilder cases = new StringBuilder();
  private final Map<String, Integer> tally = new HashMap<>();
  private int tests;
  private long millis;

  private JUnitReport(Outcome outcome, Sources sources) {
    this.outcome = outcome;
    this.messages = new Messages(sources, false);
  }

  public static String render(Outcome outcome, Sources sources) {
    return new JUnitReport(outcome, sources).suite();
  }

  private String suite() {
    for (Diagnostic diagnostic : outcome.report().diagnostics()) {
      if (Outcome.isError(diagnostic)) {
        open("bml.input", diagnostic.file() + ":" + diagnostic.line(), 0);
        close("error", diagnostic.message(), messages.of(diagnostic));
      }
    }
    outcome.report().methods().forEach(this::method);
    for (String note : outcome.notes()) {
      open("bml", "out of scope", 0);
      close("skipped", note, outcome.report().outOfScope());
    }
    if (!outcome.refusals().isEmpty() && count("failure") + count("error") == 0) {
      open("bml", "gate", 0);
      close("failure", String.join(" ", outcome.refusals()), List.of());
    }
    return String.format(
        Locale.ROOT,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuite name="bml" tests="%d" failures="%d" errors="%d" skipped="%d" time="%.3f">
        %s</testsuite>
        """,
        tests,
        count("failure"),
        count("error"),
        count("skipped"),
        millis / 1000.0,
        cases);
  }

  private int count(String element) {
    return tally.getOrDefault(element, 0);
  }

  private void method(MethodResult method) {
    open(method.className(), Words.signature(method), method.millis());
    List<Finding> findings = outcome.findings(method);
    List<String> details = new ArrayList<>();
    findings.forEach(finding -> details.addAll(messages.of(finding, outcome.blocks(finding))));
    Optional<Finding> blocking = findings.stream().filter(outcome::blocks).findFirst();
    if (blocking.isPresent()) {
      close("failure", Words.message(blocking.get().problem()), details);
    } else if (!findings.isEmpty()) {
      close("skipped", method.verdict().key() + ", but let through", details);
    } else if (method.verdict() == Verdict.SKIPPED) {
      close("skipped", "skipped", details);
    } else {
      cases.append("/>\n");
    }
  }

  private void open(String className, String name, long time) {
    tests++;
    millis += time;
    cases.append(
        String.format(
            Locale.ROOT,
            "  <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\"",
            Words.markup(className),
            Words.markup(name),
            time / 1000.0));
  }

  private void close(String element, String message, List<String> details) {
    tally.merge(element, 1, Integer::sum);
    cases.append(">\n    <").append(element);
    cases
        .append(" message=\"")
        .append(Words.markup(message.lines().findFirst().orElse("")))
        .append("\">");
    details.forEach(line -> cases.append(Words.markup(line)).append('\n'));
    cases.append("</").append(element).append(">\n  </testcase>\n");
  }
}
