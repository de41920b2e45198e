package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Atomicity;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Loan;
import dev.bml.verifier.code.Mentions;
import dev.bml.verifier.code.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every way of modelling a call shares: what the callee can see, and what holds when it is
 * done.
 */
final class Outcomes {
  private final Translation t;
  private final Call call;
  private final Site site;
  private final Contract contract;

  Outcomes(Translation t, Call call) {
    this.t = t;
    this.call = call;
    this.site = call.site();
    this.contract = call.contract();
  }

  static String describe(Region region) {
    if (region instanceof Region.Cell cell) {
      return cell.field().isObjectState() ? "the state of a JDK object" : cell.field().name();
    } else if (region instanceof Region.Anywhere anywhere) {
      return anywhere.part() instanceof Part.Field named
          ? describe(new Region.Cell(named.field(), Terms.NULL))
          : "array elements";
    }
    return region instanceof Region.Slice
        ? "array elements"
        : region instanceof Region.Whole ? "the fields of an object" : "anything";
  }

  /** What the callee may get at; {@code all} is when its frame is everything. */
  Exposure exposure(Effects effects, Term all) {
    if (contract.isHelper()) {
      // The helper answers for what it is handed, but cannot know what else its callees meet.
      List<Type> declared = call.method().signature().parameterTypes();
      Stream<Value> arguments =
          IntStream.range(0, declared.size())
              .filter(
                  i -> t.hierarchy.known(declared.get(i)).filter(type -> !type.isJdk()).isPresent())
              .mapToObj(call.arguments()::get);
      return new Exposure(
          Terms.bool(
              effects.has(Effects.Flag.SEES_ALL)
                  && t.analysis.implementations(call.target()).has(Effects.Flag.SEES_ALL)),
          effects.assumes(),
          contract.type(),
          false,
          null,
          Stream.concat(Stream.ofNullable(call.receiver()), arguments).toList(),
          List.of(),
          Terms.TRUE,
          true);
    }
    Set<ClassInfo> classes = new LinkedHashSet<>(effects.sees());
    boolean handed = !contract.isJdk() && !call.method().isConstructor();
    if (!contract.isJdk()) {
      classes.addAll(new Mentions(t.program).add(contract).classesAtAnyDepth());
      classes.removeIf(
          type ->
              type.isJdk()
                  || (call.method().isConstructor()
                      && !effects.sees().contains(type)
                      && type.equals(contract.type())));
    }
    List<Value> objects =
        handed
            ? call.operands().stream()
                .filter(value -> value.type() instanceof Type.ClassType)
                .toList()
            : List.of();
    objects.forEach(
        value ->
            t.hierarchy.known(value.type()).filter(type -> !type.isJdk()).ifPresent(classes::add));
    Term anything = effects.has(Effects.Flag.SEES_ALL) ? Terms.TRUE : all;
    boolean passesThis = call.passesThis();
    for (Lambdas lambda : contract.isJdk() ? t.lambdas.reachedBy(call) : List.<Lambdas>of()) {
      // Even one that writes nothing was verified under the invariants of what it reads.
      Exposure more = lambda.exposure();
      classes.addAll(more.classes());
      anything = Terms.or(anything, more.all());
      passesThis |= more.passesThis();
    }
    boolean reaches = handed || !anything.equals(Terms.FALSE) || !classes.isEmpty();
    return new Exposure(
        anything,
        classes,
        call.method().owner(),
        passesThis && reaches && (handed || contract.isJdk() || anything.equals(Terms.TRUE)),
        call.target().viaSuper() && !contract.isJdk() ? call.method().owner() : null,
        objects,
        lent(),
        Terms.TRUE,
        false);
  }

  /**
   * A method of the holder itself keeps the holder's invariants, and so does one that writes
   * nothing.
   */
  private List<Loan> lent() {
    Value self = site.scope().standpoint.self;
    Value receiver = call.receiver();
    boolean own =
        self != null
            && receiver != null
            && receiver.term().equals(self.term())
            && !contract.isJdk();
    boolean idle =
        !call.lent().isEmpty()
            && !contract.isJdk()
            && !contract.pure()
            && call.method().hasCode()
            && t.analysis.implementations(call.target()).writesNothing();
    return call.lent().stream()
        .filter(
            loan ->
                !idle
                    && (loan.field().isStatic()
                        ? !loan.field().owner().equals(call.method().owner()) || contract.isJdk()
                        : !own))
        .toList();
  }

  /**
   * Whether the bodies at hand of a part's method know nothing of the object that holds the part.
   */
  boolean ignoresItsHolder() {
    if (call.lent().isEmpty()
        || call.passesThis()
        || contract.isJdk()
        || !call.method().hasCode()) {
      return false;
    }
    Effects bodies = t.analysis.implementations(call.target());
    return !bodies.has(Effects.Flag.SEES_ALL)
        && bodies.sees().stream()
            .noneMatch(seen -> t.specs.invariants.mayBe(seen.type(), t.task.type().type()));
  }

  /**
   * A lightweight contract lets a part's method throw half-way. Its holder answers for that only as
   * far as a body at hand does so.
   */
  void thrownByPart(Exposure exposure, State before) {
    if (!contract.isJdk()
        && !t.analysis.bodies(call.target()).isEmpty()
        && !t.analysis.implementations(call.target()).has(Effects.Flag.THROWS)) {
      t.exposures.after(site, Exposure.of(true, Set.of(), false));
    } else if (Atomicity.failsCleanly(t.analysis, call.target())) {
      t.exposures.unharmed(site, exposure, before);
    }
  }

  /** The object of a {@code new}, or else the receiver. */
  @Nullable Value receiver() {
    if (!call.allocates()) {
      return call.receiver();
    }
    Term object = t.heap.allocate(call.resultType());
    if (contract.isJdk()) {
      t.out.assume(Symbols.JDK_MADE.apply(object));
    }
    return new Value(object, call.resultType());
  }

  /** What unverified code writes itself, it may leave with any value. */
  void afterUnverified(Effects effects) {
    for (FieldInfo field : effects.unwatched()) {
      new OpaqueCalls(t, site).unwatched(call.callee(), field);
      t.writes.havoc(new Region.Anywhere(new Part.Field(field)), Terms.TRUE);
    }
  }

  /** A JDK method that changes its receiver knows nothing of the invariants of a subclass. */
  void beforeInherited() {
    Value receiver = call.receiver();
    if (!contract.isJdk()
        || contract.pure()
        || receiver == null
        || call.chains()
        || contract.type().type().equals(Type.ClassType.OBJECT)) {
      return;
    }
    for (ClassInfo type : t.hierarchy.subtypes(t.hierarchy.classOf(receiver.type()))) {
      if (t.analysis.hooks().isBuiltOnJdk(type)) {
        Value object =
            new Value(
                t.out.keep(
                    Terms.ite(
                        Symbols.is(receiver.term(), type.type()), receiver.term(), Terms.NULL)),
                type.type());
        t.specs.invariants.touch(object, site.scope().env);
        t.exposures.written(site, object);
      }
    }
  }

  /** A helper may have left the objects that it was given in any state. */
  void afterHelper() {
    if (contract.isHelper() && !contract.pure()) {
      call.operands().forEach(value -> t.exposures.written(site, value));
      t.exposures.writtenStatic(site, call.method().owner());
    }
  }

  /**
   * What a normal return establishes, beyond the postcondition. The state is that before the call.
   */
  void returned(@Nullable Value receiver, @Nullable Term result, State before) {
    Env env = Env.of(receiver, call.arguments()).since(before);
    MethodInfo method = call.method();
    boolean vouched = t.program.policy().answersForItself(method) || method.owner().isStub();
    if (receiver != null && method.isConstructor()) {
      constructed(receiver, env, vouched);
    }
    if (result != null && !method.isConstructor()) {
      boolean trusted = contract.cases().isEmpty() && t.program.policy().trusts(method.owner());
      t.out.assume(
          t.specs.typing.nonNull(
              result, call.resultType(), trusted ? 1 : contract.nonNullResult(), env));
      if (vouched && !contract.isHelper() && !contract.isJdk()) {
        t.types.assume(
            ClauseKind.INVARIANT,
            new Value(result, call.resultType()),
            true,
            env,
            Sorts.isObject(call.resultType())
                ? Arithmetic.le(before.get(Heap.ALLOCATED), result)
                : Terms.FALSE);
      }
    }
  }

  /** The receiver's constraints hold over the call, whether it returns or throws. */
  void constrained(State before) {
    Value receiver = call.receiver();
    MethodInfo method = call.method();
    if (receiver != null
        && !method.isConstructor()
        && !contract.isHelper()
        && (t.program.policy().answersForItself(method) || method.owner().isStub())) {
      Value seen =
          call.target().viaSuper() ? new Value(receiver.term(), method.owner().type()) : receiver;
      t.types.assume(ClauseKind.CONSTRAINT, seen, false, call.env().since(before), Terms.TRUE);
    }
  }

  private void constructed(Value object, Env env, boolean vouched) {
    ClassInfo type = call.method().owner();
    if (vouched && !contract.isJdk()) {
      t.types
          .unsetFields(type, false)
          .forEach(
              field ->
                  t.out.assume(Terms.ne(t.heap.read(State.NOW, field, object.term()), Terms.NULL)));
    }
    if (contract.isHelper() || !vouched) {
      t.exposures.written(site, object);
    } else {
      t.types.assumeInvariants(object, type, env.visible(call.allocates()), Terms.TRUE);
      t.types.assume(
          ClauseKind.INITIALLY, new Value(object.term(), type.type()), false, env, Terms.TRUE);
    }
  }

  /**
   * The term that specifications use for the call's result, in the present state; null if it has
   * none.
   */
  @Nullable Term function() {
    if (call.method().isConstructor()
        || call.resultType() == Type.Primitive.VOID
        || !t.analysis.results().isPure(call.target())) {
      return null;
    }
    try {
      if (call.receiver() != null) {
        t.specs.invariants.touch(call.receiver(), call.env());
      }
      Value defined = t.specs.calls.byDefinition(call.target(), call.env());
      // A definition says nothing of a call that it takes to throw.
      return t.out.keep(
          defined == null
              ? t.specs.functions.result(call.target(), call.env())
              : Terms.ite(
                  defined.defined(),
                  defined.term(),
                  t.out.any("undefined", Sorts.of(call.resultType()))));
    } catch (Unsupported e) {
      return null;
    }
  }

  /**
   * Ties a result to its function. A new object has no function, but is null, or an equal string,
   * just when that is.
   */
  void link(Term result, Term function, State before) {
    link(result, function, before, t.analysis.results().mayAllocate(call.target()));
  }

  void link(Term result, Term function, State before, boolean mayAllocate) {
    if (!mayAllocate) {
      t.out.assume(Terms.eq(result, function));
      return;
    }
    Term value =
        t.analysis.isImmutable(call.resultType())
            ? Terms.eq(Symbols.KEY.apply(result), Symbols.KEY.apply(function))
            : Terms.TRUE;
    t.out.assume(
        Terms.and(
            value,
            Terms.eq(Terms.eq(result, Terms.NULL), Terms.eq(function, Terms.NULL)),
            Terms.implies(t.specs.typing.exists(result, before), Terms.eq(result, function))));
  }
}
