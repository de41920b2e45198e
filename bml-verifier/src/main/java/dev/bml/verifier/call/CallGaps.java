package dev.bml.verifier.call;

import dev.bml.attributes.SpecCase;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.spec.ContractReasons;
import java.util.function.Supplier;

/** How a call is named where a failure rests on it, for each way of modelling it. */
final class CallGaps {
  private CallGaps() {}

  /** The advice is that for a callee without a contract. */
  static Gap of(Call call, Supplier<String> advice) {
    Contract contract = call.contract();
    Basis basis = ContractReasons.basis(contract);
    if (contract.cases().isEmpty() && contract.getter() == null) {
      return new Gap(
          basis, at(call.callee(), call.site()) + ", which has no contract", advice.get());
    }
    Gap result = ContractReasons.gap(contract);
    if (contract.isJdk() || contract.pure()) {
      return result;
    }
    boolean unframed = contract.cases().stream().allMatch(Contract.Case::writesEverything);
    return new Gap(
        basis,
        result.subject(),
        "say more in the "
            + (unframed ? "assignable and ensures" : "ensures")
            + " clauses of "
            + call.callee()
            + (mayThrowByDefault(call) ? "; normal_behavior says that it does not throw" : ""));
  }

  private static boolean mayThrowByDefault(Call call) {
    return call.site().routine().context.self != null
        && !call.passesThis()
        && call.receiver() != null
        && call.contract().cases().stream()
            .allMatch(
                each ->
                    each.spec().behavior() == SpecCase.Behavior.LIGHTWEIGHT
                        && !each.spec().signalsOnly().written());
  }

  static Gap unknown(Site site, String callee) {
    return Gap.limit(at(callee, site) + ", of which nothing is known");
  }

  static Gap bounded(String callee) {
    return Gap.limit("the verifier's model of " + callee);
  }

  static Gap overridden(Call call) {
    return Gap.limit(
        "an override of "
            + call.callee()
            + " in this program, which the JDK's contract does not describe");
  }

  static Gap callsBack(Call call) {
    return Gap.contract(
        "the call of "
            + call.callee()
            + ", which may run an equals, hashCode, toString or compareTo of this program that has side effects",
        "make those methods free of side effects, and give their callees contracts");
  }

  static Gap unmet(Call call) {
    return new Gap(
        ContractReasons.basis(call.contract()),
        at(call.callee(), call.site()) + ", which promises nothing where its contract is not met",
        "");
  }

  private static String at(String callee, Site site) {
    return "the call of " + callee + " at line " + site.place().line();
  }
}
