package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.code.Slot;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Java's {@code assert}: a test of {@code $assertionsDisabled}, the condition, and a new
 * AssertionError.
 */
final class Asserts {
  private static final String ERROR = "java/lang/AssertionError";

  private final Step step;
  private final Code code;

  Asserts(Step step) {
    this.step = step;
    this.code = step.run.code;
  }

  /**
   * Assertions may be on or off. Only if one has side effects, or may throw, do the two differ for
   * a run that passes it.
   */
  Term disabled() {
    if (step.t.out.waivers().hasFailed(ProblemKind.ASSERTION, place(step.index))) {
      return step.t.out.any("assertionsDisabled", Sort.Scalar.BOOL);
    }
    for (int i = step.index + 1; i < code.size() && !makesError(i); i++) {
      AbstractInsnNode at = code.at(i);
      Program.Target target =
          at instanceof MethodInsnNode call
              ? step.t.program.target(
                  Instructions.method(call), null, Instructions.isDispatched(call))
              : null;
      if (Instructions.writtenLocal(at) >= 0
          || Instructions.isArrayStore(at.getOpcode())
          || at.getOpcode() == Opcodes.PUTFIELD
          || at.getOpcode() == Opcodes.PUTSTATIC
          || (at instanceof MethodInsnNode
              && (target == null
                  || !step.t.analysis.results().isPure(target)
                  || mayThrow(target, i)))) {
        return step.t.out.any("assertionsDisabled", Sort.Scalar.BOOL);
      }
    }
    return Terms.bool(step.site.rigor() != Site.Rigor.CHECKED);
  }

  private boolean mayThrow(Program.Target target, int index) {
    return code.isReachable(index)
        && step.t
            .analysis
            .effects(target, code.operands(index).stream().map(Slot::type).toList())
            .has(Effects.Flag.THROWS);
  }

  /** Getting to an assert's error is the failure; its message is not evaluated. */
  void atNew() {
    for (int i = step.index - 1; makesError(step.index) && i >= 0 && !makesError(i); i--) {
      if (code.at(i) instanceof FieldInsnNode read
          && read.name.equals("$assertionsDisabled")
          && read.getOpcode() == Opcodes.GETSTATIC) {
        Place place = place(i);
        if (step.site.rigor() == Site.Rigor.CHECKED) {
          step.site.checkOrThrow(
              Terms.FALSE,
              new Type.ClassType(ERROR),
              () ->
                  new Obligation(ProblemKind.ASSERTION, place, "this assertion can fail")
                      .watches(step.run.watches(step.index)));
        }
        return;
      }
    }
  }

  private Place place(int index) {
    Place place = code.place(index);
    return new Place(place.file(), place.line(), 0, "assert", 0);
  }

  private boolean makesError(int index) {
    return code.at(index).getOpcode() == Opcodes.NEW
        && ((TypeInsnNode) code.at(index)).desc.equals(ERROR);
  }
}
