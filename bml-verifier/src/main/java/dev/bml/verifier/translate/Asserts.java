package dev.bml.verifier.translate;

import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.bytecode.idiom.AssertStatement;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Purity;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Java's {@code assert} statements, which are obligations. */
public final class Asserts {

  private final Program program;
  private final EffectAnalysis analysis;
  private final Purity purity;
  private final Emitter out;
  private final Checks checks;

  public Asserts(
      Program program, EffectAnalysis analysis, Purity purity, Emitter out, Checks checks) {
    this.program = program;
    this.analysis = analysis;
    this.purity = purity;
    this.out = out;
    this.checks = checks;
  }

  /**
   * Assertions may be on or off. Only if one has side effects, or may throw, do the two differ for
   * a run that passes it.
   */
  Term disabled(Step step) {
    Code code = step.code;
    if (out.waivers().hasFailed(ProblemKind.ASSERTION, AssertStatement.place(code, step.index))) {
      return out.any(Reason.NOT_TAKEN, "assertionsDisabled", Sort.Scalar.BOOL);
    }
    for (int i = step.index + 1; i < code.size() && !AssertStatement.makesError(code, i); i++) {
      AbstractInsnNode at = code.at(i);
      Program.Target target =
          at instanceof MethodInsnNode call
              ? program.target(Instructions.method(call), null, Instructions.isDispatched(call))
              : null;
      if (Instructions.writtenLocal(at) >= 0
          || Instructions.isArrayStore(at.getOpcode())
          || at.getOpcode() == Opcodes.PUTFIELD
          || at.getOpcode() == Opcodes.PUTSTATIC
          || (at instanceof MethodInsnNode
              && (target == null || !purity.isPure(target) || mayThrow(step, target, i)))) {
        return out.any(Reason.NOT_TAKEN, "assertionsDisabled", Sort.Scalar.BOOL);
      }
    }
    return Terms.bool(step.site.rigor() != Site.Rigor.CHECKED);
  }

  private boolean mayThrow(Step step, Program.Target target, int index) {
    Code code = step.code;
    return code.isReachable(index)
        && analysis
            .effects(target, code.operands(index).stream().map(Slot::type).toList(), code.at(index))
            .has(Effects.Flag.THROWS);
  }

  /** Getting to an assert's error is the failure; its message is not evaluated. */
  void atNew(Step step) {
    Code code = step.code;
    int start = AssertStatement.start(code, step.index);
    if (start >= 0 && step.site.rigor() == Site.Rigor.CHECKED) {
      checks.checkOrThrow(
          step.site,
          Terms.FALSE,
          JavaLang.ASSERTION_ERROR,
          () ->
              new Obligation(
                      ProblemKind.ASSERTION,
                      AssertStatement.place(code, start),
                      "this assertion can fail")
                  .watches(step.run.watches(step.index)));
    }
  }
}
