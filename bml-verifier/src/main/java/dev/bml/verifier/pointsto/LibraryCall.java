package dev.bml.verifier.pointsto;

import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.ResultFacts;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;

/** One call of a library, with its generic signature and the nodes of its operands. */
final class LibraryCall {
  final Operation op;
  final Contract contract;
  final MethodInfo method;
  final Node receivers;
  final GenericType.Declaration signature;

  /** The position of the first argument. */
  final int first;

  final ResultFacts result;

  /** The operands and all that they hold, once {@link #fillPool} has been called. */
  final Node pool = Node.withNulls();

  private final LibraryCalls library;
  private boolean poolIsFilled;

  LibraryCall(LibraryCalls library, Operation op, Contract contract, Node receivers) {
    this.library = library;
    this.op = op;
    this.contract = contract;
    this.method = contract.declared();
    this.receivers = receivers;
    this.signature = library.declaration(method);
    this.first = method.isStatic() ? 0 : 1;
    this.result = library.facts(contract);
  }

  GenericType typeOf(int operand) {
    return signature.types().get(operand - first);
  }

  GenericType returned() {
    return signature.types().get(signature.types().size() - 1);
  }

  Node operand(int position) {
    return position < first ? receivers : library.supplies.operand(op, position);
  }

  void fillPool() {
    Graph graph = library.graph;
    for (int i = 0; i < op.operands.size() && !poolIsFilled; i++) {
      if (!result.fresh()) {
        graph.flow(operand(i), pool);
      }
      graph.watch(operand(i), thing -> graph.flow(thing.contents, pool));
    }
    graph.add(pool, graph.outsideNull);
    poolIsFilled = true;
  }

  /** Whether it is a {@code toArray} whose result is new, and has just the elements. */
  boolean fitsExactly() {
    return JdkCollections.makesArray(method)
        && (op.operands.size() == 1
            || op.sources(1).stream().allMatch(library.supplies::givesNoSpareRoom));
  }
}
