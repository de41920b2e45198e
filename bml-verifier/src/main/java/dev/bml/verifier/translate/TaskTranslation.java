package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.call.Satisfiability;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Explanations;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.theory.Background;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Translates a task from its entry to its exits. */
public final class TaskTranslation {

  private final Task task;
  private final Program program;
  private final Emitter out;
  private final Heap heap;
  private final Background background;
  private final ProofNotes notes;
  private final Bodies bodies;
  private final Checks checks;
  private final Entry entry;
  private final Exits exits;
  private final Explanations explanations;
  private final ModelBodies modelBodies;
  private final Satisfiability satisfiability;
  private final Declarations declarations;

  public TaskTranslation(
      Task task,
      Program program,
      Emitter out,
      Heap heap,
      Background background,
      ProofNotes notes,
      Bodies bodies,
      Checks checks,
      Entry entry,
      Exits exits,
      Explanations explanations,
      ModelBodies modelBodies,
      Satisfiability satisfiability,
      Declarations declarations) {
    this.task = task;
    this.program = program;
    this.out = out;
    this.heap = heap;
    this.background = background;
    this.notes = notes;
    this.bodies = bodies;
    this.checks = checks;
    this.entry = entry;
    this.exits = exits;
    this.explanations = explanations;
    this.modelBodies = modelBodies;
    this.satisfiability = satisfiability;
    this.declarations = declarations;
  }

  /** The code is null if the task is about none. */
  public Translation translate(@Nullable Code code) {
    MethodInfo method = task.method();
    out.assume(Reason.ALLOCATION, Arithmetic.lt(Terms.NULL, Heap.ALLOCATED));
    heap.setNullStored(Terms.FALSE);
    Routine routine = entry.ofTask();
    ClassSpec.ModelMethod model = method.model();
    if ((routine.constructor || (method.isInitializer() && task.type().is(Opcodes.ACC_INTERFACE)))
        && task.kind() == Task.Kind.OWN) {
      declarations.check(routine);
    }
    if (model != null && model.hasBody()) {
      modelBodies.check(routine, model);
    } else if (code != null) {
      Task.Kind kind = task.kind();
      Site.Rigor rigor =
          kind == Task.Kind.LAMBDAS
              ? Site.Rigor.TRUSTED
              : kind == Task.Kind.CALLS ? Site.Rigor.EXPOSED : Site.Rigor.CHECKED;
      Term result =
          bodies.run(
              checks.atRoot(routine, rigor, method.place()),
              code,
              routine.env,
              program.policy().wraps(method));
      if (rigor == Site.Rigor.CHECKED && kind != Task.Kind.SUPER) {
        exits.check(routine, result);
      }
    } else if (model == null) {
      satisfiability.ofDeclaration(routine);
    }
    Block first = out.finish();
    return new Translation(
        new Procedure(first, Heap.ALLOCATED, explanations.inputs(routine), background),
        notes.assumptions(),
        notes.derivations(),
        notes.everyLoopAnnotated());
  }
}
