package dev.bml.verifier.pointsto;

import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.library.JdkWrites;
import dev.bml.verifier.library.ResultFacts;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Where references go in a call of a method whose body is not at hand: as its signature allows,
 * less what its contract rules out.
 */
final class LibraryCalls {
  private final Graph graph;
  private final Supplies supplies;
  private final IdentityHashMap<Contract, ResultFacts> facts = new IdentityHashMap<>();
  private final Map<Object, GenericType.Declaration> declarations = new HashMap<>();

  private final Hierarchy hierarchy;

  /** What a static getter gives is the same object for each call. */
  private final Map<List<Object>, Thing> shared = new HashMap<>();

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

  /** Lets the call run the library's body, for these receivers. */
  void enter(Operation call, Node receivers) {
    Program.Target target = call.target;
    call.entersLibrary = true;
    if (Supplies.showsOnly(call)) {
      return;
    }
    if (target == null || !target.contract().isJdk()) {
      for (List<Operation> operand : call.operands) {
        operand.forEach(source -> graph.flow(source.value, graph.outside));
      }
      graph.addOutside(call.value, call.type, call);
    }
    if (target != null) {
      new Use(call, target.contract(), receivers).wire();
    }
  }

  private final class Use {
    private final Operation call;
    private final Contract contract;
    private final MethodInfo method;
    private final Node receivers;
    private final GenericType.Declaration signature;
    private final int first;
    private final ResultFacts result;

    /** The operands and all that they hold. */
    private final Node pool = Node.withNulls();

    private final Wiring wiring;
    private boolean poolIsFilled;

    Use(Operation call, Contract contract, Node receivers) {
      this.call = call;
      this.contract = contract;
      // A contract can speak of an inherited method, which has its signature where it is declared.
      this.method =
          contract.declarations().stream()
              .filter(declared -> declared.node() != null)
              .findFirst()
              .orElse(contract.method());
      this.receivers = receivers;
      this.signature = declaration(method);
      this.first = method.isStatic() ? 0 : 1;
      this.result = facts.computeIfAbsent(contract, ResultFacts::of);
      this.wiring = new Wiring(graph, this::make, pool);
    }

    void wire() {
      if (JdkFunctions.dropsNull(method)) {
        signature
            .bounds()
            .keySet()
            .forEach(name -> wiring.variable(name).value().takesNulls = false);
      }
      GenericType returned = signature.types().get(signature.types().size() - 1);
      if (!method.isStatic()) {
        receiver(returned);
      }
      for (int i = first; i < call.operands.size(); i++) {
        wiring.take(typeOf(i), argument(i));
      }
      if (call.at instanceof MethodInsnNode given && JdkFunctions.passesNull(given, 1)) {
        int last = call.operands.size() - 1;
        graph.watch(
            operand(last),
            function ->
                IntStream.range(0, 2)
                    .filter(i -> JdkFunctions.passesNull(given, i))
                    .forEach(
                        i ->
                            graph
                                .slots(function, typeOf(last).erasure(), i)
                                .forEach(slot -> graph.add(slot.put(), graph.declaredNull))));
      }
      signature.bounds().forEach(this::bounded);
      if (signature.types().stream()
          .flatMap(type -> type.arguments().stream())
          .anyMatch(
              argument ->
                  argument.variance() == GenericType.Variance.SUPER
                      && argument.variable() == null)) {
        fillPool();
      }
      if (contract.cases().isEmpty() && !contract.pure()) {
        // Without a contract, it may pass what it has to any call-back that it has.
        fillPool();
        graph.watch(
            pool,
            thing -> {
              if (thing.kind == Thing.Kind.LAMBDA
                  || (thing.kind == Thing.Kind.NEW
                      && hierarchy.known(thing.type).filter(hierarchy::isAtHand).isPresent())
                  || thing.isCrowd) {
                graph.flow(pool, graph.slot(thing, Graph.UNTYPED).put());
              }
            });
      }
      if (method.isConstructor()) {
        graph.watch(receivers, made -> describe(made, true));
      } else if (!method.isStatic() && contract.returnsThis()) {
        graph.flow(receivers, call.value);
      } else if (call.type.isReference()) {
        result(returned);
      }
      if (!contract.pure() && !method.isConstructor()) {
        stores();
      }
    }

    /**
     * A value of a variable is used as its bound: it is filled if that is a collection, and may be
     * thrown if an exception.
     */
    private void bounded(String name, GenericType bound) {
      Node value = wiring.variable(name).value();
      if (!contract.pure() && method.isStatic()) {
        graph.flow(wiring.variable(name).given(), wiring.variable(name).stored());
      }
      wiring.take(bound, value);
      if (bound.erasure().equals(Type.ClassType.THROWABLE)) {
        graph.flow(value, graph.thrown);
      } else if (JdkFunctions.holdsFunctions(call.type)) {
        bound.arguments().stream()
            .filter(argument -> argument.variance() == GenericType.Variance.EXACT)
            .flatMap(argument -> Stream.ofNullable(argument.variable()))
            .forEach(
                element ->
                    graph.flow(
                        wiring.variable(element).value(), wiring.variable(element).stored()));
      }
    }

    private GenericType typeOf(int operand) {
      return signature.types().get(operand - first);
    }

    private Node operand(int position) {
      return position < first ? receivers : supplies.operand(call, position);
    }

    private Node argument(int position) {
      GenericType type = typeOf(position);
      if (type.erasure() instanceof Type.ArrayType && type.arguments().get(0).variable() != null) {
        Node given = wiring.variable(type.arguments().get(0).variable()).given();
        if (!(call.type instanceof Type.ArrayType)) {
          supplies.elements(call, position, given);
        }
        boolean stream = JdkFunctions.keepsFunctions(call.type);
        if (stream || result.basis().contains(position)) {
          // A stream is used up soon, so only the stores of this very code can come between.
          graph.watch(
              operand(position),
              array ->
                  graph.watchNulls(
                      graph.slot(array, Graph.STORED).held(),
                      stored -> {
                        if (!stream
                            || (stored.site != null
                                && stored.site.body.equals(call.body)
                                && call.body.ops.indexOf(stored.site)
                                    > call.body.ops.indexOf(call))) {
                          graph.add(given, stored);
                        }
                      }));
        }
      }
      return operand(position);
    }

    private void receiver(GenericType returned) {
      List<String> names = variables(method.owner());
      for (int i = 0; i < names.size(); i++) {
        int position = i;
        Wiring.Variable variable = wiring.variable(names.get(i));
        if (JdkValues.makesNullElement(hierarchy, method)) {
          graph.add(variable.stored(), graph.declaredNull);
        }
        Node held = supplies.filtered(call, variable.value());
        if (!contract.pure() || method.isConstructor()) {
          variable.given().takesNulls =
              !JdkFunctions.dropsNullResult(method) || i < names.size() - 1;
          graph.flow(variable.given(), variable.stored());
        }
        graph.watch(
            receivers,
            thing ->
                graph
                    .slots(thing, method.owner().type(), position)
                    .forEach(
                        slot -> {
                          graph.flow(slot.held(), held);
                          graph.flow(
                              JdkFunctions.isFunction(method.owner().type())
                                  ? variable.value()
                                  : variable.stored(),
                              slot.put());
                        }));
        if (returned.erasure() instanceof Type.ArrayType) {
          // toArray turns an E into a T by a check at run time.
          signature
              .bounds()
              .keySet()
              .forEach(
                  own -> {
                    graph.flow(variable.value(), wiring.variable(own).stored());
                    wiring.variable(own).given().takesNulls = false;
                    if (!fitsExactly()) {
                      graph.add(wiring.variable(own).stored(), graph.blank);
                      graph.watch(
                          operand(1),
                          array ->
                              graph.add(
                                  graph.slot(array, Graph.STORED).held(), graph.declaredNull));
                    }
                  });
        }
      }
    }

    /**
     * Whether the call is a {@code toArray} whose result has just the elements: it is given no
     * array, or an empty one.
     */
    private boolean fitsExactly() {
      return !method.isStatic()
          && method.name().equals("toArray")
          && (call.operands.size() == 1
              || !(typeOf(1).erasure() instanceof Type.ArrayType)
              || call.sources(1).stream().allMatch(Supplies::isEmptyArray));
    }

    private void result(GenericType returned) {
      if (method.owner().type().equals(JavaLang.CLASS)
          || method.signature().parameterTypes().contains(JavaLang.CLASS)) {
        // With a class at hand, it can give a value any type.
        fillPool();
        Stream.concat(Stream.of(returned), returned.arguments().stream())
            .flatMap(type -> Stream.ofNullable(type.variable()))
            .forEach(name -> graph.flow(pool, wiring.variable(name).value()));
      }
      wiring.give(returned, call.value);
      boolean untyped =
          returned.variable() == null
              ? returned.arguments().stream().noneMatch(argument -> argument.variable() != null)
              : !call.type.equals(Type.ClassType.OBJECT);
      if (untyped && Graph.isFollowed(call.type)) {
        fillPool();
      }
      if (!result.fresh()
          && Graph.isFollowed(call.type)
          && !fitsExactly()
          && (call.type instanceof Type.ArrayType || (untyped && !result.readOnly()))) {
        // It may be an object that the library was given.
        fillPool();
        graph.watch(
            pool,
            thing -> {
              if (thing.kind != Thing.Kind.OUTSIDE
                  || thing.type.equals(call.type)
                  || returned.variable() != null
                  || call.type.equals(Type.ClassType.OBJECT)) {
                graph.add(call.value, thing);
              }
            });
      }
    }

    private void fillPool() {
      if (poolIsFilled) {
        return;
      }
      poolIsFilled = true;
      for (int i = 0; i < call.operands.size(); i++) {
        if (!result.fresh()) {
          graph.flow(operand(i), pool);
        }
        graph.watch(operand(i), thing -> graph.flow(thing.contents, pool));
      }
      graph.add(pool, graph.outsideNull);
    }

    private Thing make(Type type) {
      if (call.operands.isEmpty()
          && !result.fresh()
          && !result.readOnly()
          && signature.bounds().isEmpty()) {
        return shared.computeIfAbsent(
            List.of(method, type), unused -> graph.make(Thing.Kind.LIBRARY, type, null));
      }
      Thing made = graph.make(Thing.Kind.LIBRARY, type, call);
      made.isFilled = fitsExactly();
      if (!method.isStatic()
          && !result.fresh()
          && contract.cases().isEmpty()
          && type.equals(call.type)
          && !JdkFunctions.holdsFunctions(type)) {
        // The next call may give it again.
        graph.watch(receivers, holder -> graph.add(holder.contents, made));
      }
      describe(made, type.equals(call.type));
      return made;
    }

    /** The contract speaks of the result itself, and not of the objects within it. */
    private void describe(Thing made, boolean isResult) {
      made.facts = isResult ? result : ResultFacts.NONE;
      boolean keeps =
          method.isConstructor()
              || JdkFunctions.holdsFunctions(made.type)
              || contract.cases().isEmpty();
      for (int i = method.isConstructor() ? 1 : 0; i < call.operands.size(); i++) {
        Type type = i < first ? method.owner().type() : typeOf(i).erasure();
        if (i >= first && typeOf(i).variable() != null) {
          continue;
        }
        if (JdkFunctions.isFunction(type) || (i >= first && type.equals(Type.ClassType.OBJECT))) {
          if (keeps) {
            graph.flow(operand(i), made.kept);
          }
        } else if (!made.facts.ownState() || made.facts.basis().contains(i)) {
          graph.flow(operand(i), made.basis);
        } else if (method.isConstructor() && (i < first || typeOf(i).arguments().isEmpty())) {
          graph.flow(operand(i), made.kept);
        } else if (JdkCollections.takesComparator(method.owner())) {
          graph.watch(operand(i), source -> graph.flow(source.kept, made.kept));
        }
      }
    }

    /** What a method that writes may keep where no type variable shows it. */
    private void stores() {
      Set<Integer> written = new HashSet<>(JdkWrites.of(contract).keySet());
      if (!method.isStatic() && call.type == Type.Primitive.VOID) {
        // A frame leaves out what no contract can observe, such as a suppressed exception.
        written.add(0);
      }
      for (int i = 0; i < call.operands.size(); i++) {
        if (!written.contains(i)) {
          continue;
        }
        boolean array =
            i >= first
                && typeOf(i).variable() == null
                && (typeOf(i).erasure().equals(Type.ClassType.OBJECT)
                    || (typeOf(i).erasure() instanceof Type.ArrayType type
                        && type.element().isReference()
                        && typeOf(i).arguments().get(0).variable() == null));
        for (int j = first; j < call.operands.size(); j++) {
          if (j != i && array) {
            copyInto(operand(i), operand(j));
          } else if (i < first && isKept(typeOf(j))) {
            Node kept = operand(j);
            graph.watch(receivers, thing -> graph.flow(kept, thing.kept));
          }
        }
      }
    }

    private boolean isKept(GenericType type) {
      return type.variable() == null
          && (contract.cases().isEmpty()
              || (variables(method.owner()).isEmpty()
                  && hierarchy.isSubtype(method.owner().type(), JdkTypes.MAP))
              || (type.arguments().isEmpty()
                  && !contract.has(Modifier.CALLS_BACK)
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
                && contract.isJdk()
                && JdkValues.copiesElements(method)) {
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
}
