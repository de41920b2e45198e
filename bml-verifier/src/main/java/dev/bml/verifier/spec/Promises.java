package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Mentions;
import dev.bml.verifier.code.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Shapes;
import dev.bml.verifier.result.Assumption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a contract says about one call in a specification.
 *
 * <p>A postcondition holds only if the call returns, and only where the invariants that its proof
 * assumed hold. Nobody runs this call, so each fact carries those conditions as guards.
 */
final class Promises {
  private static final int MAX_DEPTH = 6;

  private final Specs specs;
  private final Program.Target target;
  private final Contract contract;
  private final Env callee;

  Promises(Specs specs, Program.Target target, Env callee) {
    this.specs = specs;
    this.target = target;
    this.contract = target.contract();
    this.callee = callee;
  }

  /** Whether a model method's body is the one for every receiver. */
  static boolean hasOneBody(Specs specs, Program.Target target) {
    return target.fixed()
        || specs.hierarchy.subtypes(target.contract().type()).stream()
            .allMatch(
                below ->
                    target
                        .method()
                        .equals(specs.hierarchy.resolve(below, target.method().signature())));
  }

  /** The formula that the call meets the precondition, and no case says that it throws. */
  Term admissible() {
    Env inner = callee.unfold(target.method());
    List<Cases.Entered> cases =
        contract.cases().stream().map(each -> specs.cases.enter(each, inner)).toList();
    Term throwing =
        Terms.or(
            cases.stream()
                .filter(Cases.Entered::isExceptional)
                .map(Cases.Entered::applies)
                .toList());
    return and(
        nonNullArguments(inner),
        cases.isEmpty()
            ? Terms.TRUE
            : Terms.or(cases.stream().map(Cases.Entered::applies).toList()),
        Terms.not(throwing));
  }

  private Term nonNullArguments(Env env) {
    List<Type> types = target.method().signature().parameterTypes();
    return and(
        IntStream.range(0, types.size())
            .mapToObj(
                i ->
                    specs.typing.nonNull(
                        callee.parameters.get(i).term(),
                        types.get(i),
                        contract.nonNull().get(i),
                        env))
            .toList());
  }

  /** The formula that the receiver and the arguments are values that a real call could have. */
  Term wellTyped() {
    List<Term> parts = new ArrayList<>();
    if (callee.self != null) {
      parts.add(Symbols.instanceOf(callee.self.term(), contract.type().type()));
    }
    List<Type> types = target.method().signature().parameterTypes();
    for (int i = 0; i < types.size(); i++) {
      parts.add(
          types.get(i).isIntegral()
              ? Arithmetic.inRange(Sorts.of(types.get(i)), callee.parameters.get(i).term())
              : Sorts.isObject(types.get(i))
                  ? specs.typing.hasType(callee.parameters.get(i).term(), types.get(i))
                  : Terms.TRUE);
    }
    return and(parts);
  }

  /**
   * The value that the contract spells out as {@code \result == ...}, if it needs no guard. That
   * spares the solver a function and its facts, and does not change with writes elsewhere.
   */
  @Nullable Term spelledOut() {
    MethodInfo method = target.method();
    List<Contract.Case> returning =
        contract.cases().stream()
            .filter(each -> each.spec().behavior() != SpecCase.Behavior.EXCEPTIONAL)
            .toList();
    Contract.Case defining =
        returning.stream()
            .filter(each -> (each.isTotal() || returning.size() == 1) && definition(each) != null)
            .findFirst()
            .orElse(null);
    if (defining == null
        || method.isConstructor()
        || (!contract.isJdk() && Sorts.isObject(method.signature().returnType()) && mayRefuse())
        || callee.depth() >= MAX_DEPTH
        || callee.unfolding.contains(method)
        || (contract.isJdk()
            && defining.spec().behavior() != SpecCase.Behavior.NORMAL
            && !observesCollection(method.signature().returnType()))
        || new Mentions(specs.program)
            .add(contract).calls().stream()
                .anyMatch(
                    call -> specs.analysis.recursion().contractLeadsTo(call.method(), contract))) {
      return null;
    }
    Env inner = callee.unfold(method);
    try {
      if (!and(notCircular(), invariantsHold(inner)).equals(Terms.TRUE)) {
        return null;
      }
      Term value =
          specs
              .evaluate(
                  Objects.requireNonNull(definition(defining)),
                  specs.cases.enter(defining, inner).env())
              .term();
      return value.hasQuantifier() || specs.functions.mayBeNew(value) ? null : value;
    } catch (Unsupported e) {
      return null;
    }
  }

  private @Nullable Expr definition(Contract.Case each) {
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
        .filter(value -> !Sorts.of(type).isFloat() && specs.hierarchy.isSubtype(value.type(), type))
        .findFirst()
        .orElse(null);
  }

  void state(Term result, Type type) {
    if (!specs.out.isNews(List.of(target.method(), result), callee.depth())) {
      return;
    }
    MethodInfo method = target.method();
    boolean allocates = specs.analysis.results().mayAllocate(target);
    specs.out.assume(
        implies(
            Sorts.isObject(type) ? wellTyped() : Terms.TRUE, specs.typing.hasType(result, type)));
    if (method.isConstructor()) {
      specs.out.assume(
          and(
              Symbols.isExactly(result, type),
              Arithmetic.le(callee.state.get(Heap.ALLOCATED), result)));
      if (target.isTransparent() && (contract.cases().isEmpty() || contract.type().isRecord())) {
        Shapes.storedParameters(method)
            .forEach(
                (index, field) ->
                    specs.out.assume(
                        implies(
                            and(
                                wellTyped(),
                                specs.typing.nonNull(
                                    callee.parameters.get(index).term(),
                                    field.type(),
                                    Math.min(1, specs.program.nullity().of(field)),
                                    callee)),
                            Terms.eq(
                                specs.heap.read(callee.state, field, result),
                                callee.parameters.get(index).term()))));
      }
    } else if (Sorts.isObject(type) && !allocates) {
      specs.out.assume(
          implies(
              and(
                  Stream.concat(Stream.ofNullable(callee.self), callee.parameters.stream())
                      .filter(value -> Sorts.isObject(value.type()))
                      .map(value -> specs.typing.exists(value.term(), callee.state))
                      .toList()),
              specs.typing.exists(result, callee.state)));
    }
    if (callee.depth() >= MAX_DEPTH
        || Collections.frequency(callee.unfolding, method)
            >= (result.loose().isEmpty() && !contract.isJdk() ? 2 : 1)) {
      return;
    }
    noteAssumption();
    Env inner =
        (method.isConstructor() ? callee.with(env -> env.self = new Value(result, type)) : callee)
            .unfold(method);
    try {
      Term guard =
          and(
              wellTyped(),
              nonNullArguments(inner),
              Terms.not(specs.functions.isOverridden(target, callee)),
              notCircular(),
              invariantsHold(inner),
              contract.isJdk() ? Terms.TRUE : Terms.not(specs.heap.nullStored()));
      if (!guard.equals(Terms.FALSE)) {
        promise(result, type, guard, specs.measures.limited(contract, inner, false));
      }
    } catch (Unsupported e) {
      // Nothing is known, then, about a call whose precondition cannot be modelled.
      return;
    }
  }

  private void noteAssumption() {
    MethodInfo method = target.method();
    ClassSpec.ModelMethod model = method.model();
    if (!contract.isJdk()
        && !contract.cases().isEmpty()
        && (method.owner().isStub() || (model != null && model.body() == null))) {
      specs.assumptions.add(
          new Assumption(
              model != null ? Assumption.Kind.MODEL_CONTRACT : Assumption.Kind.LIBRARY_CONTRACT,
              method.toString(),
              method.place()));
    }
  }

  /** While a method is verified, contracts that rest on its own count only for smaller calls. */
  private Term notCircular() {
    Contract verified = specs.standpoint.verified;
    boolean circular =
        verified != null && verified.pure() && specs.analysis.recursion().leadsTo(target, verified);
    return circular
        ? Measures.below(specs.measures.of(contract, callee), specs.standpoint.measure)
        : Terms.TRUE;
  }

  private Term invariantsHold(Env env) {
    return contract.isJdk() || contract.isHelper()
        ? Terms.TRUE
        : specs.invariants.intact(
            Stream.concat(Stream.ofNullable(callee.self), callee.parameters.stream())
                .filter(value -> value.type() instanceof Type.ClassType)
                .toList(),
            fieldsRead(),
            env);
  }

  private List<FieldInfo> fieldsRead() {
    return Stream.concat(
            specs.analysis.implementations(target).reads().stream(),
            new Mentions(specs.program).add(contract).parts().stream())
        .filter(Part.Field.class::isInstance)
        .map(part -> ((Part.Field) part).field())
        .filter(field -> !field.owner().isJdk())
        .toList();
  }

  private void promise(Term result, Type type, Term guard, Env env) {
    List<Cases.Entered> cases =
        contract.cases().stream().map(each -> specs.cases.enter(each, env)).toList();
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
    specs.out.assume(
        implies(
            and(allowed, callable),
            specs.typing.nonNull(result, type, contract.nonNullResult(), env)));
    ClassSpec.ModelMethod model = target.method().model();
    if (model != null && model.body() != null && hasOneBody(specs, target)) {
      Term body = specs.evaluate(model.body().expr(), env).term();
      specs.out.assume(
          implies(
              and(
                  allowed,
                  callable,
                  type.isIntegral() ? Arithmetic.inRange(Sorts.of(type), body) : Terms.TRUE),
              Terms.eq(result, body)));
    }
    Term returns = Terms.or(returns(cases), specs.calls.returnsByCode(target, env));
    for (Cases.Entered each : cases) {
      List<Expr> conjuncts =
          each.isExceptional()
              ? List.of()
              : each.spec().ensures().stream()
                  .flatMap(clause -> clause.expr().conjuncts().stream())
                  .toList();
      boolean vouched =
          contract.isJdk() ? observesCollection(type) : Sorts.isObject(type) && !mayRefuse();
      Term feasible =
          returns.equals(Terms.TRUE)
                  || vouched
                  || target.method().isConstructor()
                  || (contract.isJdk() && Sorts.isObject(type))
              ? returns
              : Terms.or(returns, new Feasibility(specs, contract).of(conjuncts, type, each.env()));
      for (Expr conjunct : conjuncts) {
        boolean constructs = target.method().isConstructor();
        boolean aboutResult =
            constructs
                ? contract.isJdk() || Exprs.contains(conjunct, Expr.This.class::isInstance)
                : Exprs.contains(conjunct, Expr.Result.class::isInstance);
        specs.out.assume(
            implies(
                and(allowed, each.applies(), vouched && aboutResult ? Terms.TRUE : feasible),
                specs.weakened(conjunct, each.env().withResult(result))));
      }
    }
  }

  /**
   * A look into a collection says nothing of its arguments, so its result fits the contract even
   * where the call would throw. That of {@code LocalDate.of} does not.
   */
  private boolean observesCollection(Type result) {
    return target.method().model() != null
        || (target.method().owner().packageName().equals("java/util")
            && (!result.isReference() || result.equals(Type.ClassType.OBJECT)));
  }

  /** Whether a body at hand may throw or run for ever, so that no object need fit the contract. */
  private boolean mayRefuse() {
    Effects effects = specs.analysis.implementations(target);
    return effects.has(Effects.Flag.THROWS)
        || effects.has(Effects.Flag.DIVERGES)
        || !specs.analysis.lambdas(target).isEmpty();
  }

  /** When the call is known to return, rather than throw or run for ever. */
  private Term returns(List<Cases.Entered> cases) {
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
      return Terms.bool(model.body() != null && Measures.written(contract) != null);
    }
    Effects effects = specs.analysis.implementations(target);
    return effects.has(Effects.Flag.DIVERGES)
        ? Terms.FALSE
        : target.isTransparent() && !effects.has(Effects.Flag.THROWS) ? Terms.TRUE : normal;
  }
}
