package dev.bml.runtime.instrument;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Formulas;
import dev.bml.runtime.compile.Functions;
import dev.bml.runtime.compile.Host;
import dev.bml.runtime.compile.Intrinsics;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.compile.Lowering;
import dev.bml.runtime.compile.Moment;
import dev.bml.runtime.compile.Repr;
import dev.bml.runtime.compile.Traits;
import dev.bml.runtime.support.Occasion;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LabelNode;

/** One method's contract, with the cases that it inherits: at its entry, and at both exits. */
final class ContractChecks {
  private final Hierarchy hierarchy;
  private final Host host;
  private final Functions functions;
  private final Emitter emitter;
  private final Listing listing;
  private final Body body;
  private final Contract contract;
  private final List<Entered> cases = new ArrayList<>();

  /** How many parameters come before the contract's: a lambda's captured values. */
  private final int captured;

  /**
   * A case, from the code that finds out whether it applies.
   *
   * @param outcome the local with its precondition's outcome, or null if it is the only case
   * @param entry the code at the entry, which gains what the postconditions need kept
   */
  private record Entered(
      Contract.Case source,
      @Nullable Local outcome,
      Lowering lowering,
      Assembler entry,
      LabelNode end) {}

  ContractChecks(
      Host host,
      Functions functions,
      Emitter emitter,
      Listing listing,
      Body body,
      Contract contract) {
    this.hierarchy = host.hierarchy();
    this.host = host;
    this.functions = functions;
    this.emitter = emitter;
    this.listing = listing;
    this.body = body;
    this.contract = contract;
    this.captured = body.info().signature().parameterTypes().size() - contract.nonNull().size();
    List<Contract.Case> written =
        contract.cases().stream().filter(each -> !each.declaredBy().owner().isJdk()).toList();
    for (Contract.Case each : written) {
      cases.add(enter(each, written.size() == 1));
    }
  }

  private Entered enter(Contract.Case each, boolean alone) {
    Assembler out = body.stretch();
    LabelNode end = new LabelNode();
    Local outcome = alone || each.isTotal() ? null : body.locals().cleared(Repr.REFERENCE);
    Moment moment =
        new Moment(
            host,
            functions,
            body.locals(),
            out,
            variable -> Body.knowsAtEntry(body.info(), variable),
            false);
    Lowering lowering = Lowering.ofPresent(hierarchy);
    for (SpecCase.Premise premise : each.spec().premises()) {
      Variable variable = premise.variable();
      if (variable != null) {
        lowering = lowering.with(variable, old(out, variable, premise.clause(), lowering, moment));
        continue;
      }
      for (Conjunct conjunct : Conjunct.of("requires", premise.clause())) {
        if (outcome == null) {
          emitter.require(out, body.locals()::local, adapted(conjunct), lowering, unmet());
        } else {
          emitter.test(out, body.locals()::local, adapted(conjunct), lowering, unmet());
          out.store(outcome);
          jumpUnless(out, outcome, true, end);
        }
      }
    }
    return new Entered(each, outcome, lowering.since(moment), out, end);
  }

  private Expr old(
      Assembler out, Variable variable, Clause clause, Lowering lowering, Moment moment) {
    Conjunct value = adapted(Conjunct.whole("old " + variable.name() + " =", clause));
    Expr kept =
        emitter.tried(
            value.key(),
            () ->
                moment.keep(lowering.lower(Formulas.storedAs(variable.type(), value.condition()))));
    if (kept != null && !Traits.cannotFail(hierarchy, kept)) {
      emitter.requireDefined(
          out, body.locals()::local, value, Intrinsics.box(kept), lowering, unmet());
    }
    return kept != null ? kept : new Expr.Unmodelled("it uses " + variable.name(), variable.type());
  }

  private Occasion unmet() {
    return body.occasions()
        .ofCaller(ProblemKind.PRECONDITION, "this precondition of %s is not met");
  }

  /** A lambda's code has more parameters than its interface's method, and not its receiver. */
  private Conjunct adapted(Conjunct conjunct) {
    return !body.info().isLambda()
        ? conjunct
        : conjunct.with(
            Exprs.replace(
                conjunct.condition(),
                part ->
                    part instanceof Expr.Parameter parameter
                        ? new Expr.Parameter(
                            parameter.index() + captured, parameter.name(), parameter.type())
                        : part instanceof Expr.This
                            ? new Expr.Unmodelled(
                                "a lambda's code cannot reach the lambda itself", part.type())
                            : null));
  }

  private static void jumpUnless(Assembler out, Local outcome, boolean value, LabelNode target) {
    out.load(outcome);
    out.truth(value);
    out.jump(Opcodes.IF_ACMPNE, target);
  }

  void parameters(Assembler out) {
    Occasion occasion =
        body.occasions()
            .ofCaller(
                ProblemKind.NULLITY, "%s is passed null where a parameter is declared non-null");
    for (int i = 0; i < contract.nonNull().size(); i++) {
      if (contract.nonNull().get(i) > 0) {
        out.load(body.locals().parameter(captured + i));
        Emitter.requireNonNull(
            out,
            contract.nonNull().get(i),
            contract.method().parameterName(i),
            occasion,
            contract.method().place());
      }
    }
  }

  /** After the exits, since those say what has to be kept. */
  void preconditions(Assembler out) {
    for (Entered each : cases) {
      out.code().add(each.entry().code());
      out.add(each.end());
    }
    if (cases.isEmpty() || cases.stream().anyMatch(each -> each.outcome() == null)) {
      return;
    }
    LabelNode met = new LabelNode();
    List<Expr> alternatives = new ArrayList<>();
    List<Expr> shown = new ArrayList<>();
    Span first = null;
    for (Entered each : cases) {
      jumpUnless(out, Objects.requireNonNull(each.outcome()), false, met);
      List<Clause> requires =
          each.source().spec().premises().stream()
              .filter(premise -> premise.variable() == null)
              .map(SpecCase.Premise::clause)
              .toList();
      first = first != null ? first : requires.get(0).span();
      alternatives.add(Formulas.all(requires.stream().map(Clause::expr).toList()));
      for (Conjunct conjunct : Conjunct.of("requires", requires)) {
        if (listing.checked().contains(conjunct.key())
            && Traits.freeVariables(conjunct.condition()).stream()
                .noneMatch(Expr.Bound.class::isInstance)) {
          shown.add(conjunct.condition());
        }
      }
    }
    Conjunct whole =
        Conjunct.whole(
            "requires", new Clause(Formulas.any(alternatives), Objects.requireNonNull(first)));
    emitter.fail(
        out,
        body.locals()::local,
        adapted(whole.with(Formulas.any(shown))),
        Lowering.ofPresent(hierarchy),
        unmet());
    out.add(met);
  }

  void result(Assembler out) {
    Type type = body.info().signature().returnType();
    if (contract.nonNullResult() > 0 && type.isReference()) {
      out.load(body.locals().result());
      Emitter.requireNonNull(
          out,
          contract.nonNullResult(),
          "\\result",
          body.occasions()
              .ofMethod(
                  ProblemKind.NULLITY, "%s returns null where its result is declared non-null"),
          body.info().place());
    }
  }

  void returning(Assembler out) {
    for (Entered each : cases) {
      SpecCase spec = each.source().spec();
      String message =
          spec.behavior() == SpecCase.Behavior.EXCEPTIONAL
              ? "%s returns normally where its contract says that it throws"
              : "this postcondition is false when %s returns";
      require(
          out,
          each,
          Conjunct.of("ensures", spec.ensures()),
          body.occasions().ofMethod(ProblemKind.POSTCONDITION, message));
      leaveOutFrames(each.source());
    }
  }

  private void leaveOutFrames(Contract.Case each) {
    if (!each.hasDefaultFrame() && !each.writesEverything()) {
      listing.leaveOut("assignable", each.spec().assignable());
    }
    Frame accessible = each.spec().accessible();
    if (accessible != null) {
      listing.leaveOut("accessible", accessible);
    }
    for (Conjunct measure : Conjunct.of("measured_by", each.spec().measuredBy())) {
      listing.leaveOut(measure.key(), "the measure of a recursion is only proved");
    }
  }

  /** Errors, and checked exceptions that come past the compiler, are held against no contract. */
  void allowedExceptions(Assembler out) {
    Expr thrown = new Expr.Thrown("\\exception", Type.ClassType.THROWABLE);
    List<Type.ClassType> usual = new ArrayList<>(contract.method().declaredExceptions());
    usual.add(JavaLang.RUNTIME_EXCEPTION);
    for (Entered each : cases) {
      SpecCase.SignalsOnly only = each.source().spec().signalsOnly();
      if (!only.types().containsAll(usual)) {
        String text =
            !only.written() && only.types().isEmpty()
                ? "normal_behavior"
                : "signals_only "
                    + (only.types().isEmpty()
                        ? "\\nothing"
                        : only.types().stream()
                            .map(ClassInfo::simpleName)
                            .collect(Collectors.joining(", ")));
        Conjunct allowed =
            new Conjunct(Listing.key(only.span(), text), isOneOf(thrown, only.types()))
                .given(isOneOf(thrown, usual));
        require(
            out,
            each,
            List.of(allowed),
            body.occasions()
                .ofMethod(
                    ProblemKind.EXCEPTION,
                    "%s throws an exception that its contract does not allow"));
      }
    }
  }

  private static Expr isOneOf(Expr thrown, List<Type.ClassType> types) {
    return Formulas.any(
        types.stream().<Expr>map(type -> new Expr.InstanceOf(thrown, type)).toList());
  }

  void throwing(Assembler out) {
    Expr thrown = new Expr.Thrown("\\exception", Type.ClassType.THROWABLE);
    for (Entered each : cases) {
      for (SpecCase.Signals signals : each.source().spec().signals()) {
        Expr applies = new Expr.InstanceOf(thrown, signals.type());
        List<Conjunct> conjuncts = Conjunct.of(signals);
        LabelNode other = new LabelNode();
        functions.push(out, applies, body.locals()::local);
        out.jump(Opcodes.IFEQ, other);
        require(
            out,
            each,
            conjuncts,
            body.occasions()
                .ofMethod(
                    ProblemKind.EXCEPTIONAL_POSTCONDITION,
                    "this signals clause is false when %s throws"));
        out.add(other);
      }
    }
  }

  private void require(Assembler out, Entered each, List<Conjunct> conjuncts, Occasion occasion) {
    LabelNode end = new LabelNode();
    if (each.outcome() != null && !conjuncts.isEmpty()) {
      jumpUnless(out, each.outcome(), true, end);
    }
    for (Conjunct conjunct : conjuncts) {
      emitter.require(
          out,
          body.locals()::local,
          body.meaning(hierarchy, adapted(conjunct)),
          each.lowering(),
          occasion);
    }
    out.add(end);
  }
}
