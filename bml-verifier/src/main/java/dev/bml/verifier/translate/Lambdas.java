package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.code.LambdaSite;
import dev.bml.verifier.code.Loan;
import dev.bml.verifier.code.Origins;
import dev.bml.verifier.code.Pipelines;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Lambdas and method references. Each is verified where it is made, on a side branch that stands
 * for any later call: the heap is arbitrary there, but all that is known of captured values holds.
 * One that runs within the expression that makes it sees the present heap.
 */
final class Lambdas {
  private final Step step;
  private final Translation t;
  private final LambdaSite lambda;
  private final List<Value> captured;
  private final Program.@Nullable Target target;
  private final Effects effects;
  private final LambdaArguments arguments;

  Lambdas(Step step, LambdaSite lambda, List<Value> captured) {
    this.step = step;
    this.t = step.t;
    this.lambda = lambda;
    this.captured = captured;
    this.target = t.program.target(lambda.method(), null, lambda.isDispatched());
    this.effects = t.analysis.effects(lambda);
    this.arguments = new LambdaArguments(step, lambda, target);
  }

  boolean isHarmless() {
    return effects.writesNothing();
  }

  /** Whether its code is verified where it is made, here or in the verification of that method. */
  boolean isVerified() {
    return step.site.rigor() != Site.Rigor.EXPOSED && target != null && !target.contract().isJdk();
  }

  /** The methods at hand that it may run. */
  Stream<MethodInfo> reached() {
    return target == null ? Stream.empty() : t.analysis.recursion().reachedBy(target).stream();
  }

  /** A reference to a method of the JDK has something to prove only if that can be misused. */
  private boolean hasObligations() {
    if (target == null || !target.contract().isJdk()) {
      return !makesArray();
    }
    Type result = lambda.instantiated().returnType();
    return arguments.areGivenNull()
        || target.contract().cases().stream().anyMatch(Contract.Case::isMisuse)
        || (target.method().signature().returnType().isReference()
            && !result.isReference()
            && result != Type.Primitive.VOID);
  }

  /** Whether its code can stand where it is called. */
  boolean canRun() {
    return target != null
        && !t.inlining.contains(target.method())
        && !t.hints.notInlined.contains(target.method());
  }

  /** What its verification takes to be in order. */
  Exposure exposure() {
    Value self = step.site.scope().standpoint.self;
    Set<ClassInfo> classes = new LinkedHashSet<>(effects.sees());
    boolean hasSelf =
        self != null && captured.stream().anyMatch(value -> value.term().equals(self.term()));
    if (hasSelf) {
      classes.add(t.task.type());
    }
    return Exposure.of(effects.has(Effects.Flag.SEES_ALL), classes, hasSelf)
        .lending(
            hasSelf || isHarmless() ? List.of() : Loan.ofLambda(t.analysis, step.run.code, step.at),
            Terms.TRUE);
  }

  List<Value> captured() {
    return captured;
  }

  LambdaArguments arguments() {
    return arguments;
  }

  Value run(Site site, List<Value> passed) {
    return body(site, Stream.concat(captured.stream(), passed.stream()).toList());
  }

  /** Whether it is javac's form of {@code T[]::new}, which raises no alarms of its own. */
  private boolean makesArray() {
    List<AbstractInsnNode> code =
        target == null || !target.method().isLambda() ? List.of() : target.method().instructions();
    return code.size() == 3
        && code.get(0).getOpcode() == Opcodes.ILOAD
        && Instructions.isAllocation(code.get(1).getOpcode())
        && captured.isEmpty();
  }

  private void describe(Term object) {
    if (target != null && Origins.givesObject(t.analysis, target)) {
      t.out.assume(Symbols.GIVES_OBJECT.apply(object));
    }
    if (makesArray()
        || (target != null && target.method().isConstructor() && target.contract().isJdk())) {
      t.out.assume(Symbols.GIVES_NEW.apply(object));
    }
    if (step.site.rigor() != Site.Rigor.EXPOSED
        && !makesArray()
        && !effects.has(Effects.Flag.THROWS)) {
      t.out.assume(Symbols.RETURNS.apply(object));
    }
    if (lambda.body().getName().equals("sum")
        && lambda.body().getOwner().matches("java/lang/(Integer|Long)")) {
      t.out.assume(Symbols.ADDS.apply(object));
    }
  }

  Term translate() {
    step.hands(0);
    t.heap.grow(Terms.bool(!t.hierarchy.get(lambda.type().name()).isJdk()));
    Term object = t.specs.typing.any("lambda", lambda.type());
    t.out.assume(Terms.and(Terms.ne(object, Terms.NULL), Symbols.JDK_MADE.apply(object)));
    step.run.lambdas.put(step.at, this);
    t.lambdas.add(this);
    describe(object);
    if (isHarmless()) {
      t.out.assume(Symbols.HARMLESS.apply(object));
    } else {
      mayWrite();
    }
    Contract contract =
        t.program
            .contracts()
            .ofFunction(
                t.hierarchy.get(lambda.type().name()),
                lambda.erased().name(),
                lambda.erased().parameterTypes().size());
    boolean bound =
        contract != null
            && contract.declarations().stream()
                .anyMatch(m -> t.program.policy().governs(m.owner()) || m.spec() != null);
    boolean checked = step.site.rigor() == Site.Rigor.CHECKED && (bound || hasObligations());
    if (!step.site.inlined()) {
      promisedOfObject();
      t.types.check(
          ClassSpec.ClauseKind.INVARIANT,
          new Value(object, lambda.type()),
          false,
          step.site.scope().env,
          Terms.TRUE,
          () ->
              step.site
                  .obligation(
                      ProblemKind.INVARIANT,
                      "this lambda can break this invariant of its interface")
                  .help(
                      "implement the interface with a class, or state the fact as a postcondition"));
    }
    // The body of a lambda that is out of scope is a task of its own; a method reference has none.
    boolean due =
        t.task.kind() == Task.Kind.CALLS
            ? !bound && target != null && !target.method().isLambda() && !target.contract().isJdk()
            : checked || bound;
    if (!step.site.inlined() && due) {
      t.out.leaveIf(
          t.out.any("later", Sort.Scalar.BOOL),
          () -> later(new Value(object, lambda.type()), bound ? contract : null));
    }
    return object;
  }

  /** The JDK's contract of the interface's method. */
  private Optional<Contract> declared() {
    return Optional.ofNullable(
            t.program.target(new MethodRef(lambda.type().name(), lambda.erased()), null, true))
        .map(Program.Target::contract)
        .filter(Contract::isJdk);
  }

  /**
   * A lambda has the equals, hashCode and toString of Object, whatever its interface says of them.
   */
  private void promisedOfObject() {
    t.hierarchy.supertypes(t.hierarchy.get(lambda.type().name())).stream()
        .filter(above -> !above.isJdk())
        .flatMap(above -> above.methods().stream())
        .filter(
            method ->
                method.isProtocol()
                    && !method.name().equals(lambda.erased().name())
                    && method.is(Opcodes.ACC_ABSTRACT))
        .filter(method -> method.cases().stream().anyMatch(each -> !each.ensures().isEmpty()))
        .forEach(
            method ->
                t.out.check(
                    t.out.any("met", Sort.Scalar.BOOL),
                    () ->
                        step.site
                            .obligation(
                                ProblemKind.POSTCONDITION,
                                "a lambda cannot override " + method + " to meet its contract")
                            .help("implement the interface with a class")));
  }

  /** Callers of a JDK interface rely on its frame, whatever implements it. */
  private void mayWrite() {
    Contract declared = declared().orElse(null);
    if (declared != null
        && (declared.pure()
            || declared.cases().stream()
                .anyMatch(each -> each.isTotal() && !each.writesEverything()))) {
      step.site.require(
          t.out.any("harmless", Sort.Scalar.BOOL),
          () ->
              step.site
                  .obligation(
                      ProblemKind.FRAME,
                      "this lambda may have side effects, which the contract of "
                          + declared.method()
                          + " does not allow")
                  .help("implement the interface with a class"));
    }
  }

  private void later(Value object, @Nullable Contract contract) {
    Scope host = step.site.scope();
    Standpoint before = t.specs.standpoint;
    boolean atOnce = contract == null && Pipelines.runsAtOnce(t.analysis, step.run.code, step.at);
    if (!atOnce) {
      passTime(host, before);
    }
    t.heap.grow();
    List<Value> parameters = arguments.any();
    Value self =
        before.self != null
                && captured.stream().anyMatch(value -> value.term().equals(before.self.term()))
            ? before.self
            : null;
    State old = t.heap.snapshot(true);
    t.specs.standpoint = new Standpoint(null, old, self, atOnce && before.helper);
    Scope scope =
        new Scope(
            t.out,
            t.specs.standpoint,
            contract,
            Env.of(object, parameters).since(old),
            step.site.place(),
            host);
    new Entry(t)
        .open(
            scope,
            t.task.type(),
            contract != null ? contract.nonNull() : arguments.nonNull(),
            !atOnce);
    if (contract != null && Measures.written(contract) != null) {
      scope.standpoint.measure =
          Objects.requireNonNull(t.specs.measures.of(contract, scope.env)).stream()
              .map(t.out::keep)
              .toList();
    }
    Site site = Site.atRoot(t, scope, Site.Rigor.CHECKED, step.site.place());
    Value result = run(site, parameters);
    Type promised = lambda.instantiated().returnType();
    Term returned =
        promised == Type.Primitive.VOID ? null : Adaptation.adapt(site, result, promised).term();
    if (returned != null
        && contract == null
        && declared().filter(jdk -> jdk.nonNullResult() > 0).isPresent()) {
      site.require(
          Terms.ne(returned, Terms.NULL),
          () ->
              site.obligation(
                  ProblemKind.NULLITY,
                  "this lambda can return null, but its result is declared non-null"));
    }
    t.types.check(
        ClassSpec.ClauseKind.CONSTRAINT,
        object,
        false,
        scope.env,
        Terms.TRUE,
        () ->
            site.obligation(
                ProblemKind.CONSTRAINT,
                "this lambda can violate this constraint of its interface"));
    if (atOnce) {
      new Exits(t, scope).checkNewObjects();
    } else {
      new Exits(t, scope).check(contract == null ? null : returned);
    }
    t.specs.standpoint = before;
  }

  private void passTime(Scope host, Standpoint before) {
    t.writes.havocAll(host, Terms.FALSE);
    t.out.havoc(Heap.VERSION);
    // By then, whatever is under construction now has all its final fields.
    before.unfinished.forEach(
        each ->
            t.out.defer(
                () ->
                    t.heap.fields().stream()
                        .filter(
                            field ->
                                field.isFinal()
                                    && !field.isStatic()
                                    && t.hierarchy.isSubtype(field.owner(), each.type()))
                        .forEach(field -> t.writes.havoc(field, each.object(), Terms.TRUE))));
    ClassInfo initializing = t.specs.initializing;
    if (initializing != null) {
      t.out.defer(
          () ->
              t.heap.fields().stream()
                  .filter(field -> field.isStatic() && field.owner().equals(initializing))
                  .forEach(field -> t.writes.havoc(field, Terms.NULL, Terms.TRUE)));
      t.types
          .unsetFields(initializing, true)
          .forEach(field -> t.out.assume(Terms.ne(t.heap.of(field), Terms.NULL)));
    }
  }

  private Value body(Site site, List<Value> operands) {
    if (target == null) {
      Type type = lambda.method().signature().returnType();
      return new Value(
          orNull(new OpaqueCalls(t, site).unknown(lambda.body().getName(), type, false, false)),
          type);
    }
    MethodInfo method = target.method();
    Value receiver = lambda.hasReceiver() ? operands.get(0) : null;
    List<Type> types = lambda.method().signature().parameterTypes();
    List<Value> passed =
        IntStream.range(0, types.size())
            .mapToObj(
                i ->
                    Adaptation.adapt(
                        site, operands.get(i + (receiver == null ? 0 : 1)), types.get(i)))
            .toList();
    if (method.isLambda()
        && method.hasCode()
        && method.owner().equals(step.run.code.method().owner())
        && !t.inlining.contains(method)) {
      t.inlining.add(method);
      Term result =
          new Activation(
                  t,
                  t.analysis.code(method),
                  site,
                  Env.of(receiver, passed).since(site.scope().standpoint.old),
                  t.program.policy().wraps(t.task.method()))
              .run();
      t.inlining.remove(method);
      return new Value(orNull(result), method.signature().returnType());
    } else if (receiver != null) {
      site.notNull(receiver.term(), () -> "the receiver of this method reference");
    }
    Program.Target refined =
        receiver == null
            ? target
            : Objects.requireNonNull(
                t.program.target(lambda.method(), receiver.type(), lambda.isDispatched()));
    Call call =
        Call.implicit(
            site,
            refined,
            receiver,
            passed,
            site.scope().standpoint.self != null
                && operands.stream()
                    .anyMatch(
                        value -> t.specs.invariants.mayBe(value.type(), t.task.type().type())));
    return new Value(orNull(new Calls(t, call).translate()), call.resultType());
  }

  private static Term orNull(@Nullable Term result) {
    return result == null ? Terms.NULL : result;
  }
}
