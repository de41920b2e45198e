package dev.bml.verifier.alias;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.support.Graphs;
import dev.bml.verifier.support.Unsupported;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** In which order the ops of one body can run. */
final class Order {
  private Order() {}

  /** Whether one op can run after another, with a third not in between. */
  static boolean leads(Codes codes, Operation from, Operation to, @Nullable Operation avoided) {
    if (from.body.isReference()) {
      return from.body.ops.indexOf(from) < from.body.ops.indexOf(to);
    } else if (from.at == null || to.at == null) {
      return true;
    }
    try {
      Code code = codes.of(from.body.method);
      int barrier =
          avoided == null || avoided.at == null || avoided.equals(to) ? -1 : code.index(avoided.at);
      Function<Integer, Collection<Integer>> next =
          index ->
              Stream.concat(
                      code.edges(index).values().stream(),
                      code.handlers(index).stream().map(Code.Handler::target))
                  .toList();
      return Graphs.reached(
              next.apply(code.index(from.at)),
              index -> index == barrier ? List.of() : next.apply(index))
          .contains(code.index(to.at));
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return true;
    }
  }
}
