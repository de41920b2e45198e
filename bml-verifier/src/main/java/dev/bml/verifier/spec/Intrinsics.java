package dev.bml.verifier.spec;

import static dev.bml.verifier.heap.Symbols.KEY;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.Intrinsic;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The methods whose values are built in: our model's primitives, and the core of strings, boxes and
 * enums.
 */
final class Intrinsics {
  private Intrinsics() {}

  static @Nullable Term value(BooleanSupplier lawful, Program.Target target, Env callee) {
    MethodInfo method = target.method();
    List<Term> a =
        Stream.concat(Stream.ofNullable(callee.self), callee.parameters.stream())
            .map(Value::term)
            .toList();
    Type unboxed = JavaLang.unboxed(method.owner().type());
    if (unboxed != null && method.name().equals(unboxed.sourceName() + "Value")) {
      return Symbols.unbox(unboxed).apply(KEY.apply(a.get(0)));
    }
    return switch (Intrinsic.of(method)) {
      case ROOT -> Symbols.ROOT.apply(a);
      case KEY -> KEY.apply(a);
      case STABLE -> Symbols.STABLE.apply(a);
      case HARMLESS -> Symbols.HARMLESS.apply(a);
      case GIVES_OBJECT -> Symbols.GIVES_OBJECT.apply(a);
      case GIVES_NEW -> Symbols.GIVES_NEW.apply(a);
      case RETURNS -> Symbols.RETURNS.apply(a);
      case ADDS -> Symbols.ADDS.apply(a);
      case VALID_REGEX -> Symbols.VALID_REGEX.apply(KEY.apply(a));
      case CONVERSIONS -> Symbols.CONVERSIONS.apply(KEY.apply(a));
      case CONVERSION -> Symbols.CONVERSION.apply(KEY.apply(a.get(0)), a.get(1));
      case LAWFUL -> lawful.getAsBoolean() ? Terms.TRUE : Symbols.LAWFUL.apply(a);
      case SELECT -> Terms.select(a.get(0), a.get(1));
      case STORE -> Terms.store(a.get(0), a.get(1), a.get(2));
      case NO_FLAGS -> Terms.zero(Sorts.FLAGS);
      case STRING_READ -> ofString(method, a);
      case STRING_HASH -> Symbols.STRING_HASH.apply(KEY.apply(a.get(0)));
      case ORDINAL -> Symbols.ORDINAL.apply(a);
      case ENUM_NAME -> Symbols.ENUM_NAME.apply(a);
      case GET_CLASS -> Symbols.CLASS_OF.apply(Symbols.TYPE_OF.apply(a));
      case IS_INSTANCE ->
          Terms.and(
              Terms.ne(a.get(1), Terms.NULL),
              Symbols.SUBTYPE.apply(
                  Symbols.TYPE_OF.apply(a.get(1)), Symbols.REFLECTED.apply(a.get(0))));
      case NONE -> null;
    };
  }

  /** A character sequence may be a string. */
  static Term forStrings(Program.Target target, Env callee, Term general) {
    MethodInfo method = target.method();
    if (callee.self == null || !Intrinsic.readsCharSequence(target.contract())) {
      return general;
    }
    List<Term> a =
        Stream.concat(Stream.of(callee.self), callee.parameters.stream()).map(Value::term).toList();
    return Terms.ite(
        Symbols.isExactly(a.get(0), Type.ClassType.STRING), ofString(method, a), general);
  }

  private static Term ofString(MethodInfo method, List<Term> a) {
    return method.signature().parameterTypes().isEmpty()
        ? Symbols.STRING_LENGTH.apply(KEY.apply(a.get(0)))
        : Symbols.CHAR_AT.apply(KEY.apply(a.get(0)), a.get(1));
  }
}
