package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.FieldReads;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What must hold when a method or lambda returns or throws. */
public final class Exits {

  private final Emitter out;
  private final ClauseChecks clauseChecks;
  private final FieldReads fieldReads;
  private final Invariants invariants;
  private final Typing typing;

  public Exits(
      Emitter out,
      ClauseChecks clauseChecks,
      FieldReads fieldReads,
      Invariants invariants,
      Typing typing) {
    this.out = out;
    this.clauseChecks = clauseChecks;
    this.fieldReads = fieldReads;
    this.invariants = invariants;
    this.typing = typing;
  }

  /** Checks the normal exit, which is the current block, and then the exceptional one. */
  public void check(Routine routine, @Nullable Term result) {
    returning(routine, result);
    if (routine.mayThrow) {
      out.continueAt(routine.throwing);
      throwing(routine);
    }
  }

  void returning(Routine routine, @Nullable Term result) {
    Contract contract = routine.contract;
    if (contract != null && result != null) {
      Type type = contract.method().signature().returnType();
      out.check(
          typing.nonNull(result, type, Math.min(1, contract.nonNullResult()), routine.env),
          () ->
              routine.atExit(
                  ProblemKind.NULLITY,
                  routine.subject + " can return null, but its result is declared non-null"));
      out.check(
          typing.elementsNonNull(result, type, contract.nonNullResult(), routine.env),
          () ->
              routine.atExit(
                  ProblemKind.NULLITY,
                  "the result can have a null element, but its elements are declared non-null"));
    }
    invariants.atReturn(routine);
    for (Cases.Entered each : routine.cases) {
      Env env = contract == null ? each.env() : each.env().withResult(result);
      for (Clause clause : each.spec().ensures()) {
        clauseChecks.check(
            "ensures",
            clause,
            env,
            each.applies(),
            () ->
                routine.atExit(
                    ProblemKind.POSTCONDITION,
                    each.isExceptional()
                        ? routine.subject
                            + " can return normally where its contract says that it throws"
                        : "this postcondition can fail" + inherited(routine, each)));
      }
    }
    if (contract != null && result != null) {
      getter(routine, contract, result);
    }
  }

  private String inherited(Routine routine, Cases.Entered each) {
    MethodInfo from = each.source().declaredBy();
    return routine.contract != null
            && from.equals(routine.contract.method())
            && routine.contract.equals(routine.context.verified)
        ? ""
        : " (from " + from + ")";
  }

  private void getter(Routine routine, Contract contract, Term result) {
    FieldInfo field = contract.getter();
    Value self = routine.env.self();
    if (field != null && self != null) {
      out.check(
          Terms.eq(result, fieldReads.read(field, self, routine.env)),
          () ->
              routine
                  .atExit(
                      ProblemKind.POSTCONDITION,
                      "this overrides a plain getter, but can return something other than "
                          + field.name())
                  .help(
                      "callers rely on the getter returning its field; give the overridden method a contract that both meet"));
    }
  }

  private void throwing(Routine routine) {
    Term thrown = out.keep(routine.thrown);
    for (Cases.Entered each : routine.cases) {
      SpecCase.SignalsOnly only = each.spec().signalsOnly();
      Term allowed =
          Terms.or(
              Symbols.EXCUSED.apply(thrown),
              Terms.or(only.types().stream().map(type -> Symbols.is(thrown, type)).toList()));
      out.check(
          Terms.implies(each.applies(), allowed),
          () -> {
            Obligation obligation =
                routine.atExit(
                    ProblemKind.EXCEPTION,
                    routine.subject
                        + " can throw an exception that its contract does not allow"
                        + inherited(routine, each));
            String text =
                !only.written() && only.types().isEmpty()
                    ? "normal_behavior"
                    : "signals_only "
                        + (only.types().isEmpty()
                            ? "\\nothing"
                            : only.types().stream()
                                .map(ClassInfo::simpleName)
                                .collect(Collectors.joining(", ")));
            return only.written() || only.types().isEmpty()
                ? obligation.clause(new Problem.ClauseText(only.span(), text))
                : obligation;
          });
    }
    invariants.atThrow(routine);
    for (Cases.Entered each : routine.cases) {
      for (SpecCase.Signals signals : each.spec().signals()) {
        clauseChecks.check(
            "signals (" + ClassInfo.simpleName(signals.type()) + ")",
            signals.clause(),
            each.env().withThrown(thrown),
            Terms.and(each.applies(), Symbols.is(thrown, signals.type())),
            () ->
                routine.atExit(
                    ProblemKind.EXCEPTIONAL_POSTCONDITION,
                    "this signals clause can fail when "
                        + routine.subject
                        + " throws"
                        + inherited(routine, each)));
      }
    }
  }
}
