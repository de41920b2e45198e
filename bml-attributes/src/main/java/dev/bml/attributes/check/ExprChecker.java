package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.attributes.format.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that each node of an expression is well typed and may stand where it does. */
final class ExprChecker {
  private final Scope scope;
  private final OwnFields fields;
  private final Map<Integer, Variable> outer;
  private final Map<Integer, Variable> bound = new HashMap<>();
  private int depth;

  /** The outer variables are those of {@code old} clauses, by id. */
  ExprChecker(Scope scope, OwnFields fields, Map<Integer, Variable> outer) {
    this.scope = scope;
    this.fields = fields;
    this.outer = outer;
  }

  void expr(Expr expr) {
    if (++depth > Limits.NESTING) {
      throw new IllFormed("the expression has more than " + Limits.NESTING + " levels");
    }
    if (expr instanceof Expr.Quantified e) {
      binding(e.variables(), List.of(e.range(), e.body()));
    } else if (expr instanceof Expr.Let e) {
      expr(e.value());
      binding(List.of(e.variable()), List.of(e.body()));
    } else if (expr instanceof Expr.NotModified e) {
      for (Location location : e.locations()) {
        location(location, true);
      }
    } else {
      for (Expr child : Exprs.children(expr)) {
        expr(child);
      }
    }
    Typing.check(expr);
    variable(expr);
    state(expr);
    depth--;
  }

  /**
   * A loop may name a local that has no value yet, so only a location that is read must be live.
   */
  void location(Location location, boolean isRead) {
    if (location instanceof Location.Local l) {
      require(
          l.variable() instanceof Expr.Local || l.variable() instanceof Expr.Ghost,
          "a location names no local variable");
      if (!isRead && l.variable() instanceof Expr.Local local) {
        point(local.name()).checkSlot(local);
        return;
      }
    }
    Exprs.mapChildren(
        location,
        child -> {
          expr(child);
          return child;
        });
    if (location instanceof Location.Field l) {
      Typing.receiver(l.receiver());
      fields.checkUse(l.receiver(), l.field());
    } else if (location instanceof Location.AllFields l) {
      Typing.receiver(l.receiver());
    } else if (location instanceof Location.Elements l) {
      Types.expectArray(l.array(), "what is indexed");
      Stream.of(l.from(), l.to())
          .filter(Objects::nonNull)
          .forEach(end -> Types.expectIntegral(end, "an index"));
    }
  }

  private void binding(List<Variable> variables, List<Expr> within) {
    Map<Integer, @Nullable Variable> hidden = new HashMap<>();
    for (Variable variable : variables) {
      require(variable.type() != Type.Primitive.VOID, "a variable has type void");
      require(!hidden.containsKey(variable.id()), "a quantifier binds one variable twice");
      hidden.put(variable.id(), bound.put(variable.id(), variable));
    }
    for (Expr expr : within) {
      expr(expr);
    }
    hidden.forEach((id, variable) -> bound.compute(id, (same, inner) -> variable));
  }

  private void variable(Expr expr) {
    if (expr instanceof Expr.This) {
      allow(Scope.Right.THIS, "this stands in a static context");
      Types.expectReference(expr, "this");
    } else if (expr instanceof Expr.Parameter e) {
      List<Type> types = scope.parameters();
      require(
          0 <= e.index() && e.index() < types.size(),
          "there is no parameter " + e.index() + " (" + e.name() + ")");
      Types.expectDeclared(e.type(), types.get(e.index()), "the parameter " + e.name());
    } else if (expr instanceof Expr.Result e) {
      allow(Scope.Right.RESULT, "\\result stands outside an ensures clause");
      Types.expectDeclared(e.type(), scope.result(), "\\result");
    } else if (expr instanceof Expr.Thrown e) {
      allow(Scope.Right.THROWN, "the exception " + e.name() + " stands outside a signals clause");
      Types.expectReference(e, "the exception");
    } else if (expr instanceof Expr.Bound e) {
      Variable binder = bound.getOrDefault(e.variable().id(), outer.get(e.variable().id()));
      require(
          e.variable().equals(binder), "the variable " + e.variable().name() + " is not in scope");
    } else if (expr instanceof Expr.Local e) {
      point(e.name()).checkLive(e);
    } else if (expr instanceof Expr.Ghost e) {
      point(e.variable().name()).checkGhost(e.variable());
    } else if (expr instanceof Expr.Stack e) {
      point("st(" + e.index() + ")").checkStack(e);
    } else if (expr instanceof Expr.StackSize) {
      point("cntr");
    } else if (expr instanceof Expr.Count e) {
      point("\\count").checkLoop(e.point());
    }
  }

  private void state(Expr expr) {
    if (expr instanceof Expr.Field e) {
      fields.checkUse(e.receiver(), e.field());
    } else if (expr instanceof Expr.Old) {
      allow(Scope.Right.OLD, "\\old stands where there is no earlier state");
    } else if (expr instanceof Expr.Fresh) {
      allow(Scope.Right.OLD, "\\fresh stands where there is no earlier state");
    } else if (expr instanceof Expr.NotModified) {
      allow(Scope.Right.OLD, "\\not_modified stands where there is no earlier state");
    } else if (expr instanceof Expr.AtLoopEntry) {
      allow(Scope.Right.AT_LOOP_ENTRY, "a value at loop entry stands outside a loop invariant");
    }
  }

  private void allow(Scope.Right right, String otherwise) {
    require(scope.rights().contains(right), otherwise);
  }

  private PointState point(String what) {
    PointState point = scope.point();
    if (point == null) {
      throw new IllFormed(what + " stands outside a method's code");
    }
    return point;
  }
}
