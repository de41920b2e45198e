package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Contracts;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asserts that a call meets its contract's precondition, and is no misuse of the JDK. */
final class CallPrecondition {
  private final Translation t;
  private final Call call;
  private final Site site;
  private final Contract contract;

  CallPrecondition(Translation t, Call call) {
    this.t = t;
    this.call = call;
    this.site = call.site();
    this.contract = call.contract();
  }

  /** Gives the cases, each with whether it applies. */
  List<Cases.Entered> check() {
    List<Cases.Entered> cases = new ArrayList<>();
    boolean single = contract.cases().size() == 1 && !contract.cases().get(0).isMisuse();
    boolean trusted = site.rigor() == Site.Rigor.TRUSTED;
    for (Contract.Case each : contract.cases()) {
      Cases.Entered entered = enter(each, trusted, single);
      cases.add(single ? new Cases.Entered(each, Terms.TRUE, entered.env()) : entered);
    }
    if (!single && !cases.isEmpty()) {
      site.require(
          Terms.or(cases.stream().map(Cases.Entered::applies).toList()),
          () -> first(unmet(), cases, "requires"));
    }
    for (Cases.Entered each : cases) {
      if (each.source().isMisuse()) {
        Type.ClassType thrown =
            each.spec().signalsOnly().types().isEmpty()
                ? Contracts.RUNTIME_EXCEPTION
                : each.spec().signalsOnly().types().get(0);
        Term tolerated =
            Terms.or(each.spec().signalsOnly().types().stream().map(site::tolerates).toList());
        boolean subtypeCaught =
            site.handlers().caught().stream()
                .anyMatch(type -> t.hierarchy.isSubtype(type, thrown) && isWhatItThrows(type));
        site.checkOrThrow(
            Terms.or(Terms.not(each.applies()), tolerated, Terms.bool(subtypeCaught)),
            thrown,
            () ->
                first(
                        site.obligation(
                            ProblemKind.PRECONDITION,
                            "this call of "
                                + call.callee()
                                + " can throw "
                                + ClassInfo.simpleName(thrown)),
                        List.of(each),
                        "it throws if")
                    .help(
                        "rule the case out with a test or a requires clause, or name the exception in signals_only"));
      }
    }
    return cases;
  }

  /** With {@code single}, each conjunct is an obligation of its own. */
  private Cases.Entered enter(Contract.Case each, boolean trusted, boolean single) {
    try {
      return t.specs.cases.enterNow(
          each,
          call.env(),
          trusted,
          (clause, conjunct, value, earlier) -> {
            if (single && conjunct >= 0) {
              site.require(
                  value.term(), () -> unmet().clause(Clauses.text("requires", clause, conjunct)));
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

  private Obligation unmet() {
    Obligation obligation =
        site.obligation(
                ProblemKind.PRECONDITION,
                "this call can break the precondition of " + call.callee())
            .ofCallee(!contract.isJdk() && !site.inlined());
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
   * Strings and array utilities throw their own kinds of IndexOutOfBoundsException; lists do not.
   */
  private boolean isWhatItThrows(Type.ClassType exception) {
    String owner = contract.type().name();
    return switch (exception.name()) {
      case "java/lang/StringIndexOutOfBoundsException" -> owner.startsWith("java/lang/String");
      case "java/lang/ArrayIndexOutOfBoundsException" ->
          Set.of("java/util/Arrays", "java/lang/System", "java/util/Vector", "java/util/Stack")
              .contains(owner);
      default -> false;
    };
  }
}
