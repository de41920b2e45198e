package dev.bml.verifier.pointsto;

import dev.bml.verifier.library.JdkFunctions;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The writes to an array that can come while a stream of it, or another lazy reader, is in use. */
final class LaterStores {
  private final Solution solution;
  private final CallGraph calls;
  private final Set<Operation> during = new LinkedHashSet<>();
  private final Set<Operation> seen = new HashSet<>();
  private boolean lasts;

  private LaterStores(Solution solution, CallGraph calls) {
    this.solution = solution;
    this.calls = calls;
  }

  /** The call makes the reader, of the array that is its operand. */
  static List<Write> of(Solution solution, CallGraph calls, Operation call, int array) {
    LaterStores search = new LaterStores(solution, calls);
    search.follow(call);
    Set<Thing> arrays = call.things(array);
    return search
        .ops()
        .flatMap(op -> solution.writes(op).stream())
        .filter(
            write ->
                write.field() == null
                    && write.things().stream().anyMatch(thing -> thing.mayBeAmong(arrays)))
        .toList();
  }

  private void follow(Operation reader) {
    if (!seen.add(reader) || reader.things().stream().noneMatch(LaterStores::isLazy)) {
      return;
    }
    List<Operation> ops = reader.body.ops;
    for (Operation.Use use : reader.uses()) {
      Operation op = use.op();
      int from = ops.indexOf(reader) + 1;
      during.addAll(
          reader.outlives() || ops.indexOf(op) < from
              ? ops
              : ops.subList(from, ops.indexOf(op) + 1));
      switch (op.kind) {
        case CALL -> {
          follow(op);
          op.callees.forEach(callee -> callee.parameters.forEach(this::follow));
        }
        case RETURN -> calls.callers(op.body).forEach(this::follow);
        case NULL_TEST, TEST -> {}
        default -> lasts = true;
      }
    }
  }

  private static boolean isLazy(Thing thing) {
    return thing.isCrowd
        || (thing.kind == Thing.Kind.LIBRARY && JdkFunctions.readsLazily(thing.type));
  }

  private Stream<Operation> ops() {
    return lasts
        ? solution.operations()
        : Stream.concat(
            during.stream(),
            calls
                .reachedFrom(
                    during.stream().flatMap(op -> calls.runs(op).stream()).toList(), Set.of())
                .stream()
                .flatMap(body -> body.ops.stream()));
  }
}
