package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Span;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import java.util.Map;
import java.util.Objects;

/** Checks a statement at a point of the code, or in the body of a model method. */
final class StatementChecker {
  private final Findings findings;
  private final ClauseContext context;

  StatementChecker(Findings findings, ClauseContext context) {
    this.findings = findings;
    this.context = context;
  }

  void check(Statement statement) {
    if (statement instanceof Statement.Assign s) {
      findings.attempt(
          s.span(),
          () -> {
            exprs().expr(s.target());
            require(isGhost(s.target()), "the target of set is not a ghost variable");
          });
      findings.clause(s.value(), s.target().type(), context);
    } else if (statement instanceof Statement.Loop loop) {
      findings.clauses(
          loop.invariants(),
          Type.Primitive.BOOLEAN,
          context.point() == null ? context : context.with(ClauseContext.Right.AT_LOOP_ENTRY),
          Map.of());
      findings.frame(loop.frame(), context, Map.of());
      findings.clauses(loop.decreases(), Type.Primitive.BIGINT, context, Map.of());
    } else if (statement instanceof Statement.Use s) {
      findings.attempt(s.span(), () -> exprs().use(s.call().expr()));
    } else if (statement instanceof Statement.Show s) {
      s.clauses().forEach(shown -> findings.clause(shown, shown.expr().type(), context));
    } else if (statement instanceof Statement.Havoc s) {
      findings.frame(s.frame(), context, Map.of());
    } else {
      findings.clauses(statement.clauses(), Type.Primitive.BOOLEAN, context, Map.of());
    }
    if (statement instanceof Statement.BlockEnd end) {
      findings.attempt(
          end.span(), () -> Objects.requireNonNull(context.point()).checkLabel(end.label()));
      findings.frame(end.frame(), context, Map.of());
    }
  }

  /** The step itself, without those in it. */
  void check(ModelStep step, Span method) {
    if (step instanceof ModelStep.Do s) {
      Statement inner = s.statement();
      boolean fits =
          inner instanceof Statement.Assign set
              ? set.target() instanceof Expr.Ghost
              : !inner.clauses().isEmpty()
                  && !(inner instanceof Statement.Loop || inner instanceof Statement.BlockEnd);
      if (findings.attempt(
          inner.span(), () -> require(fits, "a model method cannot have this statement"))) {
        check(inner);
      }
    } else if (step instanceof ModelStep.Return s) {
      findings.attempt(
          method,
          () ->
              require(
                  (s.value() == null) == (context.result() == Type.Primitive.VOID),
                  "a return statement does not match the method's result"));
      findings.clauses(s.clauses(), context.result(), context, Map.of());
    } else {
      findings.clause(step.clauses().get(0), Type.Primitive.BOOLEAN, context);
    }
    if (step instanceof ModelStep.While loop) {
      check(loop.head());
    }
  }

  private ExprChecker exprs() {
    return new ExprChecker(context, findings.fields(), Map.of());
  }

  private boolean isGhost(Expr target) {
    if (target instanceof Expr.Element element) {
      return isGhost(element.array());
    }
    return target instanceof Expr.Ghost
        || (target instanceof Expr.Field f
            && findings.fields().mayBe(FieldSpec.Kind.GHOST, f.field()));
  }
}
