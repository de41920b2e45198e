package dev.bml.verifier.call;

import dev.bml.attributes.Expr;
import dev.bml.attributes.SpecCase;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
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
public final class Satisfiability {
  private static final String HELP =
      "look for ensures, signals and assignable clauses that contradict each other, or the type and nullity of the result";

  private final EffectAnalysis analysis;
  private final Emitter out;
  private final Checks checks;
  private final ContractCalls contractCalls;
  private final UnmetCalls unmetCalls;

  Satisfiability(
      EffectAnalysis analysis,
      Emitter out,
      Checks checks,
      ContractCalls contractCalls,
      UnmetCalls unmetCalls) {
    this.analysis = analysis;
    this.out = out;
    this.checks = checks;
    this.contractCalls = contractCalls;
    this.unmetCalls = unmetCalls;
  }

  /**
   * The obligation that the contract leaves this call some way to end; null if that is shown
   * elsewhere.
   */
  @Nullable Obligation atCall(Call call) {
    MethodInfo method = call.method();
    boolean unproved =
        !call.contract().isJdk()
            && (method.owner().isStub()
                || (!method.hasCode() && analysis.bodies(call.target()).isEmpty()));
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
    return out.waivers().waives(ends) ? null : ends;
  }

  private static boolean saysHowItEnds(Contract contract) {
    return contract.cases().stream().map(Contract.Case::spec).noneMatch(Satisfiability::mayNotEnd)
        && contract.cases().stream()
            .anyMatch(each -> !each.spec().ensures().isEmpty() || !each.spec().signals().isEmpty());
  }

  /** A written {@code ensures false} is how a method such as {@code exit} is specified. */
  private static boolean mayNotEnd(SpecCase spec) {
    return !spec.diverges().isEmpty()
        || (spec.behavior() != SpecCase.Behavior.EXCEPTIONAL
            && spec.ensures().stream()
                .anyMatch(clause -> clause.expr().equals(Expr.BooleanLiteral.FALSE)));
  }

  /** Whether the case lets the method throw only because it says nothing of exceptions. */
  private static boolean throwsByDefault(SpecCase spec) {
    return spec.behavior() != SpecCase.Behavior.EXCEPTIONAL
        && !spec.signalsOnly().written()
        && !spec.signalsOnly().types().isEmpty()
        && spec.signals().stream()
            .allMatch(signals -> signals.clause().expr().equals(Expr.BooleanLiteral.FALSE));
  }

  /** Calls the routine's method once for each of its own cases. */
  public void ofDeclaration(Routine routine) {
    Contract contract = Objects.requireNonNull(routine.contract);
    for (Cases.Entered each : saysHowItEnds(contract) ? routine.cases : List.<Cases.Entered>of()) {
      Place place = Place.of(each.spec().span());
      if (!each.source().declaredBy().equals(contract.method())
          || out.waivers().hasFailed(ProblemKind.VACUOUS, place)) {
        continue;
      }
      Site site = checks.atRoot(routine, Site.Rigor.TRUSTED, place);
      onSideBranch(
          each,
          () ->
              call(
                  site,
                  contract,
                  unmet(place, "no body can meet this contract of " + contract.method())));
      if (throwsByDefault(each.spec())) {
        // A body that always throws would meet this case, but its author would have said so.
        Obligation returns =
            unmet(place, "no body that returns can meet this contract of " + contract.method());
        onSideBranch(
            each,
            () -> {
              out.add(new Command.Probe(returns, true));
              call(site, contract.withOnly(each.source()), null);
              out.add(new Command.Probe(returns, false));
            });
      }
    }
  }

  private static Obligation unmet(Place place, String message) {
    return new Obligation(ProblemKind.VACUOUS, place, message).help(HELP);
  }

  private void onSideBranch(Cases.Entered each, Runnable action) {
    out.leaveIf(
        Terms.and(each.applies(), out.any(Reason.CHOICE, "called", Sort.Scalar.BOOL)), action);
  }

  private void call(Site site, Contract contract, @Nullable Obligation ends) {
    Env env = site.env();
    Call call =
        Call.implicit(
            site,
            new Program.Target(contract, false, false),
            contract.method().isConstructor() ? null : env.self(),
            env.parameters(),
            false);
    contractCalls.translate(call, new Effects(), unmetCalls.begin(call), ends);
  }
}
