package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.format.Limits;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.Symbols;
import dev.bml.compiler.syntax.TypeName;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The types of sequences, sets, maps and sets of locations, and the conversions between them. */
final class ValueTypes {
  static final JavaType ANY = new JavaType.Basic(Primitive.ANY);
  static final JavaType LOCATIONS = JavaType.of(Type.ValueType.LOCATIONS);

  private ValueTypes() {}

  static JavaType.Value resolve(TypeName.Value name, TypeScope types) {
    return of(name.kind(), name.arguments().stream().map(types::resolve).toList(), name.at());
  }

  /** With no arguments, it is the untyped form. */
  static JavaType.Value of(Type.ValueType.Kind kind, List<JavaType> arguments, Range at) {
    if (!arguments.isEmpty() && arguments.size() != kind.arity()) {
      throw new CompileError(
          at, Message.ARGUMENT_COUNT, kind.sourceName(), arguments.size() + " type");
    }
    JavaType.Value type =
        new JavaType.Value(
            kind,
            arguments.isEmpty()
                ? Collections.nCopies(kind.arity(), ANY)
                : arguments.stream().map(each -> element(each, at)).toList());
    if (depth(type) > Limits.VALUE_DEPTH) {
      throw new CompileError(at, Message.TOO_DEEP, Limits.VALUE_DEPTH);
    }
    return type;
  }

  private static int depth(JavaType type) {
    return type instanceof JavaType.Value value
        ? 1 + value.arguments().stream().mapToInt(ValueTypes::depth).max().orElse(0)
        : 0;
  }

  private static JavaType element(JavaType written, Range at) {
    Type unboxed = Conversions.unboxed(written);
    if (Conversions.isNumeric(unboxed) && !unboxed.isIntegral()) {
      throw new CompileError(
          at, Message.NOT_SUPPORTED, "a sequence, set or map of " + written.show());
    }
    return written instanceof JavaType.Wildcard wildcard
        ? wildcard.upper()
        : unboxed == Primitive.NULL
            ? JavaType.Declared.OBJECT
            : unboxed.isReference() || written instanceof JavaType.Value
                ? written
                : JavaType.of(unboxed);
  }

  /** The older name of {@code \datagroup}, which needs no import. */
  static Optional<JavaType> named(TypeName.Named name) {
    return String.join(".", name.parts()).matches("(org\\.jmlspecs\\.lang\\.)?JMLDataGroup")
        ? Optional.of(new JavaType.Value(Type.ValueType.Kind.DATAGROUP, List.of()))
        : Optional.empty();
  }

  static boolean isEmptyLiteral(Expr expr) {
    return expr instanceof Expr.Operation made
        && made.operator() == ValueOperator.OF
        && made.operands().isEmpty();
  }

  static Expr empty(Type type) {
    return new Expr.Operation(ValueOperator.OF, List.of(), type);
  }

  /** Whether each value of the first type is one of the second. */
  static boolean widens(Type from, Type to, Symbols symbols) {
    if (from instanceof Type.ValueType narrow && to instanceof Type.ValueType wide) {
      return wide.includes(narrow)
          && IntStream.range(0, wide.arguments().size())
              .allMatch(
                  i ->
                      !wide.arguments().get(i).isReference()
                          || symbols.isSubtype(narrow.arguments().get(i), wide.arguments().get(i)));
    }
    return false;
  }

  /** The value under another type, if that can hold it. */
  static Optional<Expr> converted(Value value, Type to, Symbols symbols) {
    Expr expr = value.expr();
    if (!(expr.type() instanceof Type.ValueType from && to instanceof Type.ValueType wanted)
        || from.kind() != wanted.kind()) {
      return Optional.empty();
    } else if (from.equals(to) || isEmptyLiteral(expr)) {
      return Optional.of(from.equals(to) ? expr : empty(to));
    }
    return wanted.includes(from)
            && (widens(value.erasure(), to, symbols) || widens(from, to, symbols))
        ? Optional.of(new Expr.Cast(Expr.CastKind.IMPLICIT, expr, to))
        : Optional.empty();
  }

  /** The narrowest type that holds both values. They are of one kind. */
  static JavaType join(Value first, Value second, Symbols symbols) {
    return isEmptyLiteral(first.expr())
        ? stored(second)
        : isEmptyLiteral(second.expr())
            ? stored(first)
            : join(stored(first), stored(second), symbols);
  }

  /** The Java type, unless BML has lost its type arguments to erasure. */
  static JavaType stored(Value value) {
    return value.erasure().equals(value.expr().type())
        ? value.type()
        : JavaType.of(value.expr().type());
  }

  static JavaType join(JavaType a, JavaType b, Symbols symbols) {
    if (a.erasure().equals(b.erasure())) {
      return a;
    } else if (a instanceof JavaType.Value x
        && b instanceof JavaType.Value y
        && x.kind() == y.kind()) {
      return new JavaType.Value(
          x.kind(),
          IntStream.range(0, x.arguments().size())
              .mapToObj(i -> join(x.arguments().get(i), y.arguments().get(i), symbols))
              .toList());
    } else if (a.erasure().isReference() && b.erasure().isReference()) {
      return symbols.commonSupertype(a, b);
    }
    return a.erasure().isIntegral() && b.erasure().isIntegral()
        ? JavaType.of(Conversions.promoted(a.erasure(), b.erasure()))
        : ANY;
  }

  /** An element of an untyped value as one of the type. Any integer stays unbounded. */
  static Value fromAny(Expr element, JavaType target, Expr.CastKind kind, Range at) {
    JavaType type = element(target, at);
    return new Value(
        new Expr.Cast(
            kind, element, type.erasure().isIntegral() ? Primitive.BIGINT : type.erasure()),
        type);
  }
}
