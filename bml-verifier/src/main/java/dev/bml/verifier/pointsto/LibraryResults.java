package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.ResultFacts;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import java.util.stream.Stream;

/** What a library's call gives: new things, views of its operands, or objects that it was given. */
final class LibraryResults {
  private final LibraryCalls library;
  private final Graph graph;
  private final LibraryCall call;
  private final Operation op;
  private final MethodInfo method;

  LibraryResults(LibraryCalls library, LibraryCall call) {
    this.library = library;
    this.graph = library.graph;
    this.call = call;
    this.op = call.op;
    this.method = call.method;
  }

  void connect(Wiring wiring) {
    if (method.isConstructor()) {
      graph.watch(call.receivers, made -> describe(made, true));
    } else if (!method.isStatic() && call.contract.returnsThis()) {
      graph.flow(call.receivers, op.value);
    } else if (op.type.isReference()) {
      result(wiring, call.returned());
    }
  }

  private void result(Wiring wiring, GenericType returned) {
    if (method.owner().type().equals(JavaLang.CLASS)
        || method.signature().parameterTypes().contains(JavaLang.CLASS)) {
      // With a class at hand, it can give a value any type.
      call.fillPool();
      Stream.concat(Stream.of(returned), returned.arguments().stream())
          .flatMap(type -> Stream.ofNullable(type.variable()))
          .forEach(name -> graph.flow(call.pool, wiring.variable(name).value()));
    }
    wiring.give(returned, op.value);
    boolean untyped =
        returned.variable() == null
            ? returned.arguments().stream().noneMatch(argument -> argument.variable() != null)
            : !op.type.equals(Type.ClassType.OBJECT);
    if (untyped && Graph.isFollowed(op.type)) {
      call.fillPool();
    }
    if (!call.result.fresh()
        && Graph.isFollowed(op.type)
        && !call.fitsExactly()
        && (op.type instanceof Type.ArrayType || (untyped && !call.result.readOnly()))) {
      // It may be an object that the library was given.
      call.fillPool();
      graph.watch(
          call.pool,
          thing -> {
            if (thing.kind != Thing.Kind.OUTSIDE
                || thing.type.equals(op.type)
                || returned.variable() != null
                || op.type.equals(Type.ClassType.OBJECT)) {
              graph.add(op.value, thing);
            }
          });
    }
  }

  /** The thing for an object of the type that the library hands out. */
  Thing make(Type type) {
    ResultFacts result = call.result;
    if (op.operands.isEmpty()
        && !result.fresh()
        && !result.readOnly()
        && call.signature.bounds().isEmpty()) {
      return library.shared.computeIfAbsent(
          List.of(method, type), unused -> graph.make(Thing.Kind.LIBRARY, type, null));
    }
    Thing made = graph.make(Thing.Kind.LIBRARY, type, op);
    made.isFilled = call.fitsExactly();
    if (!method.isStatic()
        && !result.fresh()
        && call.contract.cases().isEmpty()
        && type.equals(op.type)
        && !JdkFunctions.holdsFunctions(type)) {
      // The next call may give it again.
      graph.watch(call.receivers, holder -> graph.add(holder.contents, made));
    }
    describe(made, type.equals(op.type));
    return made;
  }

  /** The contract speaks of the result itself, and not of the objects within it. */
  private void describe(Thing made, boolean isResult) {
    made.facts = isResult ? call.result : ResultFacts.NONE;
    boolean keeps =
        method.isConstructor()
            || JdkFunctions.holdsFunctions(made.type)
            || call.contract.cases().isEmpty();
    for (int i = method.isConstructor() ? 1 : 0; i < op.operands.size(); i++) {
      boolean argument = i >= call.first;
      Type type = argument ? call.typeOf(i).erasure() : method.owner().type();
      if (argument && call.typeOf(i).variable() != null) {
        continue;
      }
      if (JdkFunctions.isFunction(type) || (argument && type.equals(Type.ClassType.OBJECT))) {
        if (keeps) {
          graph.flow(call.operand(i), made.kept);
        }
      } else if (!made.facts.ownState() || made.facts.basis().contains(i)) {
        graph.flow(call.operand(i), made.basis);
      } else if (method.isConstructor() && call.typeOf(i).arguments().isEmpty()) {
        graph.flow(call.operand(i), made.kept);
      } else if (JdkCollections.takesComparator(method.owner())) {
        graph.watch(call.operand(i), source -> graph.flow(source.kept, made.kept));
      }
    }
  }
}
