package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.Variable;
import dev.bml.attributes.format.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that each node of an expression is well typed and may stand where it does. */
final class ExprChecker implements ExprVisitor<Void> {
  private final ClauseContext context;
  private final OwnFields fields;
  private final Map<Integer, Variable> outer;
  private final Map<Integer, Variable> bound = new HashMap<>();
  private int depth;

  /** The outer variables are those of {@code old} clauses, by id. */
  ExprChecker(ClauseContext context, OwnFields fields, Map<Integer, Variable> outer) {
    this.context = context;
    this.fields = fields;
    this.outer = outer;
  }

  /** The call of a lemma, which may be void. */
  void use(Expr call) {
    require(call instanceof Expr.Call, "what is used is no call");
    Exprs.children(call).forEach(this::expr);
    Typing.checkOperands(call);
  }

  void expr(Expr expr) {
    if (++depth > Limits.NESTING) {
      throw new IllFormed("the expression has more than " + Limits.NESTING + " levels");
    }
    expr.accept(this);
    depth--;
  }

  @Override
  public Void visit(Expr.BooleanLiteral e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.IntegerLiteral e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.FloatLiteral e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.StringLiteral e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.NullLiteral e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.ClassLiteral e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.TypeLiteral e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.NamedConstant e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.This e) {
    operandsAndType(e);
    allow(ClauseContext.Right.THIS, "this stands in a static context");
    Types.expectReference(e, "this");
    return null;
  }

  @Override
  public Void visit(Expr.Parameter e) {
    operandsAndType(e);
    List<Type> types = context.parameters();
    require(
        0 <= e.index() && e.index() < types.size(),
        "there is no parameter " + e.index() + " (" + e.name() + ")");
    Types.expectDeclared(e.type(), types.get(e.index()), "the parameter " + e.name());
    return null;
  }

  @Override
  public Void visit(Expr.Local e) {
    operandsAndType(e);
    point(e.name()).checkLive(e);
    return null;
  }

  @Override
  public Void visit(Expr.Ghost e) {
    operandsAndType(e);
    Map<Integer, Variable> ghosts = context.ghosts();
    require(ghosts != null, e.variable().name() + " stands outside a method's code");
    require(
        Objects.requireNonNull(ghosts)
            .computeIfAbsent(e.variable().id(), id -> e.variable())
            .equals(e.variable()),
        "the ghost variable " + e.variable().name() + " has the id of another");
    return null;
  }

  @Override
  public Void visit(Expr.Bound e) {
    operandsAndType(e);
    Variable binder = bound.getOrDefault(e.variable().id(), outer.get(e.variable().id()));
    require(
        e.variable().equals(binder), "the variable " + e.variable().name() + " is not in scope");
    return null;
  }

  @Override
  public Void visit(Expr.Result e) {
    operandsAndType(e);
    allow(ClauseContext.Right.RESULT, "\\result stands outside an ensures clause");
    Types.expectDeclared(e.type(), context.result(), "\\result");
    return null;
  }

  @Override
  public Void visit(Expr.Thrown e) {
    operandsAndType(e);
    allow(
        ClauseContext.Right.THROWN,
        "the exception " + e.name() + " stands outside a signals clause");
    Types.expectReference(e, "the exception");
    return null;
  }

  @Override
  public Void visit(Expr.Stack e) {
    operandsAndType(e);
    point("st(" + e.index() + ")").checkStack(e);
    return null;
  }

  @Override
  public Void visit(Expr.StackSize e) {
    operandsAndType(e);
    point("cntr");
    return null;
  }

  @Override
  public Void visit(Expr.Count e) {
    operandsAndType(e);
    point("\\count").checkLoop(e.point());
    return null;
  }

  @Override
  public Void visit(Expr.Field e) {
    operandsAndType(e);
    fields.checkUse(e.receiver(), e.field());
    return null;
  }

  @Override
  public Void visit(Expr.Length e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.Element e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.Unary e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.Binary e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.Conditional e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.Cast e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.InstanceOf e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.Concat e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.Call e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.New e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.ArrayLiteral e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.NewArray e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.Old e) {
    operandsAndType(e);
    allow(ClauseContext.Right.OLD, "\\old stands where there is no earlier state");
    return null;
  }

  @Override
  public Void visit(Expr.AtLoopEntry e) {
    operandsAndType(e);
    allow(
        ClauseContext.Right.AT_LOOP_ENTRY, "a value at loop entry stands outside a loop invariant");
    return null;
  }

  @Override
  public Void visit(Expr.Quantified e) {
    binding(e.variables(), List.of(e.range(), e.body()));
    Typing.check(e);
    return null;
  }

  @Override
  public Void visit(Expr.Let e) {
    expr(e.value());
    binding(List.of(e.variable()), List.of(e.body()));
    Typing.check(e);
    return null;
  }

  @Override
  public Void visit(Expr.Fresh e) {
    operandsAndType(e);
    allow(ClauseContext.Right.OLD, "\\fresh stands where there is no earlier state");
    return null;
  }

  @Override
  public Void visit(Expr.TypeOf e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.ElementType e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.NonNullElements e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.NotModified e) {
    for (Location location : e.locations()) {
      location(location, true);
    }
    Typing.check(e);
    allow(ClauseContext.Right.OLD, "\\not_modified stands where there is no earlier state");
    return null;
  }

  @Override
  public Void visit(Expr.InvariantFor e) {
    return operandsAndType(e);
  }

  @Override
  public Void visit(Expr.Operation e) {
    operandsAndType(e);
    if (e.operator() == ValueOperator.NOT_ASSIGNED) {
      allow(ClauseContext.Right.OLD, "\\not_assigned stands where there is no earlier state");
    }
    return null;
  }

  @Override
  public Void visit(Expr.Locations e) {
    for (Location location : e.locations()) {
      require(!(location instanceof Location.Local), "a set of locations has a local variable");
      location(location, true);
    }
    return null;
  }

  @Override
  public Void visit(Expr.AtLabel e) {
    operandsAndType(e);
    point(e.name()).checkLabel(e.label());
    return null;
  }

  @Override
  public Void visit(Expr.Unmodelled e) {
    return operandsAndType(e);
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
    } else if (location instanceof Location.Members l) {
      Types.expect(l.set().type(), Type.ValueType.LOCATIONS, "a set of locations");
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

  /** All there is to check of a node that binds no variable and may stand in any clause. */
  private Void operandsAndType(Expr expr) {
    for (Expr child : Exprs.children(expr)) {
      expr(child);
    }
    Typing.check(expr);
    return null;
  }

  private void allow(ClauseContext.Right right, String otherwise) {
    require(context.rights().contains(right), otherwise);
  }

  private PointState point(String what) {
    PointState point = context.point();
    if (point == null) {
      throw new IllFormed(what + " stands outside a method's code");
    }
    return point;
  }
}
