package dev.bml.verifier.prove;

import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.smt.Features;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What to try, for each kind of problem. */
final class Advice {
  private Advice() {}

  static String whenOpen(Obligation obligation) {
    return "if it can fail: "
        + ifReal(obligation)
        + "\nif it cannot: add an assert that states a step of the argument, narrow the ranges in a requires clause, or raise the budget";
  }

  static String whyOpen(Features features, boolean aborted) {
    List<String> hard = new ArrayList<>();
    Map<String, Boolean> kinds = new LinkedHashMap<>();
    kinds.put("quantifiers", features.quantifiers());
    kinds.put("products or quotients of variables", features.nonlinear());
    kinds.put("bit operations", features.bits());
    kinds.put("floating point", features.floats());
    kinds.forEach((name, present) -> hard.addAll(present ? List.of(name) : List.of()));
    return "the solver found neither a proof nor a counterexample"
        + (aborted ? " before it ran out of time or memory" : "")
        + (hard.isEmpty() ? "" : "; the query has " + String.join(" and ", hard));
  }

  /** For a failure with values, which rests on the gaps. */
  static String of(Obligation obligation, Basis basis, List<Gap> gaps) {
    Optional<String> closing =
        gaps.stream()
            .filter(gap -> gap.basis() == basis)
            .map(Gap::help)
            .filter(help -> !help.isEmpty())
            .findFirst();
    return switch (basis) {
      case RUN -> of(obligation);
      case CONTRACT ->
          of(obligation)
              + closing.map(help -> "\nif no real run has these values: " + help).orElse("");
      case LIMIT ->
          "if it can fail: "
              + ifReal(obligation)
              + "\nif it cannot: "
              + closing.orElse("state the missing fact in an assume statement");
    };
  }

  /** Where a limit of ours may be all that is wrong, nobody is told to fix the code. */
  private static String ifReal(Obligation obligation) {
    return of(obligation).replaceFirst("^fix the code, or ", "");
  }

  static String of(Obligation obligation) {
    return !obligation.help().isEmpty()
        ? obligation.help()
        : switch (obligation.kind()) {
          case PRECONDITION ->
              "test for it before the call, or pass the requirement on in a requires clause";
          case POSTCONDITION -> "fix the code, or narrow the inputs in a requires clause";
          case EXCEPTIONAL_POSTCONDITION ->
              "throw before changing anything, or weaken the signals clause";
          case EXCEPTION ->
              "rule the case out in a requires clause, catch the exception, or allow it in signals_only";
          case INVARIANT ->
              obligation.atExit()
                  ? "restore it on this path, or rule the case out in a requires clause"
                  : "restore it before the call, or declare the callee /*@ helper @*/";
          case CONSTRAINT -> "fix the code, or rule the case out in a requires clause";
          case FRAME -> "add the location to the clause, or do without the access";
          case LOOP_INVARIANT_ENTRY ->
              "check its bounds for the case that the loop runs no iteration";
          case LOOP_INVARIANT_STEP ->
              "check its bounds for the last iteration, or add the invariant that it relies on";
          case LOOP_FRAME ->
              "add the location to loop_modifies, or delete the clause to have it inferred";
          case TERMINATION -> "choose a measure that stays at or above 0 and drops at each step";
          case ASSERTION ->
              "fix the code, or state what makes it true in a requires clause or an invariant";
          case NULLITY -> "give it a value that is not null, or declare it /*@ nullable @*/";
          case NULL_DEREFERENCE -> "test for null first, or rule null out in a requires clause";
          case ARRAY_INDEX -> "test the index first, or state its range in a requires clause";
          case ARRAY_SIZE -> "test the size first, or state its range in a requires clause";
          case ARRAY_STORE -> "state the array's exact type: requires \\typeof(a) == \\type(T[])";
          case CAST -> "test with instanceof first, or state the type in a requires clause";
          case DIVISION_BY_ZERO -> "test for zero first, or rule it out in a requires clause";
          case OVERFLOW -> "state the range in a requires clause, or compute in long";
          case UNDEFINED_SPEC ->
              "guard it against null, bad indexes, division by zero and unmet preconditions, with && or ==>";
          case VACUOUS ->
              "look for clauses that contradict each other; parameters and fields are non-null by default";
          case UNSUPPORTED, PROOF, ESCAPE_HATCH -> "";
        };
  }
}
