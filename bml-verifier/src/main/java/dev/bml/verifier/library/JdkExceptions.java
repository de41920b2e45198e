package dev.bml.verifier.library;

import dev.bml.attributes.Modifier;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.Contract;
import java.util.Set;

/** The exceptions with which the JDK answers a caller's mistake. */
public final class JdkExceptions {
  private static final Set<String> MISUSES =
      Set.of(
          "java/lang/IndexOutOfBoundsException",
          "java/lang/ArrayIndexOutOfBoundsException",
          "java/lang/StringIndexOutOfBoundsException",
          "java/lang/NullPointerException",
          "java/lang/NegativeArraySizeException",
          "java/lang/ArrayStoreException",
          "java/lang/ClassCastException",
          "java/lang/ArithmeticException",
          "java/util/NoSuchElementException",
          "java/util/EmptyStackException");

  private JdkExceptions() {}

  /** Whether a case of the JDK's describes a caller's mistake, such as a bad index. */
  public static boolean isMisuse(Contract.Case each) {
    return each.declaredBy().owner().isJdk()
        && each.spec().behavior() == SpecCase.Behavior.EXCEPTIONAL
        && !each.declaredBy().declares(Modifier.CHECKS)
        && each.spec().signalsOnly().types().stream()
            .allMatch(type -> MISUSES.contains(type.name()));
  }

  /**
   * Strings and array utilities throw their own kinds of IndexOutOfBoundsException; lists do not.
   */
  public static boolean throwsSubtype(Contract contract, Type.ClassType exception) {
    String owner = contract.type().name();
    return switch (exception.name()) {
      case "java/lang/StringIndexOutOfBoundsException" -> owner.startsWith("java/lang/String");
      case "java/lang/ArrayIndexOutOfBoundsException" ->
          Set.of("java/util/Arrays", "java/lang/System", "java/util/Vector", "java/util/Stack")
              .contains(owner);
      default -> false;
    };
  }

  public static boolean isMisuse(Type.ClassType exception) {
    return MISUSES.contains(exception.name());
  }
}
