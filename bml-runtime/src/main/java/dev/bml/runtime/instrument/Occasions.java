package dev.bml.runtime.instrument;

import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.support.Occasion;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.ProblemKind;

/** The words for the failures of one method's checks. In a message, {@code %s} is the method. */
final class Occasions {
  private final String id;
  private final String subject;

  /** For a lambda, the method is the one that it stands in. */
  Occasions(ClassInfo type, MethodInfo method, boolean inLambda) {
    this.id = type.name().replace('/', '.') + "#" + method.name() + method.signature().descriptor();
    String name =
        method.isInitializer()
            ? "the static initialiser of " + type.simpleName()
            : method.toString();
    this.subject = inLambda ? "a lambda in " + name : name;
  }

  Occasion ofCaller(ProblemKind kind, String message) {
    return of(kind.key(), ContractViolation.Fault.CALLER, message);
  }

  Occasion ofMethod(ProblemKind kind, String message) {
    return of(kind.key(), ContractViolation.Fault.METHOD, message);
  }

  /** The verifier takes it for granted, so it has no kind of problem. */
  Occasion ofAssumption(String message) {
    return of("assumption", ContractViolation.Fault.METHOD, message);
  }

  private Occasion of(String kind, ContractViolation.Fault fault, String message) {
    return new Occasion(kind, fault, id, subject, message.replace("%s", subject), false);
  }

  /** What a class says of itself need not hold while it is being initialised. */
  static Occasion onceInitialised(Occasion occasion) {
    return new Occasion(
        occasion.kind(),
        occasion.fault(),
        occasion.method(),
        occasion.subject(),
        occasion.message(),
        true);
  }
}
