package dev.bml.verifier.translate;

import static dev.bml.verifier.il.Terms.NULL;

import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Hooks;
import dev.bml.verifier.code.Leaks;
import dev.bml.verifier.code.Part;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides how a call is modelled, and checks what every callee demands. */
final class Calls {
  static final String MEASURE_STAYS = "this recursive call can fail to decrease the measure";

  private static final int MAX_CALLEE = 160;
  private static final int MAX_INLINED = 700;
  private static final int MAX_NESTING = 4;

  private final Translation t;
  private final Call call;
  private final Site site;
  private final Contract contract;

  Calls(Translation t, Call call) {
    this.t = t;
    this.call = call;
    this.site = call.site();
    this.contract = call.contract();
  }

  /** Goes on after a normal return, and gives the result or the new object. */
  @Nullable Term translate() {
    UnmetCall unmet = new UnmetCall(t, call);
    return unmet.join(translate(unmet));
  }

  private @Nullable Term translate(UnmetCall unmet) {
    if (call.method().isConstructor() && contract.type().type().equals(Type.ClassType.OBJECT)) {
      return call.allocates() ? t.heap.allocate(Type.ClassType.OBJECT) : null;
    }
    Term nullArgument = arguments();
    Effects callbacks = t.analysis.callbacks(contract, call.types());
    boolean unruly =
        callbacks.has(Effects.Flag.WRITES_ALL)
            || callbacks.writes().stream()
                .anyMatch(
                    part -> !(part instanceof Part.Field named) || named.field().isObjectState());
    Term overridden = t.out.keep(t.specs.functions.isOverridden(call.target(), call.env()));
    List<MethodInfo> hooks = new ArrayList<>();
    Term hooked = hooked(hooks);
    new Outcomes(t, call).beforeInherited();
    new Demands(t, call).check();
    Term outside = Terms.or(nullArgument, hooked, Terms.bool(unruly));
    if (overridden.equals(Terms.FALSE) && outside.equals(Terms.FALSE)) {
      return regular(callbacks, unmet);
    }
    Term.Var result =
        call.resultType() == Type.Primitive.VOID
            ? null
            : t.out.variable("result", Sorts.of(call.resultType()));
    Function<Supplier<@Nullable Term>, Runnable> giving =
        way ->
            () -> {
              Term value = way.get();
              if (result != null && value != null) {
                t.out.assign(result, value);
              }
            };
    OpaqueCalls opaque = new OpaqueCalls(t, site);
    if (unruly || !overridden.equals(Terms.FALSE)) {
      new Unready(t, call).check();
    }
    unmet.divert();
    t.out.choose(
        overridden,
        giving.apply(() -> opaque.overridden(call)),
        () ->
            t.out.choose(
                outside,
                giving.apply(() -> opaque.outsideContract(call, unruly, hooks)),
                giving.apply(() -> regular(callbacks, unmet))));
    return result == null ? null : t.out.keep(result);
  }

  /**
   * Checks the non-null parameters. Gives the condition under which the JDK is passed a null and
   * may throw.
   */
  private Term arguments() {
    List<Term> tolerated = new ArrayList<>();
    List<Type> types = call.method().signature().parameterTypes();
    for (int i = 0; i < types.size(); i++) {
      int position = i;
      Term value = call.arguments().get(i).term();
      if (contract.nonNull().get(i) == 0) {
        continue;
      }
      Term excused =
          contract.isJdk()
              ? site.tolerates(new Type.ClassType("java/lang/NullPointerException"))
              : Terms.FALSE;
      Supplier<String> parameter =
          () -> "the parameter " + call.method().parameterName(position) + " of " + call.callee();
      site.require(
          Terms.or(Terms.ne(value, NULL), excused),
          () ->
              site.obligation(
                      ProblemKind.NULLITY,
                      call.names().apply(position)
                          + " can be null, but "
                          + parameter.get()
                          + " is non-null")
                  .ofCallee(
                      !contract.isJdk() && !site.inlined() && call.mayBeNull().test(position)));
      site.require(
          t.specs.typing.elementsNonNull(
              value, types.get(i), contract.nonNull().get(i), call.env()),
          () ->
              site.obligation(
                      ProblemKind.PRECONDITION,
                      call.names().apply(position)
                          + " can have a null element, but the elements of "
                          + parameter.get()
                          + " are non-null")
                  .help(
                      "fill the array first and say so with \\nonnullelements, or declare the parameter's elements nullable"));
      tolerated.add(excused.equals(Terms.FALSE) ? Terms.FALSE : Terms.eq(value, NULL));
    }
    return Terms.or(tolerated);
  }

  /** When the JDK is handed an object with {@link Hooks}, which are added to the list. */
  private Term hooked(List<MethodInfo> hooks) {
    List<Term> ways = new ArrayList<>();
    List<Value> operands = contract.isJdk() ? call.operands() : List.of();
    List<Type> parameters = call.method().signature().parameterTypes();
    int first = operands.size() - parameters.size();
    boolean fills =
        parameters.stream()
            .anyMatch(type -> type.descriptor().matches("Ljava/util/\\w*(Collection|Set|Map);"));
    for (int i = call.chains() && !fills ? 1 : 0; i < operands.size(); i++) {
      Value operand = operands.get(i);
      Type seenAs = i < first ? call.method().owner().type() : parameters.get(i - first);
      for (MethodInfo hook : t.analysis.hooks().through(operand.type(), seenAs)) {
        if (i < first
            && call.target().viaSuper()
            && hook.signature().equals(call.method().signature())) {
          continue;
        }
        hooks.add(hook);
        ways.add(
            Terms.and(
                Symbols.instanceOf(operand.term(), hook.owner().type()),
                Terms.not(Symbols.JDK_MADE.apply(operand.term()))));
      }
    }
    return Terms.or(ways);
  }

  private @Nullable Term regular(Effects callbacks, UnmetCall unmet) {
    if (contract.cases().isEmpty() && isInlinable()) {
      new Unready(t, call).checkInlined();
      return new InlinedCall(t, call).translate(unmet);
    }
    new Unready(t, call).check();
    terminates();
    new Reads(t, site).call(call);
    if (!call.chains()) {
      escapes();
    }
    Term result =
        new ContractCall(t, call, callbacks).translate(unmet, Satisfiability.atCall(t, call));
    if (call.chains()) {
      escapes();
    }
    return result;
  }

  /** The callee may hand on the object under construction, if that is its receiver. */
  private void escapes() {
    Scope scope = site.scope();
    Value self = scope.standpoint.self;
    Value receiver = call.receiver();
    if (scope.constructor
        && self != null
        && receiver != null
        && t.specs.invariants.mayBe(self.type(), receiver.type())
        && Leaks.receiver(t.analysis, call.target(), false)) {
      for (Term.Var flag :
          Leaks.receiver(t.analysis, call.target(), true)
              ? List.of(scope.escaped, scope.published)
              : List.of(scope.escaped)) {
        t.out.assign(flag, Terms.or(flag, Terms.eq(receiver.term(), self.term())));
      }
    }
  }

  private boolean isInlinable() {
    MethodInfo method = call.method();
    if (!call.target().isTransparent()
        || t.inlining.size() >= MAX_NESTING
        || t.inlining.contains(method)
        || method.equals(t.task.method())
        || t.hints.notInlined.contains(method)
        || t.program.policy().trusts(method.owner())
        || method.has(Modifier.SKIP)) {
      return false;
    }
    int size = method.instructions().size();
    return (size <= 8 || (size <= MAX_CALLEE && t.inlinedInstructions + size <= MAX_INLINED))
        && (method.owner().origin() == ClassInfo.Origin.INPUT
            || !t.analysis.effects(method).has(Effects.Flag.WRITES_ALL));
  }

  private void terminates() {
    Scope scope = site.scope();
    while (scope.host != null
        && (scope.contract == null || Measures.written(scope.contract) == null)) {
      // A lambda may run within the method that makes it.
      scope = scope.host;
    }
    Standpoint standpoint = scope.standpoint;
    Contract verified = scope.contract;
    if (verified != null
        && Measures.written(verified) != null
        && t.analysis.recursion().leadsTo(call.target(), verified)) {
      List<Term> measure =
          Measures.written(contract) == null ? null : t.specs.measures.of(contract, call.env());
      t.out.check(
          Measures.below(measure, standpoint.measure),
          () ->
              termination(
                  site.obligation(
                      ProblemKind.TERMINATION,
                      measure == null
                          ? "this call can lead back to this method, but "
                              + call.callee()
                              + " has no measured_by clause"
                          : MEASURE_STAYS),
                  verified));
    }
  }

  static Obligation termination(Obligation obligation, Contract verified) {
    return obligation.clause(
        Clauses.text(
            "measured_by",
            Objects.requireNonNull(Measures.written(verified)).spec().measuredBy().get(0),
            -1));
  }
}
