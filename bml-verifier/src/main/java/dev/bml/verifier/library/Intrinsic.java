package dev.bml.verifier.library;

import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import java.util.Set;

/** The methods whose values are terms of the verifier's theories, and come from no contract. */
public enum Intrinsic {
  ROOT,
  KEY,
  STABLE,
  HARMLESS,
  GIVES_OBJECT,
  GIVES_NEW,
  RETURNS,
  ADDS,
  VALID_REGEX,
  CONVERSIONS,
  CONVERSION,
  LAWFUL,
  SELECT,
  STORE,
  NO_FLAGS,
  STRING_READ,
  STRING_HASH,
  ORDINAL,
  ENUM_NAME,
  GET_CLASS,
  IS_INSTANCE,
  NONE;

  public static Intrinsic of(MethodInfo method) {
    return switch (method.owner().isJdk() ? method.owner().name() + "." + method.name() : "") {
      case "dev/bml/jdk/Model.root" -> ROOT;
      case "dev/bml/jdk/Model.key" -> KEY;
      case "dev/bml/jdk/Model.stable" -> STABLE;
      case "dev/bml/jdk/Model.harmless" -> HARMLESS;
      case "dev/bml/jdk/Model.givesObject" -> GIVES_OBJECT;
      case "dev/bml/jdk/Model.givesNew" -> GIVES_NEW;
      case "dev/bml/jdk/Model.returns" -> RETURNS;
      case "dev/bml/jdk/Model.adds" -> ADDS;
      case "dev/bml/jdk/Model.validRegex" -> VALID_REGEX;
      case "dev/bml/jdk/Model.conversions" -> CONVERSIONS;
      case "dev/bml/jdk/Model.conversion" -> CONVERSION;
      case "dev/bml/jdk/Model.lawful" -> LAWFUL;
      case "dev/bml/jdk/Table.at", "dev/bml/jdk/Flags.at" -> SELECT;
      case "dev/bml/jdk/Table.with", "dev/bml/jdk/Flags.with" -> STORE;
      case "dev/bml/jdk/Flags.none" -> NO_FLAGS;
      case "java/lang/String.length", "java/lang/String.charAt" -> STRING_READ;
      case "java/lang/String.hashCode" -> STRING_HASH;
      case "java/lang/Enum.ordinal" -> ORDINAL;
      case "java/lang/Enum.name" -> ENUM_NAME;
      case "java/lang/Object.getClass" -> GET_CLASS;
      case "java/lang/Class.isInstance" -> IS_INSTANCE;
      default -> NONE;
    };
  }

  /** Whether the method is {@link #STRING_READ} for those character sequences that are strings. */
  public static boolean readsCharSequence(Contract contract) {
    return contract.type().type().equals(JdkTypes.CHAR_SEQUENCE)
        && Set.of("length", "charAt").contains(contract.method().name());
  }
}
