package dev.bml.verifier.call;

import dev.bml.attributes.Type;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.CallBacks;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;

/**
 * What methods in scope demand of a call that does not go by their contracts: one through a
 * declaration that is out of scope, or one of the JDK that calls them back.
 */
public final class OverridePreconditions {

  private final Program program;

  private final CallBacks callBacks;
  private final PointsTo pointsTo;
  private final Emitter out;
  private final Checks checks;

  private final Cases specCases;

  OverridePreconditions(
      Program program,
      CallBacks callBacks,
      PointsTo pointsTo,
      Emitter out,
      Checks checks,
      Cases specCases) {
    this.program = program;

    this.callBacks = callBacks;
    this.pointsTo = pointsTo;
    this.out = out;
    this.checks = checks;

    this.specCases = specCases;
  }

  void check(Call call) {
    Value receiver = call.receiver();
    if (receiver != null
        && !call.target().fixed()
        && !program.policy().answersForItself(call.method())) {
      callBacks.overriders(call.target()).forEach(override -> override(call, receiver, override));
    }
    if (call.contract().isJdk()) {
      calledBack(call);
    }
  }

  private void override(Call call, Value receiver, Contract override) {
    Site site = call.site();
    Type type = override.type().type();
    Term runs = runs(receiver, override);
    nonNull(call, override.nonNull(), runs, override.method().toString());
    out.choose(
        override.hasPrecondition() ? runs : Terms.FALSE,
        () -> {
          Env env = site.env().ofCall(new Value(receiver.term(), type), call.arguments());
          checks.require(
              site,
              Terms.or(
                  override.cases().stream()
                      .map(
                          each ->
                              specCases
                                  .enterNow(
                                      each, env, true, (clause, conjunct, value, before) -> {})
                                  .applies())
                      .toList()),
              () ->
                  site.obligation(
                          ProblemKind.PRECONDITION,
                          "this call can run " + override.method() + " and break its precondition")
                      .help(
                          "test for it before the call, or state the precondition on "
                              + call.callee())
                      .ofCallee(!call.contract().isJdk() && !site.inlined()));
        },
        () -> {});
  }

  /** The JDK makes the objects of lambdas, so only a class is ruled out by that. */
  private static Term runs(Value object, Contract method) {
    return Terms.and(
        Symbols.instanceOf(object.term(), method.type().type()),
        method.type().is(Opcodes.ACC_INTERFACE)
            ? Terms.TRUE
            : Terms.not(Symbols.JDK_MADE.apply(object.term())));
  }

  private void nonNull(Call call, List<Integer> levels, Term runs, String callee) {
    Site site = call.site();
    for (int i = 0; i < Math.min(levels.size(), call.arguments().size()); i++) {
      int position = i;
      checks.require(
          site,
          levels.get(i) == 0
              ? Terms.TRUE
              : Terms.implies(runs, Terms.ne(call.arguments().get(i).term(), Terms.NULL)),
          () ->
              site.obligation(
                  ProblemKind.NULLITY,
                  "this call can pass null as "
                      + call.method().parameterName(position)
                      + " to "
                      + callee
                      + ", where it is non-null"));
    }
  }

  private void calledBack(Call call) {
    Site site = call.site();
    Operation op = pointsTo.solution().call(call.instruction());
    Set<MethodInfo> passedNull =
        (op == null ? Set.<Body>of() : pointsTo.calls().callBacks(op))
            .stream()
                .filter(pointsTo.nulls()::isPassedNull)
                .map(body -> body.method)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<MethodInfo> called =
        new LinkedHashSet<>(callBacks.called(call.contract(), call.types(), call.instruction()));
    called.addAll(passedNull);
    for (MethodInfo method : called) {
      if (passedNull.contains(method)
          || (!method.cases().isEmpty() && CallBacks.isDemanding(program.contracts().of(method)))) {
        checks.require(
            site,
            out.any(Reason.NOT_MODELLED, "met", Sort.Scalar.BOOL),
            () -> unchecked(call, method));
      }
    }
    List<Type> parameters = call.method().signature().parameterTypes();
    for (int i = 0; i < parameters.size(); i++) {
      Value argument = call.arguments().get(i);
      if (call.method().isConstructor()
          && call.contract().cases().isEmpty()
          && parameters.get(i).equals(JdkTypes.COMPARATOR)) {
        // The frames of the collection's methods would not hold if its comparator wrote.
        checks.require(
            site,
            Terms.or(
                Terms.eq(argument.term(), Terms.NULL), Symbols.HARMLESS.apply(argument.term())),
            () ->
                site.obligation(
                    ProblemKind.PRECONDITION,
                    call.callee() + " needs a comparator without side effects"));
      }
      for (Contract hook : callBacks.demanding(argument.type(), parameters.get(i))) {
        checks.require(site, Terms.not(runs(argument, hook)), () -> unchecked(call, hook.method()));
      }
    }
  }

  private Obligation unchecked(Call call, MethodInfo override) {
    return call.site()
        .obligation(
            ProblemKind.PRECONDITION,
            call.callee() + " can run " + override + " without meeting its precondition")
        .help(
            "let "
                + override
                + " take every input, or pass a lambda that tests for the precondition");
  }
}
