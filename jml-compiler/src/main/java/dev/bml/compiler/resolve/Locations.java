package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.Variable;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.symbols.FieldSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Intrinsic;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves the locations of frames and data groups. */
final class Locations {
  /** What OpenJML's library specifications call the contents of a collection or builder. */
  private static final Set<String> CONTENTS =
      Set.of("values", "content", "theCollection", "theString");

  private final Typer typer;
  private final Conversions conversions;
  private final Names names;

  Locations(Typer typer, Conversions conversions, Names names) {
    this.typer = typer;
    this.conversions = conversions;
    this.names = names;
  }

  /** The {@code \locset} that a node stands for where locations are wanted. */
  Value set(Node node, Scope scope) {
    return set(List.of(node), scope);
  }

  Value set(List<Node> nodes, Scope scope) {
    List<Location> all = nodes.stream().flatMap(node -> resolve(node, scope).stream()).toList();
    if (all.stream().anyMatch(Location.Local.class::isInstance)) {
      throw new CompileError(nodes.get(0).at(), Message.NOT_A_LOCATION);
    }
    return new Value(
        all.size() == 1 && all.get(0) instanceof Location.Members members
            ? members.set()
            : new Expr.Locations(all));
  }

  /** A {@code \set}, or else as {@link #set}. */
  Value anySet(Node node, Scope scope) {
    Value value = valueOrSet(node, scope);
    return value.type() instanceof JavaType.Value known && known.kind() == Type.ValueType.Kind.SET
        ? value
        : set(node, scope);
  }

  /** Any value, or the locations of what can only name some. */
  Value valueOrSet(Node node, Scope scope) {
    boolean names =
        node instanceof Node.AllFields
            || (node instanceof Node.Builtin n
                && (n.intrinsic() == Intrinsic.NOTHING || n.intrinsic() == Intrinsic.EVERYTHING))
            || firstRange(node, scope) != null;
    return names ? set(node, scope) : typer.value(node, scope);
  }

  /** The field itself, even if it holds locations. */
  Value singleton(Node node, Scope scope) {
    return node instanceof Node.Name || node instanceof Node.Select
        ? new Value(
            new Expr.Locations(
                variable(node, scope, false).stream()
                    .filter(Location.Field.class::isInstance)
                    .toList()))
        : set(node, scope);
  }

  static boolean hasRange(Node node) {
    return node instanceof Node.Slice
        || (target(node) != null && hasRange(Objects.requireNonNull(target(node))));
  }

  private static @Nullable Node target(Node node) {
    return node instanceof Node.Select n
        ? n.target()
        : node instanceof Node.Index n
            ? n.array()
            : node instanceof Node.Slice n
                ? n.array()
                : node instanceof Node.AllFields n ? n.target() : null;
  }

  /** The leftmost range of an array, or {@code [*]} of a sequence, in a chain of selectors. */
  private Node.@Nullable Slice firstRange(Node node, Scope scope) {
    Node target = hasRange(node) ? target(node) : null;
    Node.Slice earlier = target == null ? null : firstRange(target, scope);
    return earlier != null
        ? earlier
        : node instanceof Node.Slice slice
                && ((slice.from() == null && slice.to() == null)
                    || !(typer.value(slice.array(), scope).type() instanceof JavaType.Value))
            ? slice
            : null;
  }

  private static Node replaced(Node node, Node old, Node replacement) {
    if (node.equals(old)) {
      return replacement;
    }
    Node target = replaced(Objects.requireNonNull(target(node)), old, replacement);
    return node instanceof Node.Select n
        ? new Node.Select(target, n.name(), n.at())
        : node instanceof Node.Index n
            ? new Node.Index(target, n.index(), n.at())
            : node instanceof Node.Slice n
                ? new Node.Slice(target, n.from(), n.to(), n.at())
                : new Node.AllFields(target, node.at());
  }

  /** {@code a[*].f} is the union of {@code a[i].f} over the elements that are not null. */
  private Location each(Node node, Node.Slice range, Scope scope) {
    Value whole = typer.value(range.array(), scope);
    boolean isSequence =
        whole.type() instanceof JavaType.Value known && known.kind() == Type.ValueType.Kind.SEQ;
    Value array = isSequence ? whole : typer.array(range.array(), scope);
    Variable variable =
        scope.newVariable("i" + (scope.depth() == 0 ? "" : scope.depth()), JavaType.Basic.INT);
    Expr index = new Expr.Bound(variable);
    Value held =
        isSequence
            ? typer
                .values()
                .apply(ValueOperator.GET, List.of(array, new Value(index)), range.at(), scope)
            : new Value(
                new Expr.Element(
                    array.expr(), index, ((Type.ArrayType) array.expr().type()).element()),
                ((JavaType.Array) array.type()).element());
    Expr element = held.expr();
    Expr length =
        isSequence
            ? typer.values().size(array, range.at(), scope).expr()
            : new Expr.Length(array.expr());
    List<Expr> bounds =
        new ArrayList<>(
            List.of(
                Operators.formula(
                    BinaryOperator.LESS_EQUAL,
                    new Expr.IntegerLiteral(BigInteger.ZERO, Type.Primitive.INT),
                    index),
                Operators.formula(BinaryOperator.LESS, index, length)));
    Stream.ofNullable(range.from())
        .forEach(
            from ->
                bounds.add(
                    Operators.formula(
                        BinaryOperator.LESS_EQUAL, typer.integer(from, scope), index)));
    Stream.ofNullable(range.to())
        .forEach(
            to ->
                bounds.add(
                    Operators.formula(BinaryOperator.LESS_EQUAL, index, typer.integer(to, scope))));
    if (element.type().isReference()) {
      bounds.add(Operators.formula(BinaryOperator.NOT_EQUAL, element, new Expr.NullLiteral()));
    }
    String name = "$" + scope.depth();
    Scope inside = scope.bind(name, held);
    Expr set = set(replaced(node, range, new Node.Name(name, range.at())), inside).expr();
    Expr within =
        bounds.stream().reduce((a, b) -> Operators.formula(BinaryOperator.AND, a, b)).orElseThrow();
    return new Location.Members(
        new Expr.Quantified(
            Expr.Quantifier.INFINITE_UNION, List.of(variable), within, set, set.type()));
  }

  List<Location> resolve(Node node, Scope scope) {
    Node.Slice range = firstRange(node, scope);
    if (range != null && !range.equals(node)) {
      return List.of(each(node, range, scope));
    } else if (node instanceof Node.Builtin n && n.intrinsic() == Intrinsic.NOTHING) {
      return List.of();
    } else if (node instanceof Node.Builtin n && n.intrinsic() == Intrinsic.EVERYTHING) {
      return List.of(new Location.Everything());
    } else if (node instanceof Node.Self) {
      return resolve(new Node.AllFields(node, node.at()), scope);
    } else if (node instanceof Node.AllFields n) {
      return List.of(allFields(n, scope));
    } else if (node instanceof Node.Slice n) {
      Expr from = n.from() == null ? null : typer.integer(n.from(), scope);
      Expr to = n.to() == null ? null : typer.integer(n.to(), scope);
      return List.of(new Location.Elements(array(n.array(), scope), from, to));
    } else if (node instanceof Node.Index n
        && !(typer.value(n.array(), scope).type() instanceof JavaType.Value)) {
      Expr index = typer.integer(n.index(), scope);
      return List.of(new Location.Elements(array(n.array(), scope), index, index));
    } else if (node instanceof Node.Name || node instanceof Node.Select) {
      return variable(node, scope, true);
    }
    Value value = typer.value(node, scope);
    if (!value.type().equals(ValueTypes.LOCATIONS)) {
      throw new CompileError(node.at(), Message.NOT_A_LOCATION);
    }
    return value.expr() instanceof Expr.Locations listed
        ? listed.locations()
        : ValueTypes.isEmptyLiteral(value.expr())
            ? List.of()
            : List.of(new Location.Members(value.expr()));
  }

  private Expr array(Node node, Scope scope) {
    return typer.array(node, scope).expr();
  }

  private Location allFields(Node.AllFields node, Scope scope) {
    Names.Meaning meaning = names.qualifier(node.target(), scope);
    if (meaning instanceof Names.OfType of && of.type().erasure() instanceof Type.ClassType type) {
      return new Location.AllStatics(type.name());
    } else if (meaning instanceof Names.OfValue of
        && of.value().erasure().isReference()
        && !(of.value().type() instanceof JavaType.Basic)) {
      Expr object = conversions.erased(of.value(), of.value().erasure());
      return of.value().type() instanceof JavaType.Array
          ? new Location.Elements(object, null, null)
          : new Location.AllFields(object);
    }
    throw new CompileError(node.at(), Message.NOT_A_LOCATION);
  }

  /**
   * With {@code opens}, a variable of type {@code \locset} stands for the locations that it holds.
   */
  private List<Location> variable(Node node, Scope scope, boolean opens) {
    Names.OfValue found = names.variable(withOurNames(node, scope), scope);
    Expr expr = found.value().expr();
    if (opens && expr.type().equals(Type.ValueType.LOCATIONS)) {
      return List.of(new Location.Members(expr));
    } else if (found.field() != null) {
      Expr receiver = expr instanceof Expr.Field field ? field.receiver() : null;
      return List.of(new Location.Field(receiver, found.field().ref()));
    } else if (expr instanceof Expr.Local || expr instanceof Expr.Ghost) {
      return List.of(new Location.Local(expr));
    } else if (expr instanceof Expr.Parameter parameter) {
      // No caller sees a parameter change, so there is nothing to allow or to forbid.
      scope.unit().report(node.at(), Message.PARAMETER_IN_FRAME, parameter.name());
      return List.of();
    }
    throw new CompileError(node.at(), Message.NOT_A_LOCATION);
  }

  private Node withOurNames(Node node, Scope scope) {
    if (!(node instanceof Node.Select select)) {
      return node;
    }

    Word name = select.name();
    if (CONTENTS.contains(name.text())
        && names.qualifier(select.target(), scope) instanceof Names.OfValue of
        && Names.anyField(of.value().type(), name.text(), scope).isEmpty()
        && Names.anyField(of.value().type(), "objectState", scope).isPresent()
        && Stream.of("java/lang/Iterable", "java/util/Map", "java/lang/CharSequence")
            .anyMatch(
                kind -> scope.symbols().isSubtype(of.value().type(), new Type.ClassType(kind)))) {
      return new Node.Select(select.target(), new Word("objectState", name.at()), node.at());
    }
    return node;
  }

  FieldSymbol field(Node node, Scope scope) {
    FieldSymbol field = names.variable(node, scope).field();
    if (field == null) {
      throw new CompileError(node.at(), Message.EXPECTED, "a field", "another expression");
    }
    return field;
  }
}
