package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.library.NullRisk;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Graphs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/**
 * Null elements. Code may rely on there being none; each op that could then supply one has to prove
 * that it does not. A null that nobody relies on is no problem.
 */
public final class Nulls {
  private final Solution solution;
  private final Supplies supplies;
  private final Supplier<CallGraph> calls;

  /** The elements and arguments that are taken not to be null. */
  private final Set<Operation> trusted = new HashSet<>();

  private final Set<Thing> relied = new HashSet<>();
  private final Map<Operation, Map<Integer, Operation>> demands = new HashMap<>();
  private final Map<Operation, Set<Contract.Case>> ruledOut = new HashMap<>();

  Nulls(Solution solution, Supplier<CallGraph> calls) {
    this.calls = calls;
    this.solution = solution;
    this.supplies = solution.supplies;
    solution.bodies().forEach(this::parameters);
    solution
        .operations()
        .filter(
            op ->
                op.entersLibrary
                    && op.target != null
                    && solution.program.policy().governs(op.body.method.owner()))
        .forEach(this::risks);
  }

  /**
   * Whether the argument of a lambda, or the element that a call looks up, is known not to be a
   * null element.
   */
  public boolean isTrusted(Operation op) {
    return trusted.contains(op);
  }

  /** Whether the call gives null only if that is an element. */
  public static boolean givesElement(Operation call) {
    return Supplies.isElement(call);
  }

  /**
   * The operands that must not be null, or have a null element, each with an op that relies on
   * that.
   */
  public Map<Integer, Operation> demands(Operation op) {
    return demands.getOrDefault(op, Map.of());
  }

  /** Whether the call does not run the risk, given that all demands are met. */
  public boolean isRuledOut(Operation call, Contract.Case risk) {
    return ruledOut.getOrDefault(call, Set.of()).contains(risk);
  }

  /** Whether nothing at hand can put null into the things, under a type argument of the type. */
  public boolean holdNoNull(Set<Thing> things, Type type, int argument) {
    return things.stream().noneMatch(thing -> thing.kind == Thing.Kind.OUTSIDE)
        && held(things, type, argument).findAny().isEmpty();
  }

  /**
   * Whether a library can pass the code a null that it does not take, and that no supplier has to
   * rule out.
   */
  public boolean isPassedNull(Body hook) {
    return (hook.isLambda()
            ? demandingOfTheJdk(hook)
            : hook.parameters.stream().filter(supplies::isObject))
        .anyMatch(
            parameter ->
                parameter.value.has(solution.graph.declaredNull) || hasUnfilledArray(parameter));
  }

  private boolean hasUnfilledArray(Operation parameter) {
    MethodInfo method = parameter.body.method;
    int index = parameter.body.parameters.indexOf(parameter) - (method.isStatic() ? 0 : 1);
    return index >= 0
        && !parameter.body.isLambda()
        && solution.program.contracts().of(method).nonNull().get(index) > 1
        && parameter.things().stream()
            .anyMatch(array -> array.kind == Thing.Kind.NEW && !array.isFilled);
  }

  /**
   * The non-null parameters of a lambda whose interface is in scope, and extends one of the JDK's.
   */
  private Stream<Operation> demandingOfTheJdk(Body body) {
    LambdaSite lambda = body.lambda();
    int captured = lambda.captured().size();
    Contract contract =
        solution.overrides.implemented(lambda).findAny().isEmpty()
            ? null
            : solution
                .program
                .hierarchy()
                .known(lambda.type())
                .filter(solution.program.policy()::governs)
                .map(
                    type ->
                        solution
                            .program
                            .contracts()
                            .ofFunction(
                                type,
                                lambda.erased().name(),
                                lambda.erased().parameterTypes().size()))
                .orElse(null);
    return contract == null
        ? Stream.empty()
        : IntStream.range(captured, body.parameters.size())
            .filter(i -> contract.nonNull().get(i - captured) > 0)
            .mapToObj(body.parameters::get);
  }

  private void parameters(Body body) {
    if (body.isLambda()
        && solution
            .program
            .hierarchy()
            .known(body.lambda().type())
            .filter(solution.program.policy()::governs)
            .isPresent()) {
      // The contract of its interface says which parameters are non-null, but the JDK does not know
      // it.
      demandingOfTheJdk(body).forEach(parameter -> rely(parameter.value.nulls(), parameter));
    } else if (body.isLambda()) {
      body.parameters.stream()
          .skip(body.lambda().captured().size())
          .filter(parameter -> parameter.type.isReference() && !supplies.isTested(parameter))
          .forEach(
              parameter -> {
                boolean supplied =
                    parameter.value.nulls().anyMatch(each -> each.kind == Thing.Kind.SUPPLIED_NULL);
                if (!supplied || needsObject(parameter)) {
                  trust(parameter, parameter);
                }
              });
    } else {
      body.parameters.stream()
          .filter(parameter -> parameter.value.takesNulls && supplies.isObject(parameter))
          .forEach(parameter -> rely(parameter.value.nulls(), parameter));
    }
  }

  /** Whether some use of the value is not known to take null. */
  private boolean needsObject(Operation value) {
    return value.uses().stream().anyMatch(use -> !takesNull(use.op(), use.operand()));
  }

  private boolean takesNull(Operation use, int operand) {
    Program.Target target = use.target;
    return switch (use.kind) {
      case CAST, TEST, NULL_TEST -> true;
      case RETURN -> use.body.lambda().instantiated().returnType().isReference();
      case STORE -> operand == 2;
      case WRITE ->
          operand == use.operands.size() - 1 && solution.program.nullity().of(use.field()) == 0;
      case CALL ->
          target == null
              ? Supplies.showsOnly(use)
              : !(use.hasReceiver() && operand == 0)
                  && takesNull(target, operand - (use.hasReceiver() ? 1 : 0));
      default -> false;
    };
  }

  private static boolean takesNull(Program.Target target, int parameter) {
    return target.method().signature().parameterTypes().get(parameter).isReference()
        && target.contract().nonNull().get(parameter) == 0;
  }

  private void trust(Operation value, Operation relying) {
    if (value.value.nulls().noneMatch(each -> each.kind == Thing.Kind.DECLARED_NULL)
        && trusted.add(value)) {
      rely(value.value.nulls(), relying);
    }
  }

  private void rely(Stream<Thing> nulls, Operation relying) {
    for (Thing each :
        Graphs.reached(
            nulls.toList(), merged -> relied.add(merged) ? merged.untyped.things : List.of())) {
      Operation supplier = each.site;
      if (supplier != null
          && demands
                  .computeIfAbsent(supplier, unused -> new TreeMap<>())
                  .putIfAbsent(each.number, relying)
              == null
          && each.number >= 0) {
        trustSources(supplier, each.number, relying);
        if (isOfArray(each)) {
          LaterStores.of(solution, calls.get(), supplier, each.number)
              .forEach(write -> demandStored(write, relying));
        }
      }
    }
  }

  private void demandStored(Write write, Operation relying) {
    Operation op = write.op();
    for (int i = 0; i < op.operands.size(); i++) {
      if (i != write.operand()
          && !op.operands.get(i).isEmpty()
          && demands.computeIfAbsent(op, unused -> new TreeMap<>()).putIfAbsent(i, relying)
              == null) {
        trustSources(op, i, relying);
      }
    }
  }

  /**
   * What is passed on from a collection is null only if that has no such element, or holds a null,
   * which is then demanded of others.
   */
  private void trustSources(Operation op, int operand, Operation relying) {
    op.sources(operand).stream()
        .filter(
            source ->
                !supplies.isTested(source)
                    && source.kind != Operation.Kind.LOAD
                    && (Supplies.isElement(source)
                        || (source.entersLibrary && source.value.takesNulls)))
        .forEach(source -> trust(source, relying));
  }

  /**
   * Whether the code has something to prove, or loses a fact, because of what flows into it or out
   * of it.
   */
  public boolean isOpenIn(Body body) {
    return (body.isLambda()
            && body.parameters.stream()
                .anyMatch(parameter -> parameter.value.has(solution.graph.declaredNull)))
        || body.ops.stream()
            .anyMatch(
                op ->
                    !demands(op).isEmpty()
                        || (op.entersLibrary
                            && op.target != null
                            && op.target.contract().risks().stream()
                                .anyMatch(
                                    risk ->
                                        !isRuledOut(op, risk)
                                            && NullRisk.of(risk).stream()
                                                .anyMatch(
                                                    part ->
                                                        part.kind() != NullRisk.Kind.NULL
                                                            || op.sources(part.operand()).stream()
                                                                .anyMatch(
                                                                    source ->
                                                                        source.value.has(
                                                                            solution
                                                                                .graph
                                                                                .declaredNull))))));
  }

  private void risks(Operation call) {
    for (Contract.Case risk : Objects.requireNonNull(call.target).contract().risks()) {
      if (NullRisk.of(risk).stream().anyMatch(part -> rulesOut(call, part))) {
        ruledOut.computeIfAbsent(call, unused -> new HashSet<>()).add(risk);
      }
    }
  }

  private boolean rulesOut(Operation call, NullRisk risk) {
    Set<Thing> things = call.things(risk.operand());
    Set<Thing> receivers = call.libraryReceivers();
    boolean ofFunction =
        call.hasReceiver()
            && JdkFunctions.isFunction(Objects.requireNonNull(call.target).method().owner().type());
    if (risk.unlessAccepted()
        && ofFunction
        && receivers.stream().noneMatch(Nulls::isMadeByTheJdk)) {
      // The null flows on to the lambdas at hand, and outside code answers for its own.
      return true;
    } else if (risk.unlessAccepted()
        && !receivers.isEmpty()
        && receivers.stream().allMatch(thing -> thing.facts.acceptsNull())) {
      return true;
    } else if (risk.kind() == NullRisk.Kind.NULL) {
      trustSources(call, risk.operand(), call);
      return false;
    } else if (risk.kind() == NullRisk.Kind.INCOMPARABLE_ELEMENT) {
      return things.stream()
          .flatMap(thing -> thing.elements().stream())
          .noneMatch(this::isIncomparable);
    }
    List<Thing> nulls =
        (switch (risk.kind()) {
              case NULL_KEY -> held(things, JdkTypes.MAP, 0);
              case NULL_VALUE -> held(things, JdkTypes.MAP, 1);
              case NULL_RESULT ->
                  things.stream()
                      .flatMap(
                          function ->
                              function.body != null
                                  ? function.body.result.nulls()
                                  : held(function));
              default -> things.stream().flatMap(Nulls::held);
            })
            .toList();
    if (!risk.alone()
        && nulls.stream()
            .anyMatch(
                each ->
                    each.kind == Thing.Kind.SUPPLIED_NULL
                        && !isOfArray(
                            each))) { // The solver has to decide on the rest of the condition.
      return false;
    }
    boolean ruled = nulls.stream().noneMatch(each -> each.kind == Thing.Kind.DECLARED_NULL);
    if (ruled) {
      rely(nulls.stream(), call);
      if (call.operands.get(risk.operand()).stream()
              .allMatch(source -> source.type instanceof Type.ArrayType)
          && nulls.contains(solution.graph.blank)) {
        demands.computeIfAbsent(call, unused -> new TreeMap<>()).putIfAbsent(risk.operand(), call);
      }
    }
    return ruled;
  }

  /** That the elements of an outside collection can be compared is an assumption. */
  private boolean isIncomparable(Thing thing) {
    Hierarchy hierarchy = solution.program.hierarchy();
    return !hierarchy.isSubtype(thing.type, JdkTypes.COMPARABLE)
        && ((thing.kind != Thing.Kind.OUTSIDE
                && (thing.kind == Thing.Kind.NEW || !thing.type.equals(Type.ClassType.OBJECT)))
            || !hierarchy.mayBeBoth(thing.type, JdkTypes.COMPARABLE)
            || hierarchy
                .known(thing.type)
                .filter(
                    type ->
                        hierarchy.isAtHand(type)
                            && !type.is(Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT))
                .isPresent());
  }

  private static Stream<Thing> held(Thing thing) {
    return Stream.concat(
        thing.untyped.nulls(), thing.slots.values().stream().flatMap(slot -> slot.held().nulls()));
  }

  private Stream<Thing> held(Set<Thing> things, Type type, int argument) {
    return things.stream()
        .flatMap(
            thing ->
                Stream.concat(
                    thing.untyped.nulls(),
                    solution.graph.slotNames(type, argument).stream()
                        .map(thing.slots::get)
                        .filter(Objects::nonNull)
                        .flatMap(slot -> slot.held().nulls())));
  }

  /**
   * Whether a supplied null is one that an array may have, which is asked about where that is
   * passed on.
   */
  private static boolean isOfArray(Thing supplied) {
    Operation call = supplied.site;
    return call != null
        && call.entersLibrary
        && call.operands.get(supplied.number).stream()
            .allMatch(source -> source.type instanceof Type.ArrayType);
  }

  private static boolean isMadeByTheJdk(Thing thing) {
    return thing.kind == Thing.Kind.LIBRARY
        || (thing.kind == Thing.Kind.OUTSIDE
            && thing.site == null
            && !thing.isCrowd
            && thing.number == 0);
  }
}
