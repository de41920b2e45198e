package dev.bml.verifier.call;

import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;

/**
 * Calls that are made while a non-null field may hold null, which only a waived check allows. Every
 * callee is verified for heaps without such a field, so that is a part of its precondition.
 */
final class StoredNulls {

  private final Program program;
  private final EffectAnalysis analysis;
  private final Emitter out;
  private final Heap heap;

  StoredNulls(Program program, EffectAnalysis analysis, Emitter out, Heap heap) {
    this.program = program;
    this.analysis = analysis;
    this.out = out;
    this.heap = heap;
  }

  /** One of the checks before a call. */
  void check(Call call) {
    if (out.waivers().isFollowUp()
        && (readsNonNull(analysis.effects(call.target(), call.types(), call.instruction()))
            || mentionsNonNull(call))) {
      require(call.site(), call.callee());
    }
  }

  /** The same for code that is known only by its effects. */
  void check(Site site, String callee, Effects effects) {
    if (out.waivers().isFollowUp() && readsNonNull(effects)) {
      require(site, callee);
    }
  }

  /** Notes what code may store where the condition says that its contract is not met. */
  void mayStore(Effects effects, Term unmet) {
    if (effects.has(Effects.Flag.WRITES_ALL)
        || effects.writes().stream().anyMatch(StoredNulls::holdsObjects)) {
      heap.mayStoreNull(unmet);
    }
  }

  private void require(Site site, String callee) {
    Term sound = Terms.not(heap.nullStored());
    Obligation obligation =
        site.obligation(
                ProblemKind.NULLITY,
                "a field that is declared non-null can be null when "
                    + callee
                    + " is called, which may rely on it")
            .help("mend the accepted problem before this call, which lets a null be stored");
    if (out.waivers().waives(obligation)) {
      out.check(sound, () -> obligation);
    } else {
      // On a side branch it is not assumed, so that one translation finds all such calls.
      out.leaveIf(
          out.any(Reason.CHOICE, "checked", Sort.Scalar.BOOL),
          () -> out.check(sound, () -> obligation));
    }
  }

  private boolean readsNonNull(Effects effects) {
    return effects.has(Effects.Flag.READS_ALL)
        || effects.reads().stream().anyMatch(this::isNonNull);
  }

  private boolean mentionsNonNull(Call call) {
    if (call.contract().isJdk()) {
      return false;
    }
    Mentions mentions = new Mentions(program).add(call.contract());
    return mentions.parts().stream().anyMatch(this::isNonNull)
        || mentions.calls().stream().anyMatch(called -> !called.contract().isJdk());
  }

  private boolean isNonNull(Part part) {
    return part instanceof Part.Field named && program.nullity().of(named.field()) > 0;
  }

  /** A part that cannot take the null itself may take a new object that has one. */
  private static boolean holdsObjects(Part part) {
    return part instanceof Part.Field named
        ? named.field().isObjectState() || named.field().type().isReference()
        : ((Part.Elements) part).kind().isReference();
  }
}
