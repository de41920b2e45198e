package dev.bml.verifier.call;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkExceptions;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.ContractReasons;
import dev.bml.verifier.spec.Env;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** The exceptions that a call by contract may end in, and what holds then. */
final class ContractExceptions {

  private final Hierarchy hierarchy;
  private final PointsTo pointsTo;
  private final Emitter out;
  private final Checks checks;
  private final ClauseChecks clauseChecks;
  private final OpaqueCalls opaqueCalls;

  ContractExceptions(
      Hierarchy hierarchy,
      PointsTo pointsTo,
      Emitter out,
      Checks checks,
      ClauseChecks clauseChecks,
      OpaqueCalls opaqueCalls) {
    this.hierarchy = hierarchy;
    this.pointsTo = pointsTo;
    this.out = out;
    this.checks = checks;
    this.clauseChecks = clauseChecks;
    this.opaqueCalls = opaqueCalls;
  }

  /**
   * The action runs first on each way out. The obligation is that of {@link Command.Probe}, if
   * there is one.
   */
  void mayThrow(
      Call call,
      List<Cases.Entered> cases,
      Effects calledBack,
      Effects effects,
      boolean bodiesThrowNothing,
      UnaryOperator<Env> after,
      @Nullable Obligation ends,
      Runnable onThrow) {
    Site site = call.site();
    Contract contract = call.contract();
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
                                || (JdkExceptions.isMisuse(each.source())
                                    && each.spec().signalsOnly().types().stream()
                                        .allMatch(
                                            type ->
                                                checks.tolerates(site, type).equals(Terms.FALSE))
                                    && site.handlers().caught().isEmpty()));
    // A record's constructor that only stores its components cannot throw, whatever its case
    // allows.
    never |=
        contract.type().isRecord()
            && call.method().isConstructor()
            && !effects.has(Effects.Flag.THROWS);

    if (calledBack.has(Effects.Flag.THROWS)) {
      opaqueCalls.mayThrow(site, call.callee(), List.of());
    }
    if (!cases.isEmpty()
        && (contract.isJdk()
            ? JdkFunctions.runsFunctions(contract)
            : effects.has(Effects.Flag.THROWS) || !call.target().isTransparent())) {
      opaqueCalls.mayThrowError(site, call.callee());
    }
    if (never) {
      return;
    } else if (cases.isEmpty()) {
      opaqueCalls.mayThrow(site, call.callee(), call.method().declaredExceptions());
      return;
    }
    out.leaveIf(
        and(
            Terms.not(silenced),
            out.any(
                bodiesThrowNothing && isSilent(cases)
                    ? Reason.NOT_TAKEN
                    : ContractReasons.leftOpenBy(contract),
                "throws",
                Sort.Scalar.BOOL)),
        () -> {
          onThrow.run();
          Term thrown = opaqueCalls.exception(ContractReasons.leftOpenBy(contract));
          for (Cases.Entered each : cases) {
            out.assume(
                ContractReasons.promisedBy(contract),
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
                        clauseChecks.assume(
                            ContractReasons.promisedBy(contract),
                            signals.clause(),
                            env,
                            and(each.applies(), Symbols.is(thrown, signals.type()))));
          }
          out.assume(
              Reason.UNDECLARED_THROWABLES,
              Terms.eq(Symbols.EXCUSED.apply(thrown), ruledOutByTheCompiler(call, thrown)));
          out.probe(ends, false);
          checkNamed(call, cases, thrown);
          checks.raise(site, thrown, null, call.callee() + " throws");
        });
  }

  /** A contract that names an exception lets the JVM throw it, though the code has no throw. */
  private static boolean isSilent(List<Cases.Entered> cases) {
    return cases.stream()
        .allMatch(
            each ->
                each.spec().signalsOnly().types().isEmpty()
                    || (each.spec().behavior() == SpecCase.Behavior.LIGHTWEIGHT
                        && !each.spec().signalsOnly().written()
                        && each.spec().signals().isEmpty()));
  }

  /** Where the JDK says {@code throws X}, a checked X is caught or declared around the call. */
  private Term ruledOutByTheCompiler(Call call, Term thrown) {
    Site site = call.site();
    MethodNode node = call.method().node();
    if (!call.contract().isJdk()
        || node == null
        || node.signature == null
        || !node.signature.contains("^T")) {
      return Terms.FALSE;
    }
    Contract own = site.routine().contract;
    Stream<Type.ClassType> declared =
        Stream.concat(
                site.nesting().callees().stream(), Stream.ofNullable(own).map(Contract::method))
            .flatMap(method -> method.declaredExceptions().stream());
    return Terms.not(
        Terms.or(
            Stream.concat(Stream.of(JavaLang.RUNTIME_EXCEPTION), declared)
                .map(type -> Symbols.is(thrown, type))
                .toList()));
  }

  /**
   * A callee may let the JVM's exception out if it names it. Its caller then has to catch it, or
   * name it too.
   */
  private void checkNamed(Call call, List<Cases.Entered> cases, Term thrown) {
    Site site = call.site();
    MethodInfo method = call.method();
    cases.stream()
        .map(Cases.Entered::spec)
        .flatMap(
            spec ->
                Stream.concat(
                    spec.signalsOnly().types().stream(),
                    spec.signals().stream().map(SpecCase.Signals::type)))
        .distinct()
        .filter(
            type ->
                !call.contract().isJdk()
                    && method.hasCode()
                    && JdkExceptions.isMisuse(type)
                    && !isThrownOnPurpose(call, type))
        .forEach(
            type ->
                out.check(
                    Terms.or(Terms.not(Symbols.is(thrown, type)), checks.tolerates(site, type)),
                    () ->
                        site.obligation(
                                ProblemKind.PRECONDITION,
                                "this call of "
                                    + call.callee()
                                    + " can throw "
                                    + ClassInfo.simpleName(type))
                            .help(
                                "catch the exception, name it in signals_only, or say in the callee's contract when it is thrown")));
  }

  private boolean isThrownOnPurpose(Call call, Type exception) {
    Operation op = pointsTo.solution().call(call.instruction());
    return op == null
        || pointsTo.calls().reachedFrom(op.callees, Set.of()).stream()
            .flatMap(body -> body.ops(Operation.Kind.NEW))
            .anyMatch(made -> hierarchy.isSubtype(made.type, exception));
  }
}
