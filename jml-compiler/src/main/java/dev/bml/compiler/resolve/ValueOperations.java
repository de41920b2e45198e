package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Expr.Quantifier;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.Variable;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.diag.Spelling;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.ValueWord;
import dev.bml.compiler.syntax.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Types the operations on sequences, sets and maps, in OpenJML's notation and in KeY's. */
final class ValueOperations {
  /** The methods that are just one operator, by kind and name. */
  private static final Map<String, ValueOperator> SYNONYMS =
      Map.of(
          "SEQ length",
          ValueOperator.SIZE,
          "SEQ append",
          ValueOperator.ADD,
          "SEQ concat",
          ValueOperator.CONCAT,
          "SEQ sub",
          ValueOperator.SUBSEQUENCE,
          "SEQ reverse",
          ValueOperator.REVERSE,
          "MAP has",
          ValueOperator.CONTAINS,
          "MAP putAll",
          ValueOperator.UNION,
          "MAP containsKey",
          ValueOperator.CONTAINS);

  private final Typer typer;
  private final Conversions conversions;
  private final Locations locations;

  ValueOperations(Typer typer, Conversions conversions, Locations locations) {
    this.typer = typer;
    this.conversions = conversions;
    this.locations = locations;
  }

  /** {@code \seq.<T>empty()} and {@code \seq.of(...)}. */
  Value factory(Node.ValueType owner, Node.Call call, Scope scope) {
    Type.ValueType.Kind kind = owner.type().kind();
    List<TypeName> written = call.types().isEmpty() ? owner.type().arguments() : call.types();
    String name = call.name().text();
    if (!(name.equals("empty") && call.arguments().isEmpty() && ValueOperator.OF.appliesTo(kind))
        && !(name.equals("of") && kind.arity() == 1)) {
      throw new CompileError(call.name().at(), Message.UNKNOWN_METHOD, kind.sourceName(), name, "");
    }
    return made(
        kind,
        written.stream().map(scope.types()::resolve).toList(),
        values(call.arguments(), scope),
        true,
        call.at(),
        scope);
  }

  private Value made(
      Type.ValueType.Kind kind,
      List<JavaType> written,
      List<Value> elements,
      boolean spreads,
      Range at,
      Scope scope) {
    if (spreads
        && kind == Type.ValueType.Kind.SEQ
        && elements.size() == 1
        && elements.get(0).type() instanceof JavaType.Array
        && (written.isEmpty() || !(written.get(0) instanceof JavaType.Array))) {
      return ofArray(elements.get(0), at, scope);
    }
    JavaType.Value type =
        ValueTypes.of(
            kind,
            !written.isEmpty()
                ? written
                : elements.stream()
                    .map(
                        each ->
                            ValueTypes.of(kind, List.of(elementType(each)), at).arguments().get(0))
                    .reduce((a, b) -> ValueTypes.join(a, b, scope.symbols()))
                    .stream()
                    .toList(),
            at);
    List<Expr> operands =
        elements.stream()
            .map(each -> conversions.assign(each, type.arguments().get(0), at))
            .toList();
    return new Value(new Expr.Operation(ValueOperator.OF, operands, type.erasure()), type);
  }

  /** A sum of ints is an int to Java, but need not fit into one. */
  static JavaType elementType(Value element) {
    return element.erasure().isReference() ? element.type() : ValueTypes.stored(element);
  }

  /** An array of boxes gives numbers. */
  private Value ofArray(Value array, Range at, Scope scope) {
    if (!(array.type() instanceof JavaType.Array known)) {
      throw new CompileError(at, Message.WRONG_TYPE, "an array", array.type().show());
    }
    JavaType.Value type = ValueTypes.of(Type.ValueType.Kind.SEQ, List.of(known.element()), at);
    Expr erased = conversions.erased(array, array.erasure());
    if (type.arguments().get(0).erasure().equals(known.element().erasure())) {
      Type.ValueType stored =
          new Type.ValueType(type.kind(), List.of(((Type.ArrayType) erased.type()).element()));
      return new Value(new Expr.Operation(ValueOperator.OF_ARRAY, List.of(erased), stored), type);
    }
    Variable index = scope.newVariable("i", JavaType.Basic.INT);
    Value element =
        new Value(
            new Expr.Element(erased, new Expr.Bound(index), known.element().erasure()),
            known.element());
    return sequence(index, new Expr.Length(erased), element, at);
  }

  /** The values of an element for each index from 0 up to the limit. */
  Value sequence(Variable index, Expr limit, Value element, Range at) {
    Expr zero = new Expr.IntegerLiteral(BigInteger.ZERO, Primitive.INT);
    Expr range =
        Operators.formula(
            BinaryOperator.AND,
            Operators.formula(BinaryOperator.LESS_EQUAL, zero, new Expr.Bound(index)),
            Operators.formula(BinaryOperator.LESS, new Expr.Bound(index), limit));
    return defined(index, range, element, at);
  }

  Value defined(Variable index, Expr range, Value element, Range at) {
    JavaType.Value type = ValueTypes.of(Type.ValueType.Kind.SEQ, List.of(elementType(element)), at);
    return new Value(
        new Expr.Quantified(
            Quantifier.SEQ_DEF,
            List.of(index),
            range,
            conversions.assign(element, type.arguments().get(0), at),
            type.erasure()),
        type);
  }

  Value method(Value receiver, Word name, List<Node> nodes, Range at, Scope scope) {
    JavaType.Value type = (JavaType.Value) receiver.type();
    List<Value> all = new ArrayList<>(List.of(receiver));
    all.addAll(
        type.kind() == Type.ValueType.Kind.LOCSET
            ? nodes.stream().map(node -> locations.set(node, scope)).toList()
            : values(nodes, scope));
    Value zero = number(0);
    String key = type.kind() + " " + name.text();
    if (Set.of("equals", "eq", "ne").contains(name.text()) && nodes.size() == 1) {
      return compared(
          name.text().equals("ne") ? BinaryOperator.NOT_EQUAL : BinaryOperator.EQUAL,
          receiver,
          all.get(1),
          at,
          scope);
    } else if (name.text().equals("isEmpty") && nodes.isEmpty()) {
      return type.kind() == Type.ValueType.Kind.SEQ
          ? new Value(
              Operators.formula(
                  BinaryOperator.EQUAL, size(receiver, at, scope).expr(), zero.expr()))
          : compared(
              BinaryOperator.EQUAL,
              receiver,
              new Value(ValueTypes.empty(receiver.expr().type())),
              at,
              scope);
    } else if (key.equals("SEQ head") && nodes.size() < 2) {
      all.add(1, zero);
      return apply(nodes.isEmpty() ? ValueOperator.GET : ValueOperator.SUBSEQUENCE, all, at, scope);
    } else if (key.equals("SEQ tail") && nodes.size() < 2) {
      return apply(
          ValueOperator.SUBSEQUENCE,
          List.of(receiver, nodes.isEmpty() ? number(1) : all.get(1), size(receiver, at, scope)),
          at,
          scope);
    } else if (key.equals("SEQ append")
        && nodes.size() == 1
        && all.get(1).type() instanceof JavaType.Value other
        && other.kind() == type.kind()
        && !(type.arguments().get(0) instanceof JavaType.Value)) {
      return apply(ValueOperator.CONCAT, all, at, scope);
    }
    List<ValueOperator> known =
        Arrays.stream(ValueOperator.values())
            .filter(each -> each.appliesTo(type.kind()) && !each.isConstructor())
            .toList();
    ValueOperator operator =
        Optional.ofNullable(SYNONYMS.get(key))
            .or(
                () ->
                    known.stream()
                        .filter(each -> each.sourceName().equals(name.text()))
                        .findFirst())
            .orElseThrow(
                () ->
                    new CompileError(
                        name.at(),
                        Message.UNKNOWN_METHOD,
                        type.show(),
                        name.text(),
                        Spelling.hint(
                            name.text(), known.stream().map(ValueOperator::sourceName).toList())));
    return apply(operator, all, at, scope);
  }

  Value size(Value value, Range at, Scope scope) {
    return apply(ValueOperator.SIZE, List.of(value), at, scope);
  }

  /** {@code s[from .. to]}, without the element at {@code to}. */
  Value slice(Value sequence, Node.Slice node, Scope scope) {
    Node from = node.from();
    Node to = node.to();
    return apply(
        ValueOperator.SUBSEQUENCE,
        List.of(
            sequence,
            from == null ? number(0) : typer.value(from, scope),
            to == null ? size(sequence, node.at(), scope) : typer.value(to, scope)),
        node.at(),
        scope);
  }

  Value call(Node.ValueCall node, Scope scope) {
    ValueWord word = node.word();
    ValueOperator operator = word.operator();
    List<Node> nodes = node.arguments();
    String name = word.spellings().get(0);
    if (operator == ValueOperator.OF && (nodes.isEmpty() || !word.isConstant())) {
      return made(word.kind(), List.of(), values(nodes, scope), false, node.at(), scope);
    } else if (operator == ValueOperator.OF_ARRAY && nodes.size() == 1) {
      return ofArray(typer.value(nodes.get(0), scope), node.at(), scope);
    } else if (operator.isConstructor() || nodes.isEmpty()) {
      throw new CompileError(node.at(), Message.ARGUMENT_COUNT, name, nodes.size());
    }
    List<Value> operands =
        word.kind() == Type.ValueType.Kind.LOCSET
            ? nodes.stream().map(each -> locations.anySet(each, scope)).toList()
            : values(nodes, scope);
    if (operands.size() > 2 && operator == ValueOperator.DISJOINT) {
      return pairwise(operands, node.at(), scope);
    } else if (operands.size() > 2
        && Set.of(ValueOperator.UNION, ValueOperator.INTERSECTION, ValueOperator.CONCAT)
            .contains(operator)) {
      return operands.stream()
          .reduce((a, b) -> apply(operator, List.of(a, b), node.at(), scope))
          .orElseThrow();
    }
    return apply(operator, operands, node.at(), scope);
  }

  private Value pairwise(List<Value> sets, Range at, Scope scope) {
    return new Value(
        IntStream.range(0, sets.size())
            .boxed()
            .flatMap(
                i ->
                    sets.stream()
                        .skip(i + 1L)
                        .map(
                            other ->
                                apply(
                                        ValueOperator.DISJOINT,
                                        List.of(sets.get(i), other),
                                        at,
                                        scope)
                                    .expr()))
            .reduce((a, b) -> Operators.formula(BinaryOperator.AND, a, b))
            .orElseThrow());
  }

  Value apply(ValueOperator operator, List<Value> operands, Range at, Scope scope) {
    Value subject = operands.get(0);
    if (subject.erasure() == Primitive.ANY) {
      Type.ValueType.Kind kind =
          Arrays.stream(Type.ValueType.Kind.values())
              .filter(operator::appliesTo)
              .findFirst()
              .orElseThrow();
      subject =
          ValueTypes.fromAny(
              subject.expr(), ValueTypes.of(kind, List.of(), at), Expr.CastKind.IMPLICIT, at);
    }
    if (!(subject.type() instanceof JavaType.Value given) || !operator.appliesTo(given.kind())) {
      throw new CompileError(at, Message.BAD_OPERAND, operator.sourceName(), subject.type().show());
    }
    List<Type> expected = operator.operandTypes(given.erasure());
    if (expected.size() != operands.size()) {
      throw new CompileError(
          at,
          Message.ARGUMENT_COUNT,
          operator.sourceName(),
          operands.size() - (operator.sourceName().startsWith("\\") ? 0 : 1));
    }
    boolean joins =
        operator.isOnTwoValues()
            && operands.get(1).type() instanceof JavaType.Value other
            && other.kind() == given.kind();
    JavaType type =
        joins ? ValueTypes.join(subject, operands.get(1), scope.symbols()) : subject.type();
    Type.ValueType stored = (Type.ValueType) (joins ? type.erasure() : subject.expr().type());
    List<Type> types = operator.operandTypes(stored);
    List<Expr> converted = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      converted.add(
          i == 0 && !joins
              ? subject.expr()
              : conversions.assign(
                  i == 0 ? subject : operands.get(i), JavaType.of(types.get(i)), at));
    }
    Expr result = new Expr.Operation(operator, converted, operator.resultType(stored));
    List<JavaType> arguments = ((JavaType.Value) type).arguments();
    return operator == ValueOperator.GET
        ? new Value(result, arguments.get(arguments.size() - 1))
        : result.type().equals(stored) ? new Value(result, type) : new Value(result);
  }

  /** {@code ==} or {@code !=}, where one side is a value or an element of an untyped one. */
  Value compared(BinaryOperator operator, Value first, Value second, Range at, Scope scope) {
    boolean alike =
        first.type() instanceof JavaType.Value a
            && second.type() instanceof JavaType.Value b
            && a.kind() == b.kind()
            && a.kind() != Type.ValueType.Kind.DATAGROUP;
    if (alike
        ? mixesKinds(first, second, scope)
        : first.erasure() != Primitive.ANY && second.erasure() != Primitive.ANY) {
      throw new CompileError(
          at, Message.BAD_OPERANDS, operator.symbol(), first.type().show(), second.type().show());
    }
    JavaType type =
        alike
            ? ValueTypes.join(first, second, scope.symbols())
            : Stream.of(first, second)
                .filter(each -> each.type() instanceof JavaType.Value)
                .findAny()
                .map(ValueTypes::stored)
                .orElse(ValueTypes.ANY);
    return new Value(
        Operators.formula(
            operator, conversions.assign(first, type, at), conversions.assign(second, type, at)));
  }

  private List<Value> values(List<Node> nodes, Scope scope) {
    return nodes.stream().map(node -> typer.value(node, scope)).toList();
  }

  private static Value number(int value) {
    return new Value(new Expr.IntegerLiteral(BigInteger.valueOf(value), Primitive.INT));
  }

  /** Whether one has numbers where the other has objects, as the boxes in a {@code \seq<T>} are. */
  private static boolean mixesKinds(Value first, Value second, Scope scope) {
    return isUntyped(ValueTypes.join(first, second, scope.symbols()).erasure())
        && !isUntyped(first.expr().type())
        && !isUntyped(second.expr().type());
  }

  private static boolean isUntyped(Type type) {
    return type == Primitive.ANY
        || (type instanceof Type.ValueType value
            && value.arguments().stream().anyMatch(ValueOperations::isUntyped));
  }
}
