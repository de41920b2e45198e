package dev.bml.verifier.spec;

import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.support.Lazy;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Which sets and maps are known to compare by {@code equals}, and to keep their entries. */
public final class Lawfulness {
  private final PointsTo pointsTo;
  private final Emitter out;
  private final Lazy<Boolean> everywhere;

  Lawfulness(Task task, Program program, PointsTo pointsTo, Emitter out) {
    this.pointsTo = pointsTo;
    this.out = out;
    this.everywhere =
        new Lazy<>(
            () -> {
              Mentions mentions = new Mentions(program).add(program.contracts().of(task.method()));
              Stream.of(true, false)
                  .flatMap(
                      isStatic ->
                          task.type().clauses(ClassSpec.ClauseKind.INVARIANT, isStatic).stream())
                  .forEach(clause -> mentions.add(clause.expr()));
              return !pointsTo.unlawful().isMetBy(task.method())
                  && mentions.parts().stream()
                      .noneMatch(
                          part ->
                              part instanceof Part.Field named
                                  && pointsTo.unlawful().isReachedFrom(named.field()));
            });
  }

  /** Whether that goes for all that the task can get at. */
  boolean everywhere() {
    return everywhere.get();
  }

  /** States it of a value that is one of the things, if it goes for them all. */
  public void state(Value value, Set<Thing> things) {
    if (!things.isEmpty() && !everywhere() && pointsTo.unlawful().among(things).isEmpty()) {
      out.assume(Reason.POINTS_TO, Symbols.LAWFUL.apply(value.term()));
    }
  }

  void state(FieldInfo field, Term value) {
    if (!everywhere()) {
      state(new Value(value, field.type()), pointsTo.solution().things(field));
    }
  }

  /** The same for the parameters of a method. */
  public void state(MethodInfo method, List<Value> parameters) {
    Body body = pointsTo.solution().body(method);
    for (int i = 0; body != null && i < parameters.size(); i++) {
      state(parameters.get(i), body.parameters.get(i + (method.isStatic() ? 0 : 1)).things());
    }
  }
}
