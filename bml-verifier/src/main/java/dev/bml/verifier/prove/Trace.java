package dev.bml.verifier.prove;

import dev.bml.verifier.il.IlPrinter;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.Queries;
import dev.bml.verifier.vc.Reach;
import java.util.function.Supplier;

/** Prints what each pass makes, if the system property {@code bml.trace} is true. */
final class Trace {
  private static final boolean ON = Boolean.getBoolean("bml.trace");

  private Trace() {}

  static void pass(String name, Supplier<String> output) {
    if (ON) {
      System.err.println("== " + name + "\n" + output.get());
    }
  }

  static String print(Condition condition) {
    StringBuilder out = new StringBuilder();
    for (Reach reach :
        Queries.before(condition.goals().stream().map(Condition.Goal::at).toList())) {
      out.append(reach).append(" after ").append(reach.from()).append('\n');
      reach
          .facts()
          .forEach(fact -> out.append("  ").append(IlPrinter.print(fact.formula())).append('\n'));
    }
    condition
        .goals()
        .forEach(
            goal ->
                out.append("prove at ")
                    .append(goal.at())
                    .append(": ")
                    .append(IlPrinter.print(goal.formula()))
                    .append(" // ")
                    .append(goal.obligation().kind().key())
                    .append('\n'));
    return out.toString();
  }
}
