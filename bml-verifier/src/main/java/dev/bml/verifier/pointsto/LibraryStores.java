package dev.bml.verifier.pointsto;

import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.library.JdkWrites;
import dev.bml.verifier.program.ClassInfo;
import java.util.Set;
import java.util.TreeSet;

/** What a library's method that writes may keep where no type variable shows it. */
final class LibraryStores {
  private final LibraryCalls library;
  private final Graph graph;
  private final LibraryCall call;

  LibraryStores(LibraryCalls library, LibraryCall call) {
    this.library = library;
    this.graph = library.graph;
    this.call = call;
  }

  void connect() {
    if (call.contract.pure() || call.method.isConstructor()) {
      return;
    }
    Set<Integer> written = new TreeSet<>(JdkWrites.of(call.contract).keySet());
    if (!call.method.isStatic() && call.op.type == Type.Primitive.VOID) {
      // A frame leaves out what no contract can observe, such as a suppressed exception.
      written.add(0);
    }
    for (int i : written) {
      for (int j = call.first; j < call.op.operands.size(); j++) {
        Node value = call.operand(j);
        if (i >= call.first && j != i && isUntypedArray(call.typeOf(i))) {
          copyInto(call.operand(i), value);
        } else if (i < call.first && isKept(call.typeOf(j))) {
          graph.watch(call.receivers, thing -> graph.flow(value, thing.kept));
        }
      }
    }
  }

  private static boolean isUntypedArray(GenericType type) {
    return type.variable() == null
        && (type.erasure().equals(Type.ClassType.OBJECT)
            || (type.erasure() instanceof Type.ArrayType array
                && array.element().isReference()
                && type.arguments().get(0).variable() == null));
  }

  private boolean isKept(GenericType type) {
    ClassInfo owner = call.method.owner();
    return type.variable() == null
        && (call.contract.cases().isEmpty()
            || (library.variables(owner).isEmpty()
                && library.hierarchy.isSubtype(owner.type(), JdkTypes.MAP))
            || (type.arguments().isEmpty()
                && !call.contract.has(Modifier.CALLS_BACK)
                && !JdkFunctions.isFunction(type.erasure())));
  }

  /** As {@code System.arraycopy} and {@code Arrays.fill} do. */
  private void copyInto(Node arrays, Node source) {
    Node values = Node.withNulls();
    graph.add(values, graph.blank);
    graph.watch(
        source,
        thing -> {
          if (thing.type instanceof Type.ArrayType
              && call.contract.isJdk()
              && JdkValues.copiesElements(call.method)) {
            graph.flow(graph.slot(thing, Graph.ELEMENTS).held(), values);
          } else {
            graph.add(values, thing);
          }
        });
    graph.watch(
        arrays,
        array -> {
          graph.flow(values, graph.slot(array, Graph.ELEMENTS).put());
          graph.add(graph.slot(array, Graph.STORED).held(), graph.declaredNull);
        });
  }
}
