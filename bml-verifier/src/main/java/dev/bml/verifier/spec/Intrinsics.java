package dev.bml.verifier.spec;

import static dev.bml.verifier.heap.Symbols.KEY;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The methods whose values are built in: our model's primitives, and the core of strings, boxes and
 * enums.
 */
final class Intrinsics {
  private Intrinsics() {}

  static boolean isModel(Program.Target target) {
    return target.method().owner().name().startsWith("dev/bml/jdk/");
  }

  static @Nullable Term value(Specs specs, Program.Target target, Env callee) {
    MethodInfo method = target.method();
    List<Term> a =
        Stream.concat(Stream.ofNullable(callee.self), callee.parameters.stream())
            .map(Value::term)
            .toList();
    Type unboxed = Symbols.unboxed(method.owner().type());
    if (unboxed != null && method.name().equals(unboxed.sourceName() + "Value")) {
      return Symbols.unbox(unboxed).apply(KEY.apply(a.get(0)));
    } else if (!method.owner().isJdk()) {
      return null;
    }
    return switch (method.owner().name() + "." + method.name()) {
      case "dev/bml/jdk/Model.root" -> Symbols.ROOT.apply(a);
      case "dev/bml/jdk/Model.key" -> KEY.apply(a);
      case "dev/bml/jdk/Model.stable" -> Symbols.STABLE.apply(a);
      case "dev/bml/jdk/Model.harmless" -> Symbols.HARMLESS.apply(a);
      case "dev/bml/jdk/Model.givesObject" -> Symbols.GIVES_OBJECT.apply(a);
      case "dev/bml/jdk/Model.givesNew" -> Symbols.GIVES_NEW.apply(a);
      case "dev/bml/jdk/Model.returns" -> Symbols.RETURNS.apply(a);
      case "dev/bml/jdk/Model.adds" -> Symbols.ADDS.apply(a);
      case "dev/bml/jdk/Model.validRegex" -> Symbols.VALID_REGEX.apply(KEY.apply(a));
      case "dev/bml/jdk/Model.conversions" -> Symbols.CONVERSIONS.apply(KEY.apply(a));
      case "dev/bml/jdk/Model.conversion" ->
          Symbols.CONVERSION.apply(KEY.apply(a.get(0)), a.get(1));
      case "dev/bml/jdk/Model.lawful" ->
          specs.analysis.collectionsAreLawful() ? Terms.TRUE : Symbols.LAWFUL.apply(a);
      case "dev/bml/jdk/Table.at", "dev/bml/jdk/Flags.at" -> Terms.select(a.get(0), a.get(1));
      case "dev/bml/jdk/Table.with", "dev/bml/jdk/Flags.with" ->
          Terms.store(a.get(0), a.get(1), a.get(2));
      case "dev/bml/jdk/Flags.none" -> Terms.zero(Sorts.FLAGS);
      case "java/lang/String.length", "java/lang/String.charAt" -> ofString(method, a);
      case "java/lang/String.hashCode" -> Symbols.STRING_HASH.apply(KEY.apply(a.get(0)));
      case "java/lang/Enum.ordinal" -> Symbols.ORDINAL.apply(a);
      case "java/lang/Enum.name" -> Symbols.ENUM_NAME.apply(a);
      case "java/lang/Object.getClass" -> Symbols.CLASS_OF.apply(Symbols.TYPE_OF.apply(a));
      case "java/lang/Class.isInstance" ->
          Terms.and(
              Terms.ne(a.get(1), Terms.NULL),
              Symbols.SUBTYPE.apply(
                  Symbols.TYPE_OF.apply(a.get(1)), Symbols.REFLECTED.apply(a.get(0))));
      default -> null;
    };
  }

  /** A character sequence may be a string. */
  static Term forStrings(Program.Target target, Env callee, Term general) {
    MethodInfo method = target.method();
    if (callee.self == null
        || !target.contract().type().name().equals("java/lang/CharSequence")
        || !Set.of("length", "charAt").contains(method.name())) {
      return general;
    }
    List<Term> a =
        Stream.concat(Stream.of(callee.self), callee.parameters.stream()).map(Value::term).toList();
    return Terms.ite(
        Symbols.isExactly(a.get(0), Type.ClassType.STRING), ofString(method, a), general);
  }

  private static Term ofString(MethodInfo method, List<Term> a) {
    return method.name().equals("length")
        ? Symbols.STRING_LENGTH.apply(KEY.apply(a.get(0)))
        : Symbols.CHAR_AT.apply(KEY.apply(a.get(0)), a.get(1));
  }
}
