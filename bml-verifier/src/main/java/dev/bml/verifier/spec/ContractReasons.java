package dev.bml.verifier.spec;

import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;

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
      return model.body() == null ? Reason.MODEL_CONTRACT : Reason.POSTCONDITION;
    }
    return method.hasCode() ? Reason.POSTCONDITION : Reason.OUTSIDE_SUBCLASSES;
  }

  public static Reason leftOpenBy(Contract contract) {
    return contract.isJdk()
        ? Reason.JDK
        : contract.cases().isEmpty() ? Reason.NO_CONTRACT : Reason.CONTRACT;
  }
}
