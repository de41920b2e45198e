package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Span;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** Checks the points of one method: their edges, then their statements. */
final class CodeChecker {
  private final Findings findings;
  private final CodeSpec spec;
  private final Set<Edge> taken = new HashSet<>();

  CodeChecker(Findings findings, CodeSpec spec) {
    this.findings = findings;
    this.spec = spec;
  }

  void check(
      String owner,
      @Nullable MethodNode method,
      ClauseContext context,
      BoundedInterpreter interpreter) {
    Instructions code = method == null ? null : new Instructions(method);
    int[] targets = code == null ? new int[0] : code.targets(spec);
    for (int i = 0; i < spec.points().size(); i++) {
      int index = i;
      if (!findings.attempt(
          span(spec.points().get(i).statement()), () -> edges(index, code, targets))) {
        return;
      }
    }
    PointFrames frames =
        method == null || code == null
            ? null
            : new PointFrames(owner, method, code, spec, interpreter);
    Map<Integer, Variable> ghosts = new HashMap<>();
    for (int i = 0; i < spec.points().size(); i++) {
      statement(
          spec.points().get(i).statement(), context.at(new PointState(spec, i, frames, ghosts)));
    }
  }

  private void edges(int index, @Nullable Instructions code, int[] targets) {
    List<Edge> edges = spec.points().get(index).edges();
    require(!edges.isEmpty(), "no edge leads to the statement");
    for (Edge edge : edges) {
      require(taken.add(edge), "the edge " + edge + " is taken twice");
      if (edge instanceof Edge.After after) {
        require(
            0 <= after.point() && after.point() < index,
            "the edge " + edge + " does not leave an earlier point");
      }
      if (code != null) {
        int target = code.target(edge, targets);
        require(target >= 0, "the code has no edge " + edge);
        require(
            target == targets[index], "the edges of the statement lead to different instructions");
      }
    }
  }

  private void statement(Statement statement, ClauseContext context) {
    if (statement instanceof Statement.Assert s) {
      findings.clause(s.clause(), Type.Primitive.BOOLEAN, context);
    } else if (statement instanceof Statement.Assume s) {
      findings.clause(s.clause(), Type.Primitive.BOOLEAN, context);
    } else if (statement instanceof Statement.Assign s) {
      findings.attempt(
          s.value().span(),
          () -> {
            new ExprChecker(context, findings.fields(), Map.of()).expr(s.target());
            require(isGhost(s.target()), "the target of set is not a ghost variable");
          });
      findings.clause(s.value(), s.target().type(), context);
    } else {
      Statement.Loop loop = (Statement.Loop) statement;
      findings.clauses(
          loop.invariants(),
          Type.Primitive.BOOLEAN,
          context.with(ClauseContext.Right.AT_LOOP_ENTRY),
          Map.of());
      findings.frame(loop.frame(), context, Map.of());
      findings.clauses(loop.decreases(), Type.Primitive.BIGINT, context, Map.of());
    }
  }

  private boolean isGhost(Expr target) {
    if (target instanceof Expr.Element element) {
      return isGhost(element.array());
    }
    return target instanceof Expr.Ghost
        || (target instanceof Expr.Field f
            && findings.fields().mayBe(FieldSpec.Kind.GHOST, f.field()));
  }

  private static Span span(Statement statement) {
    if (statement instanceof Statement.Assert s) {
      return s.clause().span();
    } else if (statement instanceof Statement.Assume s) {
      return s.clause().span();
    }
    return statement instanceof Statement.Assign s
        ? s.value().span()
        : ((Statement.Loop) statement).span();
  }
}
