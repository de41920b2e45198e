package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.LambdaSite;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lambdas and method references. Each is verified where it is made, on a side branch that stands
 * for any later call: the heap is arbitrary there, but all that is known of captured values holds.
 */
final class Lambdas {
  private final Step step;
  private final Translation t;
  private final LambdaSite lambda;
  private final List<Value> captured;
  private final Program.@Nullable Target target;

  Lambdas(Step step, LambdaSite lambda, List<Value> captured) {
    this.step = step;
    this.t = step.t;
    this.lambda = lambda;
    this.captured = captured;
    this.target = t.program.target(lambda.method(), null, lambda.isDispatched());
  }

  Term translate() {
    step.hands(0);
    t.heap.grow();
    Term object = t.specs.typing.any("lambda", lambda.type());
    t.out.assume(Terms.and(Terms.ne(object, Terms.NULL), Symbols.JDK_MADE.apply(object)));
    List<Type> types =
        Stream.concat(
                captured.stream().map(Value::type), lambda.instantiated().parameterTypes().stream())
            .toList();
    boolean constructs = target != null && target.method().isConstructor();
    if (target != null
        && t.analysis
            .effects(
                target,
                constructs
                    ? Stream.concat(Stream.of(target.contract().type().type()), types.stream())
                        .toList()
                    : types)
            .writesNothing()) {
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
    boolean checked =
        step.site.rigor() == Site.Rigor.CHECKED
            && (bound || target == null || !target.contract().isJdk());
    if (!step.site.inlined()) {
      t.exposures.check(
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
    if (!step.site.inlined() && (checked || bound)) {
      t.out.leaveIf(
          t.out.any("later", Sort.Scalar.BOOL),
          () -> later(new Value(object, lambda.type()), bound ? contract : null));
    }
    return object;
  }

  /** Callers of a JDK interface rely on its frame, whatever implements it. */
  private void mayWrite() {
    Program.Target declared =
        t.program.target(new MethodRef(lambda.type().name(), lambda.erased()), null, true);
    if (declared != null
        && declared.contract().isJdk()
        && (declared.contract().pure()
            || declared.contract().cases().stream()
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
    if (t.specs.initializing != null) {
      t.out.defer(
          () ->
              t.heap.fields().stream()
                  .filter(field -> field.isStatic() && field.owner().equals(t.specs.initializing))
                  .forEach(field -> t.writes.havoc(field, Terms.NULL, Terms.TRUE)));
      t.exposures
          .unsetFields(t.specs.initializing, true)
          .forEach(field -> t.out.assume(Terms.ne(t.heap.of(field), Terms.NULL)));
    }
    t.heap.grow();
    List<Value> parameters =
        lambda.instantiated().parameterTypes().stream()
            .map(type -> new Value(t.specs.typing.any("argument", type), type))
            .toList();
    Value self =
        before.self != null
                && captured.stream().anyMatch(value -> value.term().equals(before.self.term()))
            ? before.self
            : null;
    State old = t.heap.snapshot(true);
    t.specs.standpoint = new Standpoint(null, old, self, false);
    Scope scope =
        new Scope(
            t.out,
            t.specs.standpoint,
            contract,
            Env.of(object, parameters).since(old),
            step.site.place(),
            true);
    new Entry(t)
        .open(
            scope,
            t.task.type(),
            contract != null ? contract.nonNull() : parameters.stream().map(value -> 1).toList());
    if (contract != null && Measures.written(contract) != null) {
      scope.standpoint.measure =
          Objects.requireNonNull(t.specs.measures.of(contract, scope.env)).stream()
              .map(t.out::keep)
              .toList();
    }
    Site site = Site.atRoot(t, scope, Site.Rigor.CHECKED, step.site.place());
    Value result = body(site, Stream.concat(captured.stream(), parameters.stream()).toList());
    Type promised = lambda.instantiated().returnType();
    new Exits(t, scope)
        .check(
            promised == Type.Primitive.VOID || contract == null
                ? null
                : adapt(site, result, promised).term());
    t.specs.standpoint = before;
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
    List<Value> arguments =
        IntStream.range(0, types.size())
            .mapToObj(i -> adapt(site, operands.get(i + (receiver == null ? 0 : 1)), types.get(i)))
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
                  Env.of(receiver, arguments).since(site.scope().standpoint.old),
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
        new Call(
            site,
            refined,
            receiver,
            arguments,
            i -> "this value",
            site.scope().standpoint.self != null,
            false);
    return new Value(orNull(new Calls(t, call).translate()), call.resultType());
  }

  private static Term orNull(@Nullable Term result) {
    return result == null ? Terms.NULL : result;
  }

  /**
   * The conversions that LambdaMetafactory puts in: boxing, unboxing, widening and erasure's casts.
   */
  private Value adapt(Site site, Value value, Type to) {
    Type from = value.type();
    if (from.isReference() && to.isReference()) {
      t.out.assume(t.specs.typing.hasType(value.term(), to));
      return t.hierarchy.isSubtype(from, to) ? value : new Value(value.term(), to);
    } else if (to.isReference()) {
      Type.ClassType box = Symbols.boxOf(from);
      Term boxed = t.specs.typing.any("box", box);
      t.out.assume(
          Terms.and(
              Terms.ne(boxed, Terms.NULL),
              Terms.eq(Symbols.unbox(from).apply(Symbols.KEY.apply(boxed)), value.term())));
      return new Value(boxed, box);
    } else if (from.isReference()) {
      site.notNull(value.term(), () -> "a value that is unboxed");
      Type primitive = Objects.requireNonNullElse(Symbols.unboxed(from), to);
      return adapt(
          site,
          new Value(Symbols.unbox(primitive).apply(Symbols.KEY.apply(value.term())), primitive),
          to);
    }
    return new Value(
        t.out.keep(from.equals(to) ? value.term() : Arithmetic.convert(Sorts.of(to), value.term())),
        to);
  }
}
