package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkWrites;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Graphs;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one op changes by itself.
 *
 * @param operand the one through which it does, or -1 for a static field
 * @param field null for the elements of an array, and for the state of a library's object
 * @param unknown whether code that is not at hand does it, which can change anything of the things
 */
public record Write(
    Operation op, int operand, Set<Thing> things, @Nullable FieldInfo field, boolean unknown) {
  static List<Write> of(Solution solution, Operation op) {
    Program program = solution.program;
    Program.Target target = op.target();
    if (op.kind == Operation.Kind.WRITE) {
      return List.of(
          op.field().isStatic()
              ? new Write(op, -1, Set.of(), op.field(), false)
              : new Write(op, 0, op.things(0), op.field(), false));
    } else if (op.kind == Operation.Kind.STORE) {
      return List.of(new Write(op, 0, op.things(0), null, false));
    } else if (!op.entersLibrary()
        || target == null
        || program.policy().trusts(target.method().owner())) {
      return List.of();
    }
    boolean unknown =
        !target.contract().isJdk()
            || (target.contract().cases().isEmpty()
                && JdkFunctions.isFunction(target.method().owner().type()));
    List<Write> writes = new ArrayList<>();
    if (target.method().isConstructor()) {
      writes.add(new Write(op, 0, op.things(0), null, false));
    }
    JdkWrites.of(target.contract())
        .forEach(
            (operand, throughIterators) -> {
              Set<Thing> given =
                  operand == 0 && op.hasReceiver() ? op.libraryReceivers() : op.things(operand);
              writes.add(
                  new Write(
                      op,
                      operand,
                      Thing.changedBy(
                          unknown
                              ? Graphs.reached(
                                  given, thing -> thing.isCrowd ? Set.of() : thing.elements())
                              : given,
                          throughIterators),
                      null,
                      unknown));
              // The JDK's code changes an object with hooks through them, as clear does through an
              // iterator.
              List<Thing> handed =
                  given.stream()
                      .flatMap(solution::hooks)
                      .filter(hook -> !hook.isLambda() && !unknown)
                      .filter(hook -> JdkCollections.givesAccess(program.hierarchy(), hook.method))
                      .flatMap(hook -> hook.result.objects().stream())
                      .toList();
              if (!handed.isEmpty()) {
                writes.add(new Write(op, operand, Thing.changedBy(handed, true), null, false));
              }
            });
    IntStream.range(0, op.operands.size())
        .filter(i -> JdkFunctions.fillsCollector(target.method(), i))
        .forEach(
            i ->
                writes.add(
                    new Write(op, i, Thing.changedBy(supplied(op.things(i)), false), null, false)));
    if (JdkCollections.makesArray(target.method()) && op.operands.size() == 2) {
      // The array may come from a generator.
      Set<Thing> arrays =
          op.things(1).stream()
              .filter(function -> !(function.type instanceof Type.ArrayType))
              .flatMap(function -> function.elements().stream())
              .filter(made -> made.type instanceof Type.ArrayType)
              .collect(Collectors.toCollection(LinkedHashSet::new));
      writes.add(new Write(op, 1, arrays, null, false));
    }
    return writes;
  }

  /** What the suppliers of some collectors give, and the containers in that. */
  private static List<Thing> supplied(Set<Thing> collectors) {
    return Thing.shownBy(collectors).stream()
        .flatMap(collector -> collector.kept.objects().stream())
        .filter(function -> JdkFunctions.isSupplier(function.type) || function.body == null)
        .flatMap(function -> function.elements().stream())
        .flatMap(container -> Stream.concat(Stream.of(container), container.elements().stream()))
        .toList();
  }
}
