package dev.bml.verifier.translate;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Results;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Contracts;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Shapes;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Concatenation;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** A call by contract: assert the precondition, havoc the frame, assume the postcondition. */
final class ContractCall {
  private final Translation t;
  private final Call call;
  private final Site site;
  private final Contract contract;
  private final Effects callbacks;
  private final Outcomes outcomes;
  private final List<Cases.Entered> cases = new ArrayList<>();

  ContractCall(Translation t, Call call, Effects callbacks) {
    this.t = t;
    this.call = call;
    this.site = call.site();
    this.contract = call.contract();
    this.callbacks = callbacks;
    this.outcomes = new Outcomes(t, call);
  }

  /** The obligation, if there is one, is that the contract leaves the call some way to end. */
  @Nullable Term translate(UnmetCall unmet, @Nullable Obligation ends) {
    MethodInfo method = call.method();
    if (!contract.isJdk() && method.owner().isStub() && method.spec() != null) {
      t.assumed(Assumption.Kind.LIBRARY_CONTRACT, method.toString(), site.place());
    }
    cases.addAll(new CallPrecondition(t, call).check());
    Effects effects =
        contract.isJdk() ? callbacks : t.analysis.effects(call.target(), call.types());
    Callback callback = Callback.of(t, call);
    CallFrame frame =
        new CallFrame(t, call, callback == null ? cases : callback.casesWithoutIt(), effects);
    abstraction(frame);
    frame.permit();
    Exposure seen = outcomes.exposure(effects, frame.everything());
    Exposure exposure = seen.lending(seen.lent(), seen.helper() ? Terms.TRUE : frame.vague());
    t.exposures.before(site, exposure, call.callee(), outcomes.ignoresItsHolder());
    unmet.divert();
    probe(ends, true);
    Term function = outcomes.function();
    State before = t.heap.snapshot(false);
    Value receiver = outcomes.receiver();
    boolean wrote = frame.havoc(effects);
    if (wrote || call.resultType().isReference() || !contract.isJdk()) {
      boolean jdkOnly =
          contract.isJdk() && !contract.runsFunctions() && !contract.cases().isEmpty();
      t.heap.grow(jdkOnly ? frame.everything() : Terms.TRUE);
    }
    if (wrote) {
      t.writes.newEpoch(site.scope().standpoint);
      t.exposures.after(site, exposure);
      outcomes.afterHelper();
      if (!contract.isJdk() && !t.program.policy().answersForItself(method)) {
        outcomes.afterUnverified(effects);
      }
    }
    if (callback != null) {
      callback.run();
    }
    UnaryOperator<Env> after =
        env ->
            t.specs
                .measures
                .limited(contract, Env.of(receiver, call.arguments()), true)
                .withOldsOf(env)
                .since(before)
                .withNewborn(call.chains() && receiver != null ? receiver.term() : null)
                .visible(
                    !contract.isHelper() && !method.isConstructor() && !call.target().viaSuper());
    if (wrote) {
      outcomes.constrained(before);
    }
    mayThrow(
        effects,
        after,
        ends,
        () -> {
          if (wrote && !exposure.lent().isEmpty()) {
            outcomes.thrownByPart(exposure, before);
          }
        });
    Term result = result(function, before);
    for (Cases.Entered each : cases) {
      Env env = after.apply(each.env()).withResult(result);
      for (Clause clause : each.spec().ensures()) {
        t.clauses.assume(clause, env, each.applies());
        if (contract.isJdk() && Exprs.contains(clause.expr(), Expr.Concat.class::isInstance)) {
          // What the JDK says it has concatenated, it has.
          t.out.assume(
              implies(each.applies(), Concatenation.fit(t.specs.weakened(clause.expr(), env))));
        }
      }
    }
    components(receiver);
    outcomes.returned(receiver, result, before);
    probe(ends, false);
    return call.allocates() && receiver != null ? receiver.term() : result;
  }

  private void probe(@Nullable Obligation ends, boolean start) {
    if (ends != null) {
      t.out.add(new Command.Probe(ends, start));
    }
  }

  private void abstraction(CallFrame frame) {
    boolean silent = contract.cases().isEmpty() && contract.getter() == null;
    if (silent && t.program.policy().trusts(call.method().owner())) {
      t.assumed(
          Assumption.Kind.TRUSTED_CALL,
          call.method().owner().type().sourceName() + "." + call.method().name(),
          site.place());
    }
    if (silent) {
      t.out.add(
          new Command.Mark(
              Command.Event.ABSTRACTION,
              site.place(),
              "the call of "
                  + call.callee()
                  + " at line "
                  + site.place().line()
                  + ", which has no contract"
                  + (frame.everything().equals(Terms.TRUE)
                      ? " and so may write anything, throw, and return any value"
                      : ""),
              Stubs.advice(call.method())));
    } else if (contract.getter() == null
        && (!contract.isJdk()
            || (!contract.pure() && call.resultType().isReference() && !call.allocates()))) {
      t.out.add(
          new Command.Mark(
              Command.Event.ABSTRACTION,
              site.place(),
              "the contract of " + call.callee(),
              contract.isJdk()
                  ? ""
                  : "if no real run has these values, say more in the "
                      + (frame.everything().equals(Terms.TRUE)
                          ? "assignable and ensures clauses"
                          : "ensures clauses")
                      + " of "
                      + call.callee()
                      + (mayThrowByDefault()
                          ? "; normal_behavior says that it does not throw"
                          : "")));
    }
  }

  private boolean mayThrowByDefault() {
    return !call.lent().isEmpty()
        && !contract.pure()
        && contract.cases().stream()
            .allMatch(
                each ->
                    each.spec().behavior() == SpecCase.Behavior.LIGHTWEIGHT
                        && !each.spec().signalsOnly().written());
  }

  private void mayThrow(
      Effects effects, UnaryOperator<Env> after, @Nullable Obligation ends, Runnable onThrow) {
    Term silenced =
        Terms.or(
            cases.stream()
                .filter(each -> each.spec().signalsOnly().types().isEmpty())
                .map(Cases.Entered::applies)
                .toList());
    boolean never =
        cases.isEmpty()
            ? (contract.getter() != null || call.target().isTransparent())
                && !effects.has(Effects.Flag.THROWS)
            : silenced.equals(Terms.TRUE)
                || cases.stream()
                    .allMatch(
                        each ->
                            each.spec().signalsOnly().types().isEmpty()
                                || (each.source().isMisuse()
                                    && each.spec().signalsOnly().types().stream()
                                        .allMatch(type -> site.tolerates(type).equals(Terms.FALSE))
                                    && site.handlers().caught().isEmpty()));
    // A record's constructor that only stores its components cannot throw, whatever its case
    // allows.
    never |=
        contract.type().isRecord()
            && call.method().isConstructor()
            && !effects.has(Effects.Flag.THROWS);
    OpaqueCalls opaque = new OpaqueCalls(t, site);
    if (callbacks.has(Effects.Flag.THROWS)) {
      opaque.mayThrow(call.callee(), List.of());
    }
    if (!cases.isEmpty()
        && (contract.isJdk()
            ? contract.runsFunctions()
            : effects.has(Effects.Flag.THROWS) || !call.target().isTransparent())) {
      opaque.mayThrowError(call.callee());
    }
    if (never) {
      return;
    } else if (cases.isEmpty()) {
      opaque.mayThrow(call.callee(), call.method().declaredExceptions());
      return;
    }
    t.out.leaveIf(
        and(Terms.not(silenced), t.out.any("throws", Sort.Scalar.BOOL)),
        () -> {
          onThrow.run();
          Term thrown = opaque.exception();
          for (Cases.Entered each : cases) {
            t.out.assume(
                implies(
                    each.applies(),
                    Terms.or(
                        each.spec().signalsOnly().types().stream()
                            .map(type -> Symbols.is(thrown, type))
                            .toList())));
            Env env = after.apply(each.env()).withThrown(thrown);
            each.spec()
                .signals()
                .forEach(
                    signals ->
                        t.clauses.assume(
                            signals.clause(),
                            env,
                            and(each.applies(), Symbols.is(thrown, signals.type()))));
          }
          t.out.assume(Terms.eq(Symbols.EXCUSED.apply(thrown), ruledOutByTheCompiler(thrown)));
          probe(ends, false);
          site.raise(thrown, null, call.callee() + " throws");
        });
  }

  /** Where the JDK says {@code throws X}, a checked X is caught or declared around the call. */
  private Term ruledOutByTheCompiler(Term thrown) {
    MethodNode node = call.method().node();
    if (!contract.isJdk()
        || node == null
        || node.signature == null
        || !node.signature.contains("^T")) {
      return Terms.FALSE;
    }
    Contract own = site.scope().contract;
    Stream<Type.ClassType> declared =
        Stream.concat(t.inlining.stream(), Stream.ofNullable(own).map(Contract::method))
            .flatMap(method -> method.declaredExceptions().stream());
    return Terms.not(
        Terms.or(
            Stream.concat(Stream.of(Contracts.RUNTIME_EXCEPTION), declared)
                .map(type -> Symbols.is(thrown, type))
                .toList()));
  }

  private @Nullable Term result(@Nullable Term function, State before) {
    Type type = call.method().signature().returnType();
    if (type == Type.Primitive.VOID) {
      return null;
    } else if (call.receiver() != null && contract.returnsThis()) {
      return call.receiver().term();
    } else if (function != null && !t.analysis.results().mayAllocate(call.target())) {
      t.specs.typing.assume(function, type);
      return function;
    }
    Term result = t.specs.typing.any("result", type);
    if (function != null) {
      outcomes.link(result, function, before);
    }
    if (contract.isJdk() && type.isReference() && Results.promisesFresh(contract)) {
      t.out.assume(
          implies(
              Arithmetic.le(before.get(Heap.ALLOCATED), result), Symbols.JDK_MADE.apply(result)));
    }
    return result;
  }

  /** A record's components, and what an inner class captures, need no clauses. */
  private void components(@Nullable Value object) {
    if (object != null && call.method().isConstructor() && call.target().isTransparent()) {
      Shapes.storedParameters(call.method())
          .forEach(
              (index, field) -> {
                if (contract.cases().isEmpty()
                    || contract.type().isRecord()
                    || field.is(Opcodes.ACC_SYNTHETIC)) {
                  t.out.assume(
                      Terms.eq(
                          t.heap.read(State.NOW, field, object.term()),
                          call.arguments().get(index).term()));
                }
              });
    }
  }
}
