package dev.bml.verifier.spec;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.Basis;

/** Who answers for what a contract says, and for what it leaves unsaid. */
public final class ContractReasons {
  private ContractReasons() {}

  public static Reason promisedBy(Contract contract) {
    MethodInfo method = contract.method();
    ClassSpec.ModelMethod model = method.model();
    if (contract.isJdk()) {
      return Reason.JDK_CONTRACT;
    } else if (method.owner().origin() == ClassInfo.Origin.DEPENDENCY) {
      return Reason.LIBRARY_CONTRACT;
    } else if (model != null) {
      return !model.hasBody() ? Reason.MODEL_CONTRACT : Reason.POSTCONDITION;
    }
    return method.hasCode() ? Reason.POSTCONDITION : Reason.OUTSIDE_SUBCLASSES;
  }

  public static Reason leftOpenBy(Contract contract) {
    return contract.isJdk()
        ? Reason.JDK
        : contract.cases().isEmpty() ? Reason.NO_CONTRACT : Reason.CONTRACT;
  }

  /** How the contract is named where a failure rests on what it says of a result. */
  public static Gap gap(Contract contract) {
    MethodInfo method = contract.method();
    if (contract.isJdk() && method.model() != null) {
      return Gap.general(
          "the verifier's model of "
              + (JavaLang.isModel(method.owner().name())
                  ? "the JDK"
                  : method.owner().simpleName()));
    }
    String callee =
        method.isConstructor()
            ? method.toString()
            : contract.type().simpleName() + "." + method.name();
    return new Gap(
        basis(contract),
        "the contract of " + callee,
        contract.isJdk()
            ? ""
            : recursesUnmeasured(contract)
                ? "give "
                    + callee
                    + " a measured_by clause: its body is used only as far as its recursion is known to end"
                : "say more in the ensures clauses of " + callee);
  }

  /** Only a method among the inputs is the user's own. */
  public static Basis basis(Contract contract) {
    return contract.method().owner().origin() == ClassInfo.Origin.INPUT
        ? Basis.CONTRACT
        : Basis.LIMIT;
  }

  private static boolean recursesUnmeasured(Contract contract) {
    ClassSpec.ModelMethod model = contract.method().model();
    return model != null
        && model.body() != null
        && contract.measured() == null
        && Exprs.contains(
            model.body().expr(),
            part ->
                part instanceof Expr.Call call
                    && call.method().signature().equals(model.signature()));
  }
}
