package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Expr.Quantifier;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.Variable;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** Types the expressions that bind variables or choose between values. */
final class Binders {
  private final Typer typer;
  private final Conversions conversions;
  private final Operators operators;

  Binders(Typer typer, Conversions conversions, Operators operators) {
    this.typer = typer;
    this.conversions = conversions;
    this.operators = operators;
  }

  Value value(Node node, Scope scope) {
    if (node instanceof Node.Quantified n) {
      return quantified(n, scope);
    } else if (node instanceof Node.Let n) {
      Value.Binding binding = binding(n.variable(), scope);
      Value body = typer.value(n.body(), scope.bind(binding));
      return new Value(new Expr.Let(binding.variable(), binding.value(), body.expr()), body.type());
    } else if (node instanceof Node.Unbind n) {
      Scope outside = scope;
      for (String name : n.names()) {
        outside = outside.unbind(name);
      }
      return typer.value(n.body(), outside);
    } else if (node instanceof Node.InstanceOf n) {
      return instanceOf(n, scope);
    } else if (node instanceof Node.Conditional n) {
      Value test = typer.condition(n.condition(), scope);
      return choose(
          test.expr(),
          under(test.whenTrue(), n.whenTrue(), scope),
          under(test.whenFalse(), n.whenFalse(), scope),
          n.at(),
          scope);
    } else if (node instanceof Node.Switch n) {
      return switchOn(n, scope);
    } else if (node instanceof Node.Lambda || node instanceof Node.Elements) {
      throw new CompileError(node.at(), Message.NO_TARGET_TYPE);
    }
    throw new CompileError(node.at(), Message.LOCATION_AS_VALUE);
  }

  Value.Binding binding(Node.Declarator declarator, Scope scope) {
    Word name = declarator.name();
    Node given = declarator.value();
    if (given == null) {
      throw new CompileError(name.at(), Message.VALUE_NEEDED, name.text());
    }
    JavaType type;
    Expr value;
    if (declarator.type() instanceof TypeName.Named named && named.isVar()) {
      Value inferred = typer.value(given, scope);
      type = inferred.erasure() == Primitive.NULL ? JavaType.Declared.OBJECT : inferred.type();
      value = conversions.assign(inferred, type, given.at());
    } else {
      type = scope.types().resolve(declarator.type());
      value = typer.assigned(given, type, scope);
    }
    return new Value.Binding(scope.newVariable(name.text(), type), type, value);
  }

  static Scope bind(List<Value.Binding> bindings, Scope scope) {
    Scope inside = scope;
    for (Value.Binding binding : bindings) {
      inside = inside.bind(binding);
    }
    return inside;
  }

  /** The body under a let for each of the variables that it mentions. */
  static Expr let(List<Value.Binding> bindings, Expr body) {
    Expr result = body;
    for (int i = bindings.size() - 1; i >= 0; i--) {
      Value.Binding binding = bindings.get(i);
      if (Exprs.contains(result, new Expr.Bound(binding.variable())::equals)) {
        result = new Expr.Let(binding.variable(), binding.value(), result);
      }
    }
    return result;
  }

  private Value under(List<Value.Binding> bindings, Node node, Scope scope) {
    Value value = typer.locations().valueOrSet(node, bind(bindings, scope));
    return new Value(let(bindings, value.expr()), value.type());
  }

  private Value instanceOf(Node.InstanceOf node, Scope scope) {
    Value operand = typer.reference(node.operand(), scope);
    JavaType type = scope.types().reference(node.type());
    Expr cast = conversions.cast(operand, type, node.at()).expr();
    Word name = node.binding();
    List<Value.Binding> bound =
        name == null
            ? List.of()
            : List.of(new Value.Binding(scope.newVariable(name.text(), type), type, cast));
    return new Value(
        new Expr.InstanceOf(operand.expr(), type.erasure()),
        JavaType.Basic.BOOLEAN,
        bound,
        List.of());
  }

  private Value quantified(Node.Quantified node, Scope scope) {
    Scope inside = scope;
    List<Variable> variables = new ArrayList<>();
    for (Node.Declarator declarator : node.variables()) {
      JavaType type = scope.types().resolve(declarator.type());
      Variable variable = scope.newVariable(declarator.name().text(), type);
      variables.add(variable);
      inside = inside.bind(variable.name(), new Value(new Expr.Bound(variable), type));
    }
    Value range =
        node.range() == null
            ? new Value(Expr.BooleanLiteral.TRUE)
            : typer.condition(node.range(), inside);
    inside = bind(range.whenTrue(), inside);
    Quantifier quantifier = node.quantifier();
    if (quantifier == Quantifier.INFINITE_UNION) {
      Expr set = let(range.whenTrue(), typer.locations().set(node.body(), inside).expr());
      return new Value(new Expr.Quantified(quantifier, variables, range.expr(), set, set.type()));
    } else if (quantifier == Quantifier.SEQ_DEF) {
      return typer
          .values()
          .defined(variables.get(0), range.expr(), typer.value(node.body(), inside), node.at());
    }
    boolean tests =
        Set.of(Quantifier.FORALL, Quantifier.EXISTS, Quantifier.NUM_OF).contains(quantifier);
    Value body =
        tests
            ? typer.condition(node.body(), inside)
            : conversions.unbox(typer.value(node.body(), inside));
    if (!tests && !Conversions.isNumeric(body.erasure())) {
      throw new CompileError(node.body().at(), Message.WRONG_TYPE, "a number", body.type().show());
    }
    // Java's type serves overloads and promotion; BML's says whether the value is bounded.
    Type java =
        switch (quantifier) {
          case NUM_OF -> Primitive.BIGINT;
          case SUM, PRODUCT -> Conversions.promoted(body.erasure(), body.erasure());
          default -> body.erasure();
        };
    boolean accumulates =
        java.isIntegral() && quantifier != Quantifier.MIN && quantifier != Quantifier.MAX;
    Type type = accumulates ? Primitive.BIGINT : body.expr().type();
    Expr expr =
        new Expr.Quantified(
            quantifier, variables, range.expr(), let(range.whenTrue(), body.expr()), type);
    return new Value(expr, JavaType.of(java));
  }

  /** The conditional operator (JLS 15.25). */
  private Value choose(Expr test, Value first, Value second, Range at, Scope scope) {
    boolean alike =
        first.type() instanceof JavaType.Value x
            && second.type() instanceof JavaType.Value y
            && x.kind() == y.kind();
    if (alike || first.erasure() == Primitive.ANY || second.erasure() == Primitive.ANY) {
      JavaType type = alike ? ValueTypes.join(first, second, scope.symbols()) : ValueTypes.ANY;
      return new Value(
          new Expr.Conditional(
              test,
              conversions.assign(first, type, at),
              conversions.assign(second, type, at),
              type.erasure()),
          type);
    }
    Type a = Conversions.unboxed(first.type());
    Type b = Conversions.unboxed(second.type());
    boolean areSameReferences =
        first.erasure().isReference() && first.erasure().equals(second.erasure());
    if (!areSameReferences
        && !a.isReference()
        && (a.equals(b) || (Conversions.isNumeric(a) && Conversions.isNumeric(b)))) {
      Value left = conversions.unbox(first);
      Value right = conversions.unbox(second);
      Type java = commonPrimitive(left, right);
      boolean isUnbounded =
          java.isIntegral()
              && (left.expr().type() == Primitive.BIGINT
                  || right.expr().type() == Primitive.BIGINT);
      Type type = isUnbounded ? Primitive.BIGINT : java;
      Expr expr =
          new Expr.Conditional(
              test, Conversions.fit(left.expr(), type), Conversions.fit(right.expr(), type), type);
      return new Value(expr, JavaType.of(java));
    }
    Value left = conversions.box(first);
    Value right = conversions.box(second);
    if (!left.erasure().isReference() || !right.erasure().isReference()) {
      throw new CompileError(
          at, Message.BAD_OPERANDS, "?:", first.type().show(), second.type().show());
    }
    Type type =
        scope
            .symbols()
            .commonSupertype(JavaType.of(left.expr().type()), JavaType.of(right.expr().type()))
            .erasure();
    return new Value(
        new Expr.Conditional(test, left.expr(), right.expr(), type),
        scope.symbols().commonSupertype(left.type(), right.type()));
  }

  private static Type commonPrimitive(Value left, Value right) {
    Type a = left.erasure();
    Type b = right.erasure();
    if (b == Primitive.INT && Conversions.widens(a, b) && Conversions.isSmallConstant(right, a)) {
      return a;
    } else if (a == Primitive.INT
        && Conversions.widens(b, a)
        && Conversions.isSmallConstant(left, b)) {
      return b;
    }
    return Conversions.widens(b, a) ? a : Conversions.widens(a, b) ? b : Conversions.promoted(a, b);
  }

  private Value switchOn(Node.Switch node, Scope scope) {
    Value selector = typer.value(node.selector(), scope);
    List<Node.Arm> arms = new ArrayList<>(node.arms());
    arms.sort(Comparator.comparing(arm -> arm.labels().isEmpty()));
    Node.Arm last = arms.remove(arms.size() - 1);
    if (!last.labels().isEmpty() && !covers(node, selector, scope)) {
      throw new CompileError(node.at(), Message.MISSING_RETURN);
    }
    Value result = typer.value(last.value(), scope);
    Collections.reverse(arms);
    for (Node.Arm arm : arms) {
      Expr test =
          arm.labels().stream()
              .map(label -> matches(node.selector(), label, scope))
              .reduce((a, b) -> Operators.formula(BinaryOperator.OR, a, b))
              .orElseThrow(() -> new CompileError(node.at(), Message.DUPLICATE, "default"));
      result = choose(test, typer.value(arm.value(), scope), result, node.at(), scope);
    }
    return result;
  }

  private static boolean isEnum(Value selector, Scope scope) {
    return selector.erasure() instanceof Type.ClassType type
        && scope.symbols().require(type.name()).isEnum();
  }

  private static boolean covers(Node.Switch node, Value selector, Scope scope) {
    Set<String> labels = new HashSet<>();
    for (Node.Arm arm : node.arms()) {
      for (Node label : arm.labels()) {
        labels.add(
            label instanceof Node.Select s
                ? s.name().text()
                : label instanceof Node.Name n ? n.name() : "");
      }
    }
    return isEnum(selector, scope)
        && scope
            .symbols()
            .require(((Type.ClassType) selector.erasure()).name())
            .node()
            .fields
            .stream()
            .allMatch(
                field -> (field.access & Opcodes.ACC_ENUM) == 0 || labels.contains(field.name));
  }

  private Expr matches(Node subject, Node label, Scope scope) {
    Value selector = typer.value(subject, scope);
    if (selector.erasure().equals(Type.ClassType.STRING)) {
      Word equals = new Word("equals", label.at());
      return typer
          .value(new Node.Call(subject, List.of(), equals, List.of(label), label.at()), scope)
          .expr();
    }
    Node constant =
        label instanceof Node.Name name && isEnum(selector, scope)
            ? new Node.Select(subject, new Word(name.name(), name.at()), name.at())
            : label;
    Node.Binary test = new Node.Binary(BinaryOperator.EQUAL, subject, constant, label.at());
    return operators.apply(test, selector, typer.value(constant, scope), scope).expr();
  }
}
