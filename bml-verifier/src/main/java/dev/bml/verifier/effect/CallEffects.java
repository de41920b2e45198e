package dev.bml.verifier.effect;

import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Location;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.effect.Effects.Flag;
import dev.bml.verifier.library.JdkCallBacks;
import dev.bml.verifier.library.JdkExceptions;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.library.Model;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Effects that contracts state, and the methods at hand whose effects come on top of them. */
final class CallEffects {

  private static final int MAX_CALL_BACKS = 200;

  final Effects effects = new Effects();
  final Set<MethodInfo> callees = new LinkedHashSet<>();

  /**
   * The bodies at hand that stand behind the contracts. No contract says if they are predictable.
   */
  final Set<MethodInfo> behind = new LinkedHashSet<>();

  /** Whether a contract stands for a lambda, or for code of which no body is at hand. */
  boolean hidesCode;

  private final EffectAnalysis analysis;
  private final Program program;
  private final Set<AbstractInsnNode> lambdas = new HashSet<>();

  /**
   * Whether the effects of a call's functions are added apart, and whether its collections compare
   * by equals.
   */
  private record Known(boolean counted, boolean lawful) {}

  CallEffects(EffectAnalysis analysis) {
    this.analysis = analysis;
    this.program = analysis.program();
  }

  /**
   * @param types the receiver's, if any, and the arguments'
   * @param counted whether the effects of all the functions that it is given are added apart
   * @param at the instruction that makes the call, if there is one
   */
  CallEffects call(
      Program.@Nullable Target target,
      List<Type> types,
      boolean onNew,
      boolean counted,
      @Nullable AbstractInsnNode at) {
    if (target == null) {
      effects.add(Effects.unknown());
      return this;
    }
    Contract contract = target.contract();
    MethodInfo method = target.method();
    if (Policy.isEnumMember(method)) {
      effects.flags.addAll(method.name().equals("valueOf") ? Set.of(Flag.THROWS) : Set.of());
    } else if (target.isTransparent()) {
      callees.add(method);
    } else if (contract.getter() != null) {
      effects.sees.add(contract.type());
      effects.reads.add(new Part.Field(contract.getter()));
      // An override must return the field, but may throw instead.
      program.dispatch().bodies(contract.type(), method).stream()
          .map(Dispatch.Body::method)
          .filter(body -> !body.equals(method))
          .forEach(callees::add);
    } else if (contract.isJdk() || method.isProtocol()) {
      // The overrides at hand are looked at; those that are not are taken to behave as the JDK
      // says.
      if (!target.fixed()) {
        program
            .dispatch()
            .bodies(contract.type(), method)
            .forEach(body -> callees.add(body.method()));
      }
      if (contract.isJdk()) {
        Operation op = analysis.pointsTo().solution().call(at);
        jdk(
            contract,
            types,
            onNew,
            new Known(counted, analysis.pointsTo().unlawful().isSpared(op)));
        hooks(contract, types);
        calledBack(at, body -> true);
      } else if (method.hasCode()) {
        callees.add(method);
      }
    } else {
      effects.flags.addAll(Set.of(Flag.SEES_ALL, Flag.READS_ALL));
      writesOf(contract, onNew, Contract.Case::isTotal);
      behind(target);
    }
    return this;
  }

  CallEffects behind(Program.Target target) {
    List<MethodInfo> bodies = new ArrayList<>(List.of(target.method()));
    program
        .dispatch()
        .bodies(target.contract().type(), target.method())
        .forEach(body -> bodies.add(body.method()));
    List<LambdaSite> sites = analysis.lambdas(target);
    sites.forEach(this::mayRun);
    bodies.removeIf(body -> !body.hasCode() || body.owner().isJdk() || body.owner().isStub());
    if (bodies.isEmpty()
        && sites.isEmpty()
        && !target.contract().pure()
        && target.method().signature().returnType() != Type.Primitive.VOID
        && target.contract().cases().stream().anyMatch(each -> !each.writesEverything())) {
      effects.flags.add(Flag.UNPREDICTABLE);
    }
    hidesCode |= bodies.isEmpty() || !sites.isEmpty();
    behind.addAll(bodies);
    return this;
  }

  /** Adds the effects of a lambda that is run. */
  void run(AbstractInsnNode at) {
    LambdaSite lambda = LambdaSite.of(at);
    if (lambda == null || !lambdas.add(at)) {
      return;
    }
    Program.Target body = program.target(lambda.method(), null, lambda.isDispatched());
    effects.add(analysis.initialisers().effects(analysis.initialisers().startedByReference(at)));
    Stream.ofNullable(analysis.pointsTo().solution().at(at))
        .flatMap(made -> made.things().stream())
        .flatMap(analysis.pointsTo().solution()::hooks)
        .forEach(hook -> callees.add(hook.method));
    boolean constructs = body != null && body.method().isConstructor();
    Stream<Type> made =
        constructs ? Stream.of(Type.ofInternalName(lambda.method().owner())) : Stream.empty();
    call(
        body,
        Stream.concat(
                made,
                Stream.concat(
                    lambda.captured().stream(), lambda.instantiated().parameterTypes().stream()))
            .toList(),
        constructs,
        false,
        at);
  }

  /** Adds the code that the library runs during the call which an instruction makes. */
  CallEffects calledBack(@Nullable AbstractInsnNode at, Predicate<Body> wanted) {
    Operation op = analysis.pointsTo().solution().call(at);
    Set<Body> run = op == null ? Set.of() : analysis.pointsTo().calls().callBacks(op);
    if (run.size() > MAX_CALL_BACKS) {
      effects.add(Effects.unknown());
      return this;
    }
    for (Body body : run) {
      if (wanted.test(body) && body.isLambda()) {
        run(Objects.requireNonNull(body.maker().at));
      } else if (wanted.test(body)) {
        callees.add(body.method);
      }
    }
    return this;
  }

  /** Notes a lambda that may be run, by code whose frame does not depend on it. */
  void mayRun(LambdaSite lambda) {
    Program.Target body =
        program.hierarchy().known(Type.ofInternalName(lambda.method().owner())).isEmpty()
            ? null
            : program.target(lambda.method(), null, lambda.isDispatched());
    if (body != null && body.contract().has(Modifier.UNPREDICTABLE)) {
      effects.flags.add(Flag.UNPREDICTABLE);
    } else if (body != null && body.method().hasCode() && !body.contract().isJdk()) {
      behind.add(body.method());
    }
  }

  private void hooks(Contract contract, List<Type> types) {
    MethodInfo method = contract.method();
    List<Type> parameters = method.signature().parameterTypes();
    int first = types.size() - parameters.size();
    for (int i = method.isConstructor() ? first : 0; i < types.size(); i++) {
      callees.addAll(
          analysis
              .hooks()
              .reachable(
                  contract, types.get(i), i < first ? types.get(i) : parameters.get(i - first)));
    }
  }

  /**
   * Whether a premise of the JDK's holds by the static types, or by what is known of the program.
   */
  private boolean isSettled(Expr premise, Contract contract, List<Type> types, Known known) {
    if (premise instanceof Expr.Binary either && either.operator() == Expr.BinaryOperator.OR) {
      return isSettled(either.left(), contract, types, known)
          || isSettled(either.right(), contract, types, known);
    } else if (premise instanceof Expr.InstanceOf test) {
      int first = types.size() - contract.method().signature().parameterTypes().size();
      Type type =
          test.operand() instanceof Expr.Parameter named
              ? types.get(first + named.index())
              : test.operand() instanceof Expr.This ? types.get(0) : Type.ClassType.OBJECT;
      return program.hierarchy().isSubtype(type, test.tested());
    }
    return premise instanceof Expr.Call call
        && (Model.asksForLawfulCollection(call)
            ? known.lawful()
            : known.counted() && Model.asksForHarmlessFunction(call));
  }

  private void jdk(Contract contract, List<Type> types, boolean onNew, Known known) {
    writesOf(
        contract,
        onNew,
        each ->
            each.spec().premises().stream()
                .filter(premise -> premise.variable() == null)
                .flatMap(premise -> premise.clause().expr().conjuncts().stream())
                .allMatch(premise -> isSettled(premise, contract, types, known)));
    readsOfJdk(onNew ? types.subList(1, types.size()) : types);
    if (JdkValues.readsNestedArrays(contract.method()) || !known.lawful()) {
      effects.flags.add(Flag.READS_ALL);
    }
    if (contract.has(Modifier.CALLS_BACK)) {
      callbacks(contract.method(), types);
    }
    if (contract.has(Modifier.UNPREDICTABLE)) {
      effects.flags.add(Flag.UNPREDICTABLE);
    }
  }

  void readsOfJdk(List<Type> types) {
    for (Type type : types) {
      if (type instanceof Type.ArrayType array) {
        effects.reads.add(Part.elementsOf(array.element()));
        readsOfJdk(List.of(array.element()));
      } else if (!analysis.isImmutable(type)) {
        // A buffer reads its array.
        if (JdkValues.isBuffer(type)) {
          effects.flags.add(Flag.READS_ALL);
        }
        effects.reads.add(Part.elementsOf(Type.ClassType.OBJECT));
        program
            .hierarchy()
            .objectState()
            .ifPresent(state -> effects.reads.add(new Part.Field(state)));
      }
    }
  }

  /** Frames intersect, so one case that always applies bounds the writes. */
  private void writesOf(Contract contract, boolean onNew, Predicate<Contract.Case> applies) {
    List<Contract.Case> cases = contract.cases();
    boolean silent = contract.pure() || program.policy().trusts(contract.method().owner());
    if (cases.isEmpty()
        || (cases.stream()
                .noneMatch(each -> each.isTotal() && each.spec().signalsOnly().types().isEmpty())
            && cases.stream()
                .anyMatch(
                    each ->
                        !each.spec().signalsOnly().types().isEmpty()
                            && !JdkExceptions.isMisuse(each)))) {
      effects.flags.add(Flag.THROWS);
    }
    if (silent) {
      return;
    }
    List<Contract.Case> bounding =
        cases.stream()
            .filter(each -> applies.test(each) && !each.writesEverything())
            .limit(1)
            .toList();
    if (cases.isEmpty()
        || (bounding.isEmpty() && cases.stream().anyMatch(Contract.Case::writesEverything))) {
      effects.add(Effects.unknown());
      return;
    }
    for (Contract.Case each : bounding.isEmpty() ? cases : bounding) {
      for (Location location : each.spec().assignable().locations()) {
        if (location instanceof Location.Elements elements
            && elements.array().type() instanceof Type.ArrayType array) {
          effects.writes.add(Part.elementsOf(array.element()));
        } else if (location instanceof Location.Field named
            && !isGroup(program.hierarchy().field(named.field()))) {
          if (!(onNew && named.receiver() instanceof Expr.This)) {
            effects.writes.add(new Part.Field(program.hierarchy().field(named.field())));
          }
        } else {
          effects.add(Effects.unknown());
        }
      }
    }
  }

  private boolean isGroup(FieldInfo field) {
    return field.isModel()
        || (field.node() == null
            && !field.owner().isJdk()
            && Stream.concat(
                    Stream.of(field.owner()), program.hierarchy().subtypes(field.owner()).stream())
                .flatMap(type -> type.fields().stream())
                .flatMap(member -> Stream.ofNullable(member.spec()))
                .flatMap(
                    spec ->
                        Stream.concat(
                            spec.groups().stream(),
                            spec.maps().stream().map(FieldSpec.Maps::group)))
                .anyMatch(group -> group.name().equals(field.name())));
  }

  /** What a JDK method that is marked {@code calls_back} may call. */
  CallEffects callbacks(MethodInfo method, List<Type> types) {

    List<Type> arguments =
        method.isStatic() || method.isProtocol() ? types : types.subList(1, types.size());
    List<Type> reached =
        (arguments.stream().anyMatch(Type::isReference) && !JdkCallBacks.sortsReceiver(method))
                || method.isStatic()
            ? arguments
            : types;
    if (method.isProtocol()) {
      return callbacks(
          method.name(), analysis.isImmutable(types.get(0)) ? List.of() : types.subList(0, 1));
    }
    JdkCallBacks.calledBy(method).forEach(name -> callbacks(name, reached));
    return this;
  }

  CallEffects callbacks(String name, List<Type> types) {
    for (Type type : types) {
      Type element = type;
      while (element instanceof Type.ArrayType array) {
        element = array.element();
      }
      ClassInfo known = program.hierarchy().known(element).orElse(null);
      if (known == null || (known.isJdk() && analysis.isImmutable(element))) {
        continue;
      }
      // An object of the JDK's may hold objects of any class.
      boolean container =
          (known.isJdk() && !JdkValues.isSelfContained(known)) || known.is(Opcodes.ACC_INTERFACE);
      for (MethodInfo override : analysis.protocolOverrides()) {
        if (override.name().equals(name)
            && (container
                || program.hierarchy().isSubtype(override.owner(), known)
                || program.hierarchy().isSubtype(known, override.owner()))) {
          callees.add(override);
        }
      }
    }
    return this;
  }
}
