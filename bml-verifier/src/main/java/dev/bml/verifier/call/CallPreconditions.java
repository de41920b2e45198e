package dev.bml.verifier.call;

import static dev.bml.verifier.il.Terms.NULL;

import dev.bml.attributes.Clause;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.library.JdkExceptions;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asserts that a call meets its contract's precondition, and is no misuse of the JDK. */
public final class CallPreconditions {

  private final Hierarchy hierarchy;
  private final PointsTo pointsTo;
  private final CallerArguments callerArguments;
  private final Emitter out;
  private final Checks checks;
  private final Cases specCases;
  private final Typing typing;

  CallPreconditions(
      Hierarchy hierarchy,
      PointsTo pointsTo,
      CallerArguments callerArguments,
      Emitter out,
      Checks checks,
      Cases specCases,
      Typing typing) {
    this.out = out;
    this.hierarchy = hierarchy;
    this.pointsTo = pointsTo;
    this.callerArguments = callerArguments;
    this.checks = checks;
    this.specCases = specCases;
    this.typing = typing;
  }

  /** Gives the cases, each with whether it applies. */
  List<Cases.Entered> check(Call call) {
    Site site = call.site();
    Contract contract = call.contract();
    List<Cases.Entered> cases = new ArrayList<>();
    boolean single =
        contract.cases().size() == 1 && !JdkExceptions.isMisuse(contract.cases().get(0));
    boolean trusted = site.rigor() == Site.Rigor.TRUSTED;
    for (Contract.Case each : contract.cases()) {
      Cases.Entered entered = enter(call, each, trusted, single);
      cases.add(single ? new Cases.Entered(each, Terms.TRUE, entered.env()) : entered);
    }
    if (!single && !cases.isEmpty()) {
      checks.require(
          site,
          Terms.or(cases.stream().map(Cases.Entered::applies).toList()),
          () -> first(unmet(call), cases, "requires"));
    }
    Map<Type.ClassType, List<Cases.Entered>> misuses = new LinkedHashMap<>();
    for (Cases.Entered each : cases) {
      if (JdkExceptions.isMisuse(each.source())) {
        misuses
            .computeIfAbsent(
                each.spec().signalsOnly().types().stream()
                    .findFirst()
                    .orElse(JavaLang.RUNTIME_EXCEPTION),
                unused -> new ArrayList<>())
            .add(each);
      }
    }
    Operation op = pointsTo.solution().call(call.instruction());
    for (Contract.Case risk : trusted ? List.<Contract.Case>of() : contract.risks()) {
      if (op == null || !pointsTo.nulls().isRuledOut(op, risk)) {
        misuses
            .computeIfAbsent(risk.spec().signals().get(0).type(), unused -> new ArrayList<>())
            .add(enter(call, risk, true, false));
      }
    }
    misuses.forEach((thrown, ways) -> checkMisuse(call, thrown, ways));
    return cases;
  }

  /**
   * A call that loses its contract to the program's overrides can still be misuse. Of the receivers
   * with hooks, only those count that are seen to get here: the others are outside code's to answer
   * for.
   */
  void checkWithoutContract(Call call, Term nonNull, Term overridden, Term outside) {
    Operation op = pointsTo.solution().call(call.instruction());
    Value receiver = call.receiver();
    Term inherited =
        op == null || receiver == null
            ? Terms.FALSE
            : Terms.or(
                op.libraryReceivers().stream()
                    .map(thing -> thing.type)
                    .distinct()
                    .flatMap(type -> hierarchy.known(type).stream())
                    .filter(hierarchy::isAtHand)
                    .flatMap(type -> hierarchy.subtypes(type).stream())
                    .distinct()
                    .filter(
                        type ->
                            Stream.ofNullable(hierarchy.resolve(type, call.method().signature()))
                                .anyMatch(body -> body.owner().isJdk()))
                    .map(type -> Symbols.isExactly(receiver.term(), type.type()))
                    .toList());
    if (call.contract().isJdk()) {
      out.choose(
          Terms.and(nonNull, Terms.ite(overridden, inherited, outside)),
          () -> check(call),
          () -> {});
    }
  }

  /** The cases say when the JDK does or may throw the exception. */
  private void checkMisuse(Call call, Type.ClassType thrown, List<Cases.Entered> ways) {
    Site site = call.site();
    Term tolerated =
        Terms.or(
            Stream.concat(
                    Stream.of(thrown),
                    ways.stream()
                        .filter(Cases.Entered::isExceptional)
                        .flatMap(each -> each.spec().signalsOnly().types().stream()))
                .distinct()
                .map(type -> checks.tolerates(site, type))
                .toList());
    boolean subtypeCaught =
        site.handlers().handled().stream()
            .anyMatch(
                type ->
                    hierarchy.isSubtype(type, thrown)
                        && JdkExceptions.throwsSubtype(call.contract(), type));
    checks.checkOrThrow(
        site,
        Terms.or(
            Terms.not(Terms.or(ways.stream().map(Cases.Entered::applies).toList())),
            tolerated,
            Terms.bool(subtypeCaught)),
        thrown,
        () ->
            first(
                    site.obligation(
                        ProblemKind.PRECONDITION,
                        "this call of "
                            + call.callee()
                            + " can throw "
                            + ClassInfo.simpleName(thrown)),
                    ways.get(0).isExceptional()
                        ? ways.stream().filter(Cases.Entered::isExceptional).toList()
                        : ways,
                    ways.get(0).isExceptional() ? "it throws if" : "it may throw if")
                .help(
                    "rule the case out with a test or a requires clause, or name the exception in signals_only"));
  }

  /** With {@code single}, each conjunct is an obligation of its own. */
  private Cases.Entered enter(Call call, Contract.Case each, boolean trusted, boolean single) {
    Site site = call.site();
    try {
      return specCases.enterNow(
          each,
          call.env(),
          trusted,
          (clause, conjunct, value, earlier) -> {
            if (single && conjunct >= 0) {
              checks.require(
                  site,
                  value.term(),
                  () -> unmet(call).clause(ClauseChecks.text("requires", clause, conjunct)));
            }
          });
    } catch (Unsupported e) {
      throw new Unsupported(
          e.getMessage()
              + " (the precondition of "
              + call.callee()
              + ", called at line "
              + site.place().line()
              + ")");
    }
  }

  private Obligation unmet(Call call) {
    Site site = call.site();
    Obligation obligation =
        site.obligation(
                ProblemKind.PRECONDITION,
                "this call can break the precondition of " + call.callee())
            .ofCallee(!call.contract().isJdk() && !site.inlined());
    List<Watch> passed =
        IntStream.range(0, call.arguments().size())
            .filter(i -> !call.arguments().get(i).type().isReference())
            .mapToObj(
                i ->
                    new Watch(
                        call.method().parameterName(i)
                            + " of "
                            + call.method().name().replace("<init>", "the constructor"),
                        call.arguments().get(i).type(),
                        call.arguments().get(i).term()))
            .toList();
    return obligation.watches(
        Stream.concat(obligation.watches().stream(), passed.stream()).toList());
  }

  /** Shows the preconditions of some cases as one, at the place of the first. */
  private static Obligation first(
      Obligation obligation, List<Cases.Entered> shown, String keyword) {
    List<List<Clause>> each =
        shown.stream()
            .map(
                entered ->
                    entered.spec().premises().stream()
                        .filter(premise -> premise.variable() == null)
                        .map(SpecCase.Premise::clause)
                        .toList())
            .filter(clauses -> !clauses.isEmpty())
            .toList();
    String text =
        each.stream()
            .map(
                clauses ->
                    clauses.stream()
                        .map(clause -> BmlPrinter.print(clause.expr()))
                        .collect(Collectors.joining(" && ")))
            .collect(Collectors.joining(", or "));
    return each.isEmpty()
        ? obligation
        : obligation.clause(
            new Problem.ClauseText(each.get(0).get(0).span(), keyword + " " + text));
  }

  /**
   * Checks the non-null parameters. Gives the condition under which the JDK is passed a null and
   * may throw.
   */
  Term arguments(Call call) {
    Site site = call.site();
    Contract contract = call.contract();
    List<Term> tolerated = new ArrayList<>();
    List<Type> types = call.method().signature().parameterTypes();
    for (int i = 0; i < types.size(); i++) {
      int position = i;
      Term value = call.arguments().get(i).term();
      if (contract.nonNull().get(i) == 0) {
        continue;
      }
      Term excused =
          contract.isJdk() ? checks.tolerates(site, JavaLang.NULL_POINTER_EXCEPTION) : Terms.FALSE;
      Supplier<String> parameter =
          () -> "the parameter " + call.method().parameterName(position) + " of " + call.callee();
      requireOfArgument(
          call,
          Terms.or(Terms.ne(value, NULL), excused),
          call.declared().apply(i),
          () ->
              site.obligation(
                  ProblemKind.NULLITY,
                  call.names().apply(position)
                      + " can be null, but "
                      + parameter.get()
                      + " is non-null"));
      requireOfArgument(
          call,
          typing.elementsNonNull(value, types.get(i), contract.nonNull().get(i), call.env()),
          Terms.FALSE,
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

  private void requireOfArgument(
      Call call, Term formula, Term declared, Supplier<Obligation> obligation) {
    if (callerArguments.appliesTo(call)) {
      callerArguments.require(formula, declared, obligation);
    } else {
      checks.require(call.site(), formula, obligation);
    }
  }
}
