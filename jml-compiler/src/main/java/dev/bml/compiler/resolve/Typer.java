package dev.bml.compiler.resolve;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Location;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Span;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.format.Limits;
import dev.bml.compiler.desugar.StreamMatches;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.FieldSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Node;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Resolves the expression or the locations of one clause. The helpers hold the rules. */
public final class Typer {
  /** Desugaring shares subtrees, so a short text can stand for a huge expression. */
  private static final int MAX_NODES = 20_000;

  private static final int MAX_DEPTH = 400;

  private final Conversions conversions;
  private final Names names;
  private final Calls calls;
  private final Operators operators;
  private final Binders binders;
  private final Intrinsics intrinsics;
  private final Locations locations;
  private final ValueOperations values;
  private final IdentityHashMap<Expr, Range> written = new IdentityHashMap<>();
  private int nodes;
  private int depth;

  private Typer(Scope scope) {
    conversions = new Conversions(scope.symbols());
    names = new Names(this, conversions);
    calls = new Calls(this, conversions, names);
    operators = new Operators(this, conversions);
    binders = new Binders(this, conversions, operators);
    locations = new Locations(this, conversions, names);
    values = new ValueOperations(this, conversions, locations);
    intrinsics = new Intrinsics(this, conversions, locations);
  }

  ValueOperations values() {
    return values;
  }

  Locations locations() {
    return locations;
  }

  /** A clause whose expression is converted to the type as in an assignment. */
  public static Clause clause(Node node, JavaType type, Scope scope) {
    Typer typer = new Typer(scope);
    return typer.toClause(typer.assigned(node, type, scope), node, scope);
  }

  /** The value of a set statement. A compound one narrows it, provided that it fits. */
  public static Clause assignment(Node node, JavaType type, boolean isCompound, Scope scope) {
    if (!isCompound) {
      return clause(node, type, scope);
    }
    Typer typer = new Typer(scope);
    Value value = typer.value(node, scope);
    if (value.erasure().isIntegral() && type.erasure().isIntegral()) {
      value = new Value(value.expr(), type);
    }
    return typer.toClause(typer.conversions.assign(value, type, node.at()), node, scope);
  }

  public static Clause predicate(Node node, Scope scope) {
    return clause(node, JavaType.Basic.BOOLEAN, scope);
  }

  /** A clause of any integer type. */
  public static Clause measure(Node node, Scope scope) {
    Typer typer = new Typer(scope);
    return typer.toClause(typer.integer(node, scope), node, scope);
  }

  /** A clause of any type. */
  public static Clause any(Node node, Scope scope) {
    Typer typer = new Typer(scope);
    return typer.toClause(typer.value(node, scope).expr(), node, scope);
  }

  /** The call of a model method, which may be void. */
  public static Clause lemma(Node node, Scope scope) {
    Typer typer = new Typer(scope);
    Expr call = node instanceof Node.Call n ? typer.calls.method(n, scope, true).expr() : null;
    if (!(call instanceof Expr.Call)) {
      throw new CompileError(node.at(), Message.NOT_A_LEMMA);
    }
    return typer.toClause(call, node, scope);
  }

  public static Value valueOf(Node node, Scope scope) {
    return new Typer(scope).value(node, scope);
  }

  /** The variable of a declaration, with its value. */
  public static Value.Binding binding(Node.Declarator declarator, Scope scope) {
    return new Typer(scope).binders.binding(declarator, scope);
  }

  public static List<Location> locationsOf(Node node, Scope scope) {
    return new Typer(scope).locations.resolve(node, scope);
  }

  /** The field that a data group, a represents clause or a set statement names. */
  public static FieldSymbol fieldOf(Node node, Scope scope) {
    return new Typer(scope).locations.field(node, scope);
  }

  private Clause toClause(Expr expr, Node node, Scope scope) {
    if (height(expr) > Limits.NESTING) {
      throw new CompileError(node.at(), Message.TOO_DEEP, MAX_DEPTH);
    }
    List<Span> conjuncts =
        expr.conjuncts().stream()
            .map(part -> scope.unit().span(written.getOrDefault(part, node.at())))
            .toList();
    return new Clause(
        expr, scope.unit().span(node.at()), conjuncts.size() > 1 ? conjuncts : List.of());
  }

  /** Conversions add levels that the text does not show. */
  private static int height(Expr expr) {
    int below = 0;
    for (Expr child : Exprs.children(expr)) {
      below = Math.max(below, height(child));
    }
    return below + 1;
  }

  Value value(Node node, Scope scope) {
    if (++nodes > MAX_NODES) {
      throw new CompileError(node.at(), Message.TOO_LARGE, "expression", MAX_NODES, "parts");
    }
    if (++depth > MAX_DEPTH) {
      throw new CompileError(node.at(), Message.TOO_DEEP, MAX_DEPTH);
    }
    Value value = dispatch(node, scope);
    depth--;
    written.put(value.expr(), node.at());
    return value;
  }

  private Value dispatch(Node node, Scope scope) {
    if (node instanceof Node.Literal n) {
      return new Value(n.value());
    } else if (node instanceof Node.Name || node instanceof Node.Select) {
      return names.value(node, scope);
    } else if (node instanceof Node.Self n) {
      return names.self(n, scope);
    } else if (node instanceof Node.Index n) {
      Value indexed = value(n.array(), scope);
      if (indexed.type() instanceof JavaType.Value || indexed.erasure() == Primitive.ANY) {
        return values.apply(
            ValueOperator.GET, List.of(indexed, value(n.index(), scope)), n.at(), scope);
      }
      Value array = array(indexed, n.array().at());
      JavaType element = ((JavaType.Array) array.type()).element();
      Type erased = ((Type.ArrayType) array.expr().type()).element();
      return new Value(new Expr.Element(array.expr(), integer(n.index(), scope), erased), element);
    } else if (node instanceof Node.Slice n && !Locations.hasRange(n.array())) {
      Value sliced = value(n.array(), scope);
      if (sliced.type() instanceof JavaType.Value) {
        return values.slice(sliced, n, scope);
      }
    } else if (node instanceof Node.ValueCall n) {
      return values.call(n, scope);
    } else if (node instanceof Node.Call n && n.target() instanceof Node.ValueType owner) {
      return values.factory(owner, n, scope);
    } else if (node instanceof Node.Call n) {
      Node quantified = StreamMatches.rewrite(n, calls.types(scope));
      return quantified != null ? value(quantified, scope) : calls.method(n, scope, false);
    } else if (node instanceof Node.New n) {
      return calls.constructor(n, scope);
    } else if (node instanceof Node.NewArray n) {
      JavaType type = scope.types().resolve(n.type());
      List<Expr> lengths =
          n.lengths().stream().map(l -> assigned(l, JavaType.Basic.INT, scope)).toList();
      return new Value(new Expr.NewArray(lengths, (Type.ArrayType) type.erasure()), type);
    } else if (node instanceof Node.Unary n) {
      return operators.unary(n, scope);
    } else if (node instanceof Node.Binary n) {
      return operators.binary(n, scope);
    } else if (node instanceof Node.Cast n) {
      JavaType type = scope.types().resolve(n.type());
      return n.operand() instanceof Node.Lambda
          ? new Value(assigned(n.operand(), type, scope), type)
          : conversions.cast(value(n.operand(), scope), type, n.at());
    } else if (node instanceof Node.Assigned n) {
      JavaType type = scope.types().resolve(n.type());
      return new Value(assigned(n.operand(), type, scope), type);
    } else if (node instanceof Node.ClassLiteral n) {
      JavaType type = scope.types().resolveOrVoid(n.type());
      JavaType literal = new JavaType.Declared("java/lang/Class", List.of(Conversions.boxed(type)));
      return new Value(new Expr.ClassLiteral(type.erasure()), literal);
    } else if (node instanceof Node.TypeLiteral n) {
      return new Value(new Expr.TypeLiteral(scope.types().resolve(n.type()).erasure()));
    } else if (node instanceof Node.Builtin n) {
      return intrinsics.value(n, scope);
    } else if (node instanceof Node.Informal n) {
      scope.unit().report(n.at(), Message.INFORMAL);
      return new Value(new Expr.BooleanLiteral(true));
    }
    return binders.value(node, scope);
  }

  /** An expression where a value of the type is wanted. */
  Expr assigned(Node node, JavaType type, Scope scope) {
    if (node instanceof Node.Lambda && type.erasure() instanceof Type.ClassType) {
      return unmodelled(node.at(), type.erasure(), "a lambda or method reference", scope);
    } else if (node instanceof Node.Elements n && type instanceof JavaType.Array array) {
      List<Expr> elements =
          n.elements().stream().map(element -> assigned(element, array.element(), scope)).toList();
      return new Expr.ArrayLiteral(elements, array.erasure());
    } else if (type.equals(ValueTypes.LOCATIONS)) {
      return locations.set(node, scope).expr();
    }
    return conversions.assign(value(node, scope), type, node.at());
  }

  static Expr unmodelled(Range at, Type type, String what, Scope scope) {
    scope.unit().report(at, Message.UNMODELLED, what);
    String text = scope.unit().file().content().substring(at.start(), at.end());
    return new Expr.Unmodelled(text.replaceAll("\\s*\\R\\s*(//)?@*\\s*", " "), type);
  }

  /** A boolean, which keeps its pattern variables. */
  Value condition(Node node, Scope scope) {
    Value value = value(node, scope);
    Expr expr = conversions.assign(value, JavaType.Basic.BOOLEAN, node.at());
    return new Value(expr, JavaType.Basic.BOOLEAN, value.whenTrue(), value.whenFalse());
  }

  Expr integer(Node node, Scope scope) {
    Value value = conversions.unbox(value(node, scope));
    if (!value.erasure().isIntegral()) {
      throw new CompileError(node.at(), Message.WRONG_TYPE, "an integer", value.type().show());
    }
    return value.expr();
  }

  Value reference(Node node, Scope scope) {
    Value value = value(node, scope);
    if (value.erasure() == Type.Primitive.ANY) {
      return ValueTypes.fromAny(
          value.expr(), JavaType.Declared.OBJECT, Expr.CastKind.EXPLICIT, node.at());
    } else if (!value.erasure().isReference()) {
      throw new CompileError(node.at(), Message.WRONG_TYPE, "a reference", value.type().show());
    }
    return value;
  }

  /** A value that both Java and BML know to be an array. */
  Value array(Node node, Scope scope) {
    return array(value(node, scope), node.at());
  }

  private Value array(Value value, Range at) {
    if (!(value.type() instanceof JavaType.Array)) {
      throw new CompileError(at, Message.WRONG_TYPE, "an array", value.type().show());
    }
    boolean isKnown = value.expr().type() instanceof Type.ArrayType;
    return isKnown ? value : new Value(conversions.erased(value, value.erasure()), value.type());
  }

  /** A {@code \TYPE}, or a Class that stands for one. */
  static Optional<Expr> asType(Value value, Range at, Scope scope) {
    Expr expr = value.expr();
    if (value.erasure() == Primitive.TYPE) {
      return Optional.of(expr);
    } else if (expr instanceof Expr.ClassLiteral literal) {
      return Optional.of(new Expr.TypeLiteral(literal.value()));
    } else if (expr instanceof Expr.Call call
        && call.receiver() != null
        && call.method().signature().equals(new Signature("getClass", "()Ljava/lang/Class;"))) {
      return Optional.of(new Expr.TypeOf(call.receiver()));
    } else if (isClass(value)) {
      return Optional.of(unmodelled(at, Primitive.TYPE, "this Class as a \\TYPE", scope));
    }
    return Optional.empty();
  }

  static boolean isClass(Value value) {
    return value.erasure().equals(new Type.ClassType("java/lang/Class"));
  }
}
