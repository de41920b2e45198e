package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Types the backslash words, and checks that each stands where it has a meaning. */
final class Intrinsics {
  private final Typer typer;
  private final Conversions conversions;
  private final Locations locations;

  Intrinsics(Typer typer, Conversions conversions, Locations locations) {
    this.typer = typer;
    this.conversions = conversions;
    this.locations = locations;
  }

  Value value(Node.Builtin node, Scope scope) {
    List<Node> arguments = node.arguments();
    return switch (node.intrinsic()) {
      case RESULT -> result(node, scope);
      case EXCEPTION ->
          Optional.ofNullable(scope.thrown()).orElseThrow(() -> misplaced(node, scope));
      case COUNT -> {
        if (scope.loopPoint() < 0) {
          throw new CompileError(node.at(), Message.MISPLACED, "\\count", "outside a loop");
        }
        yield new Value(new Expr.Count(scope.loopPoint()));
      }
      case NOTHING, EVERYTHING -> throw new CompileError(node.at(), Message.LOCATION_AS_VALUE);
      case OLD -> old(node, scope);
      case FRESH -> {
        requireOldState(node, scope);
        yield all(arguments, each -> fresh(each, scope));
      }
      case NEW_ELEMENTS_FRESH -> {
        requireOldState(node, scope);
        Value now = locations.set(arguments.get(0), scope);
        Value before = earlier(arguments.get(0), scope, locations::set);
        yield new Value(
            new Expr.Fresh(
                typer
                    .values()
                    .apply(ValueOperator.DIFFERENCE, List.of(now, before), node.at(), scope)
                    .expr()));
      }
      case NOT_ASSIGNED -> {
        requireOldState(node, scope);
        yield new Value(
            new Expr.Operation(
                ValueOperator.NOT_ASSIGNED,
                List.of(locations.set(arguments, scope).expr()),
                Type.Primitive.BOOLEAN));
      }
      case LOCSET -> locations.set(arguments, scope);
      case SINGLETON -> locations.singleton(arguments.get(0), scope);
      case ALL_FIELDS -> locations.set(new Node.AllFields(arguments.get(0), node.at()), scope);
      case ERASURE ->
          new Value(asType(typer.value(arguments.get(0), scope), arguments.get(0), scope));
      case TYPEOF -> new Value(typeOf(typer.value(arguments.get(0), scope)));
      case ELEMTYPE -> elementType(arguments.get(0), scope);
      case NONNULLELEMENTS -> all(arguments, each -> nonNullElements(each, scope));
      case NOT_MODIFIED -> {
        requireOldState(node, scope);
        yield new Value(
            new Expr.NotModified(
                arguments.stream()
                    .flatMap(each -> locations.resolve(each, scope).stream())
                    .toList()));
      }
      case INVARIANT_FOR ->
          all(arguments, each -> new Expr.InvariantFor(erased(typer.reference(each, scope))));
      case JAVA_MATH -> typer.value(arguments.get(0), scope.with(Arithmetic.WRAPPING));
      case SAFE_MATH -> typer.value(arguments.get(0), scope.with(Arithmetic.CHECKED));
      case BIGINT_MATH -> typer.value(arguments.get(0), scope.with(Arithmetic.UNBOUNDED));
    };
  }

  private static Value result(Node.Builtin node, Scope scope) {
    Value result = scope.result();
    if (result == null || scope.place() != Place.POSTCONDITION) {
      throw misplaced(node, scope);
    } else if (result.erasure() == Type.Primitive.VOID) {
      throw new CompileError(node.at(), Message.NO_RESULT);
    }
    return result;
  }

  private Value old(Node.Builtin node, Scope scope) {
    Node operand = node.arguments().get(0);
    String label =
        node.arguments().size() == 1
            ? "Old"
            : node.arguments().get(1) instanceof Node.Name name ? name.name() : "";
    if (label.equals("LoopInit")) {
      if (scope.place() != Place.LOOP_INVARIANT || scope.isInOld()) {
        throw new CompileError(
            node.at(), Message.MISPLACED, "LoopInit", "outside a loop invariant");
      }
      Value value = typer.value(operand, scope);
      return new Value(new Expr.AtLoopEntry(value.expr()), value.type());
    } else if (!label.equals("Old") && !label.equals("Pre")) {
      Integer id = scope.label(label);
      if (id == null || scope.isInOld()) {
        throw new CompileError(node.arguments().get(1).at(), Message.UNKNOWN_LABEL, label);
      }
      Value value = typer.value(operand, scope);
      return new Value(new Expr.AtLabel(id, label, value.expr()), value.type());
    } else if (scope.place() == Place.ENTRY || scope.isInOld()) {
      return typer.value(operand, scope);
    }
    requireOldState(node, scope);
    return earlier(operand, label.equals("Pre") ? scope.inBlock(-1) : scope, locations::valueOrSet);
  }

  private static void requireOldState(Node.Builtin node, Scope scope) {
    if (!scope.place().hasOldState()) {
      throw misplaced(node, scope);
    }
  }

  private static CompileError misplaced(Node.Builtin node, Scope scope) {
    String word = node.intrinsic().spellings().get(0);
    return new CompileError(
        node.at(), Message.MISPLACED, word, "in " + scope.place().description());
  }

  private static Value all(List<Node> arguments, Function<Node, Expr> each) {
    return new Value(
        arguments.stream()
            .map(each)
            .reduce((a, b) -> Operators.formula(BinaryOperator.AND, a, b))
            .orElseThrow());
  }

  private Expr erased(Value value) {
    return conversions.erased(value, value.erasure());
  }

  private static Expr typeOf(Value value) {
    return value.erasure().isReference()
        ? new Expr.TypeOf(value.expr())
        : new Expr.TypeLiteral(value.erasure());
  }

  private Value elementType(Node node, Scope scope) {
    Value value = typer.value(node, scope);
    Expr type = value.type() instanceof JavaType.Array ? typeOf(value) : asType(value, node, scope);
    return new Value(new Expr.ElementType(type));
  }

  private static Expr asType(Value value, Node node, Scope scope) {
    return Typer.asType(value, node.at(), scope)
        .orElseThrow(
            () -> new CompileError(node.at(), Message.WRONG_TYPE, "\\TYPE", value.type().show()));
  }

  private Expr fresh(Node node, Scope scope) {
    Value value = locations.valueOrSet(node, scope);
    if (!value.erasure().isReference() && !value.type().equals(ValueTypes.LOCATIONS)) {
      throw new CompileError(node.at(), Message.WRONG_TYPE, "a reference", value.type().show());
    }
    return new Expr.Fresh(value.expr());
  }

  /** The operand at the method's entry, or in a block's contract at the block's start. */
  private static Value earlier(Node operand, Scope scope, BiFunction<Node, Scope, Value> typing) {
    Value value = typing.apply(operand, scope.block() < 0 ? scope.underOld() : scope.inBlock(-1));
    return new Value(
        scope.block() < 0
            ? new Expr.Old(value.expr())
            : new Expr.AtLabel(scope.block(), "", value.expr()),
        value.type());
  }

  private Expr nonNullElements(Node node, Scope scope) {
    Value array = typer.array(node, scope);
    boolean holdsReferences = ((JavaType.Array) array.type()).element().erasure().isReference();
    return holdsReferences
        ? new Expr.NonNullElements(array.expr())
        : Operators.formula(BinaryOperator.NOT_EQUAL, array.expr(), new Expr.NullLiteral());
  }
}
