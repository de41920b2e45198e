package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.ne;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.effect.Purity;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Unsupported;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls in specifications: by the callee's code where it has no contract, and else by {@link
 * CallFacts}.
 */
public final class PureCalls {

  private final Program program;
  private final Purity purity;
  private final Recursion recursion;
  private final Emitter out;
  private final Evaluator evaluator;
  private final CallFacts callFacts;
  private final CallGuards callGuards;
  private final CalleeCode calleeCode;
  private final InvariantFormulas invariantFormulas;
  private final Measures measures;
  private final NewArrays newArrays;
  private final NewObjects newObjects;
  private final PureFunctions pureFunctions;
  private final Dependence dependence;

  PureCalls(
      Program program,
      Purity purity,
      Recursion recursion,
      Emitter out,
      Evaluator evaluator,
      CallFacts callFacts,
      CallGuards callGuards,
      CalleeCode calleeCode,
      InvariantFormulas invariantFormulas,
      Measures measures,
      NewArrays newArrays,
      NewObjects newObjects,
      PureFunctions pureFunctions,
      Dependence dependence) {
    this.program = program;
    this.purity = purity;
    this.recursion = recursion;
    this.out = out;
    this.evaluator = evaluator;
    this.callFacts = callFacts;
    this.callGuards = callGuards;
    this.calleeCode = calleeCode;
    this.invariantFormulas = invariantFormulas;
    this.measures = measures;
    this.newArrays = newArrays;
    this.newObjects = newObjects;
    this.pureFunctions = pureFunctions;
    this.dependence = dependence;
  }

  Value evaluate(Expr expr, Env env) {
    Expr.Call call =
        expr instanceof Expr.New made
            ? new Expr.Call(null, made.constructor(), made.arguments(), true)
            : (Expr.Call) expr;
    Value receiver = call.receiver() == null ? null : evaluator.evaluate(call.receiver(), env);
    List<Value> arguments =
        call.arguments().stream().map(argument -> evaluator.evaluate(argument, env)).toList();
    Term operands =
        and(
            receiver == null ? Terms.TRUE : receiver.defined(),
            and(arguments.stream().map(Value::defined).toList()),
            receiver == null
                    || call.receiver() instanceof Expr.This
                    || !Sorts.isObject(receiver.type())
                ? Terms.TRUE
                : ne(receiver.term(), NULL));
    if (receiver != null
        && receiver.type() instanceof Type.ArrayType array
        && call.method().signature().name().equals("clone")) {
      Term copy = newObjects.newObject("clone", List.of(receiver.term()), env);
      out.assume(
          Reason.JML_OPERATOR, newArrays.copy(copy, receiver.term(), array.element(), env.state));
      return new Value(copy, array, operands);
    }
    return call(call.method(), receiver, arguments, receiver != null && !call.special(), env)
        .after(operands);
  }

  public Value call(
      MethodRef method,
      @Nullable Value receiver,
      List<Value> arguments,
      boolean dispatched,
      Env env) {
    Program.Target target =
        program.target(method, receiver == null ? null : receiver.type(), dispatched);
    String name = new Type.ClassType(method.owner()).sourceName() + "." + method.signature().name();
    if (target == null) {
      throw new Unsupported("a call of " + name + ", which is not on the class path");
    } else if (!purity.isPure(target)) {
      throw new Unsupported("a call of " + name + " in a specification: it is not pure");
    }
    return call(
        target,
        env.enter(
            receiver == null ? null : receiver.trusted(),
            arguments.stream().map(Value::trusted).toList()),
        env);
  }

  private Value call(Program.Target target, Env callee, Env caller) {
    Contract contract = target.contract();
    Type type =
        target.method().isConstructor()
            ? contract.type().type()
            : target.method().signature().returnType();
    if (JavaLang.isModel(target.method().owner().name())) {
      return new Value(pureFunctions.result(target, callee), type);
    } else if (Policy.isEnumMember(target.method()) && target.method().name().equals("values")) {
      Term array = newObjects.newObject("values" + contract.type().name(), List.of(), caller);
      out.assume(Reason.JML_OPERATOR, newArrays.constants(array, contract.type(), callee.state));
      return new Value(array, type);
    } else if (callee.self != null) {
      invariantFormulas.touch(callee.self, caller);
    }

    Term admissible = caller.depth() == 0 ? callGuards.admissible(target, callee) : Terms.TRUE;
    Value defined = calleeCode.byDefinition(target, callee);
    if (defined != null) {
      return defined.after(admissible);
    }
    boolean kept = caller.allocating && purity.mayAllocate(target);
    Term result =
        kept
            ? out.any(ContractReasons.leftOpenBy(contract), "new", Sort.Scalar.REF)
            : pureFunctions.result(target, callee);
    callFacts.state(target, callee, result, type);
    Contract.Case bounded = contract.isJdk() ? null : contract.accessible();
    if (bounded != null
        && caller.depth() <= 1
        && bounded.spec().premises().stream().allMatch(premise -> premise.variable() == null)) {
      dependence.state(
          result,
          Objects.requireNonNull(bounded.spec().accessible()),
          callee,
          inner -> callGuards.proved(target, bounded, inner));
    }
    if (caller.inInvariant
        || (caller.context.verified != null
            && !contract.isJdk()
            && caller.context.verified.pure()
            && recursion.leadsTo(target, caller.context.verified))) {
      // Here the contract may be of no use, as it rests on what is being proved. The code does not.
      Value byCode = calleeCode.byCode(target, callee);
      if (byCode != null) {
        out.assume(
            Reason.CALLEE_CODE,
            Terms.implies(
                and(callGuards.wellTyped(target, callee), byCode.defined()),
                Terms.eq(result, byCode.term())));
      }
    }
    // An accessible clause is proved only where the invariants hold.
    Term framed =
        bounded == null || caller.inInvariant
            ? Terms.TRUE
            : callGuards.invariantsHold(target, callee, callee.unfold(target.method()));
    Term founded =
        and(
            framed,
            caller.limit == null ? Terms.TRUE : measures.allows(caller.limit, target, callee));
    return new Value(
        founded.equals(Terms.TRUE)
            ? result
            : Terms.ite(founded, result, pureFunctions.unknown(target, callee)),
        type,
        admissible);
  }
}
