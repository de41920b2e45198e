package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Purity;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Shapes;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.support.Unsupported;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a contract says about one call in a specification.
 *
 * <p>A postcondition holds only if the call returns, and only where the invariants that its proof
 * assumed hold. Nobody runs this call, so each fact carries those conditions as guards.
 */
final class CallFacts {
  private static final int MAX_DEPTH = 6;

  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final Purity purity;
  private final Recursion recursion;
  private final Emitter out;
  private final Heap heap;
  private final ProofNotes notes;
  private final Evaluator evaluator;
  private final CallGuards callGuards;
  private final CalleeCode calleeCode;
  private final Feasibility feasibility;
  private final JdkOverrides jdkOverrides;
  private final Measures measures;
  private final NewObjects newObjects;
  private final Cases specCases;
  private final Typing typing;

  CallFacts(
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Purity purity,
      Recursion recursion,
      Emitter out,
      Heap heap,
      ProofNotes notes,
      Evaluator evaluator,
      CallGuards callGuards,
      CalleeCode calleeCode,
      Feasibility feasibility,
      JdkOverrides jdkOverrides,
      Measures measures,
      NewObjects newObjects,
      Cases specCases,
      Typing typing) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.purity = purity;
    this.recursion = recursion;
    this.out = out;
    this.heap = heap;
    this.notes = notes;
    this.evaluator = evaluator;
    this.callGuards = callGuards;
    this.calleeCode = calleeCode;
    this.feasibility = feasibility;
    this.jdkOverrides = jdkOverrides;
    this.measures = measures;
    this.newObjects = newObjects;
    this.specCases = specCases;
    this.typing = typing;
  }

  /**
   * The value that the contract spells out as {@code \result == ...}, if it needs no guard. That
   * spares the solver a function and its facts, and does not change with writes elsewhere.
   */
  @Nullable Term spelledOut(Program.Target target, Env callee) {
    Contract contract = target.contract();
    MethodInfo method = target.method();
    List<Contract.Case> returning =
        contract.cases().stream()
            .filter(each -> each.spec().behavior() != SpecCase.Behavior.EXCEPTIONAL)
            .toList();
    Contract.Case defining =
        returning.stream()
            .filter(
                each ->
                    (each.isTotal() || returning.size() == 1) && definition(target, each) != null)
            .findFirst()
            .orElse(null);
    if (defining == null
        || method.isConstructor()
        || (!contract.isJdk()
            && Sorts.isObject(method.signature().returnType())
            && mayRefuse(target))
        || callee.depth() >= MAX_DEPTH
        || callee.unfolding.contains(method)
        || (contract.isJdk()
            && defining.spec().behavior() != SpecCase.Behavior.NORMAL
            && !observesCollection(target, method.signature().returnType()))
        || new Mentions(program)
            .add(contract).calls().stream()
                .anyMatch(call -> recursion.contractLeadsTo(call.method(), contract))) {
      return null;
    }
    Env inner = callee.unfold(method);
    try {
      if (!and(
              callGuards.notCircular(target, callee),
              callGuards.invariantsHold(target, callee, inner))
          .equals(Terms.TRUE)) {
        return null;
      }
      Term value =
          evaluator
              .evaluate(
                  Objects.requireNonNull(definition(target, defining)),
                  specCases.enter(defining, inner).env())
              .term();
      return value.hasQuantifier() || newObjects.mayBeNew(value) ? null : value;
    } catch (Unsupported e) {
      return null;
    }
  }

  private @Nullable Expr definition(Program.Target target, Contract.Case each) {
    Type type = target.method().signature().returnType();
    return each.spec().ensures().stream()
        .flatMap(clause -> clause.expr().conjuncts().stream())
        .filter(Expr.Binary.class::isInstance)
        .map(Expr.Binary.class::cast)
        .filter(
            is ->
                is.operator() == Expr.BinaryOperator.EQUAL
                    || is.operator() == Expr.BinaryOperator.EQUIVALENT)
        .filter(
            is ->
                is.left() instanceof Expr.Result
                    && !Exprs.contains(is.right(), Expr.Result.class::isInstance))
        // What is assumed of the result's type must not be learnt of a cast's operand.
        .filter(
            is ->
                !type.isReference()
                    || !Exprs.contains(
                        is.right(),
                        part ->
                            part instanceof Expr.Cast cast
                                && cast.kind() == Expr.CastKind.EXPLICIT))
        .map(Expr.Binary::right)
        // Floats that are == need not be the same.
        .filter(value -> !Sorts.of(type).isFloat() && hierarchy.isSubtype(value.type(), type))
        .findFirst()
        .orElse(null);
  }

  void state(Program.Target target, Env callee, Term result, Type type) {
    Contract contract = target.contract();
    if (!out.isUnstated(List.of(target.method(), result), callee.depth())) {
      return;
    }
    MethodInfo method = target.method();
    boolean allocates = purity.mayAllocate(target);
    out.assume(
        Reason.TYPE,
        implies(
            Sorts.isObject(type) ? callGuards.wellTyped(target, callee) : Terms.TRUE,
            typing.hasType(result, type)));
    if (method.isConstructor()) {
      out.assume(
          Reason.ALLOCATION,
          and(
              Symbols.isExactly(result, type),
              Arithmetic.le(callee.state.get(Heap.ALLOCATED), result)));
      if (target.isTransparent() && (contract.cases().isEmpty() || contract.type().isRecord())) {
        Shapes.storedParameters(method)
            .forEach(
                (index, field) ->
                    out.assume(
                        Reason.CALLEE_CODE,
                        implies(
                            and(
                                callGuards.wellTyped(target, callee),
                                typing.nonNull(
                                    callee.parameters.get(index).term(),
                                    field.type(),
                                    Math.min(1, program.nullity().of(field)),
                                    callee)),
                            Terms.eq(
                                heap.read(callee.state, field, result),
                                callee.parameters.get(index).term()))));
      }
    } else if (Sorts.isObject(type) && !allocates) {
      out.assume(
          Reason.PURITY,
          implies(
              and(
                  Stream.concat(Stream.ofNullable(callee.self), callee.parameters.stream())
                      .filter(value -> Sorts.isObject(value.type()))
                      .map(value -> typing.exists(value.term(), callee.state))
                      .toList()),
              typing.exists(result, callee.state)));
    }
    if (callee.depth() >= MAX_DEPTH
        || Collections.frequency(callee.unfolding, method)
            >= (result.loose().isEmpty() && !contract.isJdk() ? 2 : 1)) {
      return;
    }
    noteAssumption(target);
    Env inner =
        (method.isConstructor() ? callee.with(env -> env.self = new Value(result, type)) : callee)
            .unfold(method);
    try {
      Term guard =
          and(
              callGuards.wellTyped(target, callee),
              callGuards.constructed(target, callee),
              callGuards.nonNullArguments(target, callee, inner),
              Terms.not(jdkOverrides.isOverridden(target, callee)),
              callGuards.notCircular(target, callee),
              callGuards.invariantsHold(target, callee, inner),
              contract.isJdk() ? Terms.TRUE : Terms.not(heap.nullStored()));
      if (!guard.equals(Terms.FALSE)) {
        promise(target, result, type, guard, measures.limited(contract, inner, false));
      }
    } catch (Unsupported e) {
      // Nothing is known, then, about a call whose precondition cannot be modelled.
      return;
    }
  }

  private void noteAssumption(Program.Target target) {
    Contract contract = target.contract();
    MethodInfo method = target.method();
    ClassSpec.ModelMethod model = method.model();
    if (!contract.isJdk()
        && !contract.cases().isEmpty()
        && (method.owner().isStub() || (model != null && !model.hasBody()))) {
      notes.assumed(
          model != null ? Assumption.Kind.MODEL_CONTRACT : Assumption.Kind.LIBRARY_CONTRACT,
          method.toString(),
          method.place());
    }
  }

  private void promise(Program.Target target, Term result, Type type, Term guard, Env env) {
    Contract contract = target.contract();
    List<Cases.Entered> cases =
        contract.cases().stream().map(each -> specCases.enter(each, env)).toList();
    Term callable =
        cases.isEmpty()
            ? Terms.TRUE
            : Terms.or(cases.stream().map(Cases.Entered::applies).toList());
    Term throwing =
        Terms.or(
            cases.stream()
                .filter(Cases.Entered::isExceptional)
                .map(Cases.Entered::applies)
                .toList());
    Term allowed = and(guard, Terms.not(throwing));
    out.assume(
        ContractReasons.promisedBy(contract),
        implies(
            and(allowed, callable), typing.nonNull(result, type, contract.nonNullResult(), env)));
    ClassSpec.ModelMethod model = target.method().model();
    if (model != null && model.body() != null && calleeCode.hasOneBody(target)) {
      Term body = evaluator.evaluate(model.body().expr(), env).term();
      out.assume(
          Reason.JML_OPERATOR,
          implies(
              and(
                  allowed,
                  callable,
                  type.isIntegral()
                      ? Arithmetic.inRange(Sorts.of(type), body)
                      : type instanceof Type.ValueType ? typing.hasType(body, type) : Terms.TRUE),
              Terms.eq(result, body)));
    }
    Term returns = Terms.or(returns(target, cases), calleeCode.returnsByCode(target, env));
    for (Cases.Entered each : cases) {
      List<Expr> conjuncts =
          each.isExceptional()
              ? List.of()
              : each.spec().ensures().stream()
                  .flatMap(clause -> clause.expr().conjuncts().stream())
                  .toList();
      boolean satisfiable =
          contract.isJdk()
              ? observesCollection(target, type)
              : Sorts.isObject(type) && !mayRefuse(target);
      Term feasible =
          returns.equals(Terms.TRUE)
                  || satisfiable
                  || target.method().isConstructor()
                  || (contract.isJdk() && Sorts.isObject(type))
              ? returns
              : Terms.or(returns, feasibility.of(contract, conjuncts, type, each.env()));
      for (Expr conjunct : conjuncts) {
        boolean constructs = target.method().isConstructor();
        boolean aboutResult =
            constructs
                ? contract.isJdk() || Exprs.contains(conjunct, Expr.This.class::isInstance)
                : Exprs.contains(conjunct, Expr.Result.class::isInstance);
        out.assume(
            ContractReasons.promisedBy(contract),
            implies(
                and(allowed, each.applies(), satisfiable && aboutResult ? Terms.TRUE : feasible),
                evaluator.weakened(conjunct, each.env().withResult(result))));
      }
    }
  }

  /**
   * A look into a collection says nothing of its arguments, so its result fits the contract even
   * where the call would throw. That of {@code LocalDate.of} does not.
   */
  private boolean observesCollection(Program.Target target, Type result) {
    return target.method().model() != null
        || (JdkCollections.declares(target.method())
            && (!result.isReference() || result.equals(Type.ClassType.OBJECT)));
  }

  /** Whether a body at hand may throw or run for ever, so that no object need fit the contract. */
  private boolean mayRefuse(Program.Target target) {
    Effects effects = analysis.implementations(target);
    return effects.has(Effects.Flag.THROWS)
        || effects.has(Effects.Flag.DIVERGES)
        || !analysis.lambdas(target).isEmpty();
  }

  /** When the call is known to return, rather than throw or run for ever. */
  private Term returns(Program.Target target, List<Cases.Entered> cases) {
    Contract contract = target.contract();
    Term normal =
        Terms.or(
            cases.stream()
                .filter(each -> each.spec().signalsOnly().types().isEmpty())
                .map(Cases.Entered::applies)
                .toList());
    ClassSpec.ModelMethod model = target.method().model();
    if (contract.isJdk()) {
      return normal;
    } else if (model != null) {
      return Terms.bool(
          model.steps() != null
              || (model.hasBody()
                  ? contract.measured() != null
                  : target.method().signature().returnType() == Type.Primitive.VOID));
    }
    Effects effects = analysis.implementations(target);
    return effects.has(Effects.Flag.DIVERGES)
        ? Terms.FALSE
        : target.isTransparent() && !effects.has(Effects.Flag.THROWS) ? Terms.TRUE : normal;
  }
}
