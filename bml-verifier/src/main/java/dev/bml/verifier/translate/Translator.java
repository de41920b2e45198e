package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.Assumption;
import java.util.List;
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
    Translation.Hints hints = new Translation.Hints();
    Code code = task.method().hasCode() ? analysis.passingCode(task.method()) : null;
    // The hints only grow, so this ends.
    Result result = null;
    while (result == null) {
      try {
        result = attempt(new Translation(analysis, task, hints), code);
      } catch (Translation.Restart e) {
        result = null;
      }
    }
    return result;
  }

  private static Result attempt(Translation t, @Nullable Code code) {
    MethodInfo method = t.task.method();
    t.out.assume(Arithmetic.lt(Terms.NULL, Heap.ALLOCATED));
    Scope scope = new Entry(t).ofTask();
    ClassSpec.ModelMethod model = method.model();
    if (model != null && model.body() != null) {
      new ModelBodies(t, scope).check(model.body());
    } else if (code != null) {
      boolean checked = t.task.kind() != Task.Kind.LAMBDAS;
      Term result =
          new Activation(
                  t,
                  code,
                  Site.atRoot(
                      t, scope, checked ? Site.Rigor.CHECKED : Site.Rigor.TRUSTED, method.place()),
                  scope.env)
              .run();
      if (checked && t.task.kind() != Task.Kind.SUPER) {
        new Exits(t, scope).check(result);
      }
    }
    Block entry = t.out.finish();
    return new Result(
        new Procedure(entry, Heap.ALLOCATED, new Watches(t).inputs(scope), t.specs.background),
        List.copyOf(t.specs.assumptions),
        List.copyOf(t.specs.derived),
        t.everyLoopAnnotated);
  }
}
