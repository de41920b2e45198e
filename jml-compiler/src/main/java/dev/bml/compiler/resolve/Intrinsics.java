package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Node;
import java.util.List;
import java.util.Optional;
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
        yield all(arguments, each -> new Expr.Fresh(typer.reference(each, scope).expr()));
      }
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
      throw new CompileError(
          node.arguments().get(1).at(), Message.NOT_SUPPORTED, "\\old with a statement's label");
    } else if (scope.place() == Place.ENTRY || scope.isInOld()) {
      return typer.value(operand, scope);
    }
    requireOldState(node, scope);
    Value value = typer.value(operand, scope.underOld());
    return new Value(new Expr.Old(value.expr()), value.type());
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
    Expr type =
        value.type() instanceof JavaType.Array
            ? typeOf(value)
            : Typer.asType(value, node.at(), scope)
                .orElseThrow(
                    () ->
                        new CompileError(
                            node.at(), Message.WRONG_TYPE, "\\TYPE", value.type().show()));
    return new Value(new Expr.ElementType(type));
  }

  private Expr nonNullElements(Node node, Scope scope) {
    Value array = typer.array(node, scope);
    boolean holdsReferences = ((JavaType.Array) array.type()).element().erasure().isReference();
    return holdsReferences
        ? new Expr.NonNullElements(array.expr())
        : Operators.formula(BinaryOperator.NOT_EQUAL, array.expr(), new Expr.NullLiteral());
  }
}
