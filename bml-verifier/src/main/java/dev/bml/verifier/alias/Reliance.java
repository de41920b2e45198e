package dev.bml.verifier.alias;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Statement;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Memo;
import dev.bml.verifier.support.Unsupported;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which code at hand can tell that a part has changed. It has to read the field that leads to the
 * part, or have a contract that speaks of the holder. Any other code runs as it would if the part
 * were in order.
 */
final class Reliance {
  private final Program program;
  private final PointsTo pointsTo;
  private final Memo<Holder, Set<Body>> relying = new Memo<>();
  private final Memo<MethodInfo, Set<ClassInfo>> mentioned = new Memo<>();

  Reliance(Program program, PointsTo pointsTo) {
    this.program = program;
    this.pointsTo = pointsTo;
  }

  boolean relies(Operation call, Holder holder) {
    Program.Target target = call.target();
    return (target != null && mentions(target.method(), holder))
        || pointsTo.calls().runs(call).stream().anyMatch(callee -> relies(callee, holder));
  }

  boolean relies(Body body, Holder holder) {
    return relying
        .get(
            holder,
            unused ->
                pointsTo
                    .calls()
                    .leadingTo(
                        pointsTo.solution().bodies().stream()
                            .filter(
                                each ->
                                    each.ops(Operation.Kind.READ)
                                            .anyMatch(read -> holder.entries.contains(read.field()))
                                        || (!each.isReference() && mentions(each.method, holder)))
                            .toList()))
        .contains(body);
  }

  private boolean mentions(MethodInfo method, Holder holder) {
    return !method.owner().isJdk() && mentioned.get(method, this::classes).contains(holder.type);
  }

  private Set<ClassInfo> classes(MethodInfo method) {
    try {
      Mentions mentions = new Mentions(program).add(program.contracts().of(method));
      method.points().stream()
          .map(CodeSpec.Point::statement)
          .flatMap(
              statement ->
                  statement instanceof Statement.Assert check
                      ? Stream.of(check.clause())
                      : statement instanceof Statement.Loop loop
                          ? loop.invariants().stream()
                          : Stream.empty())
          .forEach(clause -> mentions.add(clause.expr()));
      return mentions.classesAtAnyDepth();
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return program.hierarchy().atHand();
    }
  }
}
