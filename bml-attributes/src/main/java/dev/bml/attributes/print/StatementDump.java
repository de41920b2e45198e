package dev.bml.attributes.print;

import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Statement;
import java.util.List;
import java.util.Locale;

/** Prints the statements of code and of model methods. */
final class StatementDump {
  private final Lines lines;

  StatementDump(Lines lines) {
    this.lines = lines;
  }

  void statement(int level, Statement statement) {
    if (statement instanceof Statement.Assign s) {
      lines.clause(level, "set " + BmlPrinter.print(s.target()) + " =", s.value());
    } else if (statement instanceof Statement.Loop loop) {
      lines.add(level, "loop", loop.span());
      lines.clauses(level + 1, "loop_invariant", loop.invariants());
      lines.frame(level + 1, "loop_modifies", loop.frame());
      lines.clauses(level + 1, "decreases", loop.decreases());
    } else if (statement instanceof Statement.Havoc s) {
      lines.frame(level, "havoc", s.frame());
    } else if (statement instanceof Statement.Halt) {
      lines.add(level, "halt;", statement.span());
    } else if (statement instanceof Statement.Label s) {
      lines.add(
          level, s.name().isEmpty() ? "start of block " + s.id() : "label " + s.name(), s.span());
    } else if (statement instanceof Statement.BlockEnd end) {
      lines.add(level, "end of block " + end.label() + (end.isNormal() ? ", normal_behavior" : ""));
      lines.clause(level + 1, "requires", end.applies());
      lines.frame(level + 1, "assignable", end.frame());
      lines.clauses(level + 1, "ensures", end.ensures());
    } else {
      lines.clauses(
          level,
          statement.getClass().getSimpleName().toLowerCase(Locale.ROOT),
          statement.clauses());
    }
  }

  void steps(int level, List<ModelStep> steps) {
    for (ModelStep step : steps) {
      if (step instanceof ModelStep.Do s) {
        statement(level, s.statement());
      } else if (step instanceof ModelStep.If s) {
        lines.add(
            level, "if (" + BmlPrinter.print(s.condition().expr()) + ")", s.condition().span());
        steps(level + 1, s.then());
        if (!s.otherwise().isEmpty()) {
          lines.add(level, "else");
          steps(level + 1, s.otherwise());
        }
      } else if (step instanceof ModelStep.While s) {
        statement(level, s.head());
        lines.add(
            level, "while (" + BmlPrinter.print(s.condition().expr()) + ")", s.condition().span());
        steps(level + 1, s.body());
      } else if (step.clauses().isEmpty()) {
        lines.add(level, "return;");
      } else {
        lines.clauses(level, "return", step.clauses());
      }
    }
  }
}
