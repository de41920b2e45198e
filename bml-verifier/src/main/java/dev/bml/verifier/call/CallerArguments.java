package dev.bml.verifier.call;

import dev.bml.verifier.check.Call;
import dev.bml.verifier.effect.CalleeDemands;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Task;
import java.util.function.Supplier;

/**
 * The nullity of the arguments that a class without JML passes. Most of its values declare none, so
 * one of those is refused only if it is wrong on every run that gets to the call.
 */
final class CallerArguments {
  private final Emitter out;
  private final boolean outOfScope;

  /** Without that, no query is spent on values that declare nothing. */
  private final boolean dealsWithNull;

  CallerArguments(Task task, EffectAnalysis analysis, Emitter out) {
    this.out = out;
    this.outOfScope = task.kind() == Task.Kind.CALLS;
    this.dealsWithNull = outOfScope && new CalleeDemands(analysis).dealsWithNull(task.method());
  }

  /** Whether such a class itself makes the call, and the callee is not the JDK's. */
  boolean appliesTo(Call call) {
    return outOfScope && !call.contract().isJdk() && !call.site().inlined();
  }

  /** Where {@code declared} holds, the formula is asked of each run. */
  void require(Term formula, Term declared, Supplier<Obligation> made) {
    if (formula.equals(Terms.TRUE)) {
      return;
    }
    Obligation obligation = made.get().ofCallee(true);
    if (declared.equals(Terms.TRUE) || out.waivers().waives(obligation)) {
      out.check(formula, () -> obligation);
    } else if (!dealsWithNull) {
      out.assume(Reason.OUTSIDE_CODE, formula);
    } else {
      out.check(Terms.implies(declared, formula), () -> obligation);
      out.add(new Command.Cover(Reason.OUTSIDE_CODE, formula, obligation, false));
    }
  }
}
