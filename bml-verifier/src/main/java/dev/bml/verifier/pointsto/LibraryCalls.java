package dev.bml.verifier.pointsto;

import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.library.ResultFacts;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where references go in a call of a method whose body is not at hand: as its signature allows,
 * less what its contract rules out.
 */
final class LibraryCalls {
  final Hierarchy hierarchy;
  final Graph graph;
  final Supplies supplies;

  /** What a static getter gives is the same object for each call. */
  final Map<List<Object>, Thing> shared = new HashMap<>();

  private final IdentityHashMap<Contract, ResultFacts> facts = new IdentityHashMap<>();
  private final Map<Object, GenericType.Declaration> declarations = new HashMap<>();

  LibraryCalls(Hierarchy hierarchy, Graph graph, Supplies supplies) {
    this.hierarchy = hierarchy;
    this.graph = graph;
    this.supplies = supplies;
  }

  GenericType.Declaration declaration(MethodInfo method) {
    return declarations.computeIfAbsent(method, unused -> GenericType.of(method));
  }

  /** The type variables of a class, in order. */
  List<String> variables(ClassInfo type) {
    return List.copyOf(
        declarations.computeIfAbsent(type, unused -> GenericType.of(type)).bounds().keySet());
  }

  ResultFacts facts(Contract contract) {
    return facts.computeIfAbsent(contract, ResultFacts::of);
  }

  /** Lets the call run the library's body, for these receivers. */
  void enter(Operation op, Node receivers) {
    Program.Target target = op.target;
    op.entersLibrary = true;
    if (Supplies.showsOnly(op)) {
      return;
    }
    if (target == null || !target.contract().isJdk()) {
      for (List<Operation> operand : op.operands) {
        operand.forEach(source -> graph.flow(source.value, graph.outside));
      }
      graph.addOutside(op.value, op.type, op);
    }
    if (target != null) {
      LibraryCall call = new LibraryCall(this, op, target.contract(), receivers);
      LibraryResults results = new LibraryResults(this, call);
      Wiring wiring = new Wiring(graph, results::make, call.pool);
      new LibraryOperands(this, call, wiring).connect();
      results.connect(wiring);
      new LibraryStores(this, call).connect();
    }
  }
}
