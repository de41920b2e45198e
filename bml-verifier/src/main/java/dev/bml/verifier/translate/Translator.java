package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.il.Waivers;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.Assumption;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entry to translation. */
public final class Translator {
  private Translator() {}

  /**
   * A procedure whose asserts all hold just if the task's method is correct, given the assumptions.
   */
  public record Result(
      Procedure procedure,
      List<Assumption> assumptions,
      List<String> derived,
      boolean everyLoopAnnotated) {}

  /** Throws {@link Unsupported} if the method uses what is not modelled. */
  public static Result translate(Analysis analysis, Task task) {
    return translate(analysis, task, Set.of());
  }

  /** The same, but it goes on past the failed obligations as the JVM would. */
  public static Result translate(Analysis analysis, Task task, Set<Obligation.Key> failed) {
    Waivers waivers = new Waivers(task.kind().checked(), failed);
    Translation.Hints hints = new Translation.Hints();
    Code code =
        task.method().hasCode() && !task.isOfContract()
            ? analysis.passingCode(task.method())
            : null;
    // The hints only grow, so this ends.
    Result result = null;
    while (result == null) {
      try {
        result = attempt(new Translation(analysis, task, waivers, hints), code);
      } catch (Translation.Restart e) {
        result = null;
      }
    }
    return result;
  }

  private static Result attempt(Translation t, @Nullable Code code) {
    MethodInfo method = t.task.method();
    t.out.assume(Arithmetic.lt(Terms.NULL, Heap.ALLOCATED));
    t.heap.setNullStored(Terms.FALSE);
    Scope scope = new Entry(t).ofTask();
    ClassSpec.ModelMethod model = method.model();
    if (model != null && model.body() != null) {
      new ModelBodies(t, scope).check(model.body());
    } else if (code != null) {
      Task.Kind kind = t.task.kind();
      Site.Rigor rigor =
          kind == Task.Kind.LAMBDAS
              ? Site.Rigor.TRUSTED
              : kind == Task.Kind.CALLS ? Site.Rigor.EXPOSED : Site.Rigor.CHECKED;
      Term result =
          new Activation(t, code, Site.atRoot(t, scope, rigor, method.place()), scope.env).run();
      if (rigor == Site.Rigor.CHECKED && kind != Task.Kind.SUPER) {
        new Exits(t, scope).check(result);
      }
    } else if (model == null) {
      Satisfiability.ofDeclaration(t, scope);
    }
    Block entry = t.out.finish();
    return new Result(
        new Procedure(entry, Heap.ALLOCATED, new Watches(t).inputs(scope), t.specs.background),
        List.copyOf(t.specs.assumptions),
        List.copyOf(t.specs.derived),
        t.everyLoopAnnotated);
  }
}
