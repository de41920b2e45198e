package dev.bml.verifier.translate;

import dev.bml.attributes.Expr;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks that some body could meet a contract for which none is verified: that of an abstract or
 * native method, or of a stub. Otherwise it would prove anything of the code after a call.
 */
final class Satisfiability {
  private static final String HELP =
      "look for ensures, signals and assignable clauses that contradict each other, or the type and nullity of the result";

  private Satisfiability() {}

  /**
   * The obligation that the contract leaves this call some way to end; null if that is shown
   * elsewhere.
   */
  static @Nullable Obligation atCall(Translation t, Call call) {
    MethodInfo method = call.method();
    boolean unproved =
        !call.contract().isJdk()
            && (method.owner().isStub()
                || (!method.hasCode() && t.analysis.bodies(call.target()).isEmpty()));
    if (!unproved || call.site().rigor() != Site.Rigor.CHECKED || !saysHowItEnds(call.contract())) {
      return null;
    }
    Obligation ends =
        new Obligation(
                ProblemKind.VACUOUS,
                call.site().place(),
                "no body can meet the contract of "
                    + call.callee()
                    + " for this call, so nothing after it is checked")
            .help(HELP);
    return t.out.waivers().waives(ends) ? null : ends;
  }

  /** Whether the contract of a callee is known to leave this call no way to end. */
  static boolean hasFailed(Translation t, Call call) {
    return t.out.waivers().hasFailed(ProblemKind.VACUOUS, call.site().place());
  }

  private static boolean saysHowItEnds(Contract contract) {
    return contract.cases().stream().allMatch(each -> each.spec().diverges().isEmpty())
        && contract.cases().stream()
            .anyMatch(each -> !each.spec().ensures().isEmpty() || !each.spec().signals().isEmpty());
  }

  /** Calls the scope's method once for each of its own cases. */
  static void ofDeclaration(Translation t, Scope scope) {
    Contract contract = Objects.requireNonNull(scope.contract);
    for (Cases.Entered each : saysHowItEnds(contract) ? scope.cases : List.<Cases.Entered>of()) {
      Place place = Place.of(each.spec().span());
      if (!each.source().declaredBy().equals(contract.method())
          || t.out.waivers().hasFailed(ProblemKind.VACUOUS, place)) {
        continue;
      }
      Site site = Site.atRoot(t, scope, Site.Rigor.TRUSTED, place);
      onSideBranch(
          t,
          each,
          () ->
              call(
                  site,
                  contract,
                  unmet(place, "no body can meet this contract of " + contract.method())));
      if (!each.spec().signalsOnly().types().isEmpty()
          && each.spec().ensures().stream()
              .noneMatch(clause -> clause.expr().equals(Expr.BooleanLiteral.FALSE))) {
        // A body that always throws would meet this case, but its author would have said so.
        Obligation returns =
            unmet(place, "no body that returns can meet this contract of " + contract.method());
        onSideBranch(
            t,
            each,
            () -> {
              t.out.add(new Command.Probe(returns, true));
              call(site, contract.withOnly(each.source()), null);
              t.out.add(new Command.Probe(returns, false));
            });
      }
    }
  }

  private static Obligation unmet(Place place, String message) {
    return new Obligation(ProblemKind.VACUOUS, place, message).help(HELP);
  }

  private static void onSideBranch(Translation t, Cases.Entered each, Runnable action) {
    t.out.leaveIf(Terms.and(each.applies(), t.out.any("called", Sort.Scalar.BOOL)), action);
  }

  private static void call(Site site, Contract contract, @Nullable Obligation ends) {
    Env env = site.scope().env;
    Call call =
        Call.implicit(
            site,
            new Program.Target(contract, false, false),
            contract.method().isConstructor() ? null : env.self(),
            env.parameters(),
            false);
    new ContractCall(site.t(), call, new Effects()).translate(new UnmetCall(site.t(), call), ends);
  }
}
