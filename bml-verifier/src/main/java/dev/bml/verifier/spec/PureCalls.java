package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.ne;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Decompiler;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Mentions;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Shapes;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calls in specifications: by the callee's code where it has no contract, and else by {@link
 * Promises}.
 */
public final class PureCalls {
  private final Specs specs;

  PureCalls(Specs specs) {
    this.specs = specs;
  }

  Value evaluate(Expr expr, Env env) {
    Expr.Call call =
        expr instanceof Expr.New made
            ? new Expr.Call(null, made.constructor(), made.arguments(), true)
            : (Expr.Call) expr;
    Value receiver = call.receiver() == null ? null : specs.evaluate(call.receiver(), env);
    List<Value> arguments =
        call.arguments().stream().map(argument -> specs.evaluate(argument, env)).toList();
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
      Term copy = specs.functions.newObject("clone", List.of(receiver.term()), env);
      specs.out.assume(
          new NewArrays(specs).copy(copy, receiver.term(), array.element(), env.state));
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
        specs.program.target(method, receiver == null ? null : receiver.type(), dispatched);
    String name = new Type.ClassType(method.owner()).sourceName() + "." + method.signature().name();
    if (target == null) {
      throw new Unsupported("a call of " + name + ", which is not on the class path");
    } else if (!specs.analysis.results().isPure(target)) {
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
    if (Intrinsics.isModel(target)) {
      return new Value(specs.functions.result(target, callee), type);
    } else if (Policy.isEnumMember(target.method()) && target.method().name().equals("values")) {
      Term array = specs.functions.newObject("values" + contract.type().name(), List.of(), caller);
      specs.out.assume(new NewArrays(specs).constants(array, contract.type(), callee.state));
      return new Value(array, type);
    } else if (callee.self != null) {
      specs.invariants.touch(callee.self, caller);
    }
    Promises promises = new Promises(specs, target, callee);
    Term admissible = caller.depth() == 0 ? promises.admissible() : Terms.TRUE;
    Value defined = byDefinition(target, callee);
    if (defined != null) {
      return defined.after(admissible);
    }
    boolean kept = caller.allocating && specs.analysis.results().mayAllocate(target);
    Term result =
        kept ? specs.out.any("new", Sort.Scalar.REF) : specs.functions.result(target, callee);
    promises.state(result, type);
    if (caller.inInvariant
        || (specs.standpoint.verified != null
            && !contract.isJdk()
            && specs.standpoint.verified.pure()
            && specs.analysis.recursion().leadsTo(target, specs.standpoint.verified))) {
      // Here the contract may be of no use, as it rests on what is being proved. The code does not.
      Value byCode = byCode(target, callee);
      if (byCode != null) {
        specs.out.assume(
            Terms.implies(
                and(promises.wellTyped(), byCode.defined()), Terms.eq(result, byCode.term())));
      }
    }
    Term founded =
        caller.limit == null ? Terms.TRUE : specs.measures.allows(caller.limit, target, callee);
    return new Value(
        founded.equals(Terms.TRUE)
            ? result
            : Terms.ite(founded, result, specs.functions.unknown(target, callee)),
        type,
        admissible);
  }

  /** The value of a call whose callee is known by its body rather than by a function, or null. */
  public @Nullable Value byDefinition(Program.Target target, Env callee) {
    Contract contract = target.contract();
    ClassSpec.ModelMethod model = target.method().model();
    if (contract.getter() != null && callee.self != null) {
      specs.derived.add(target.method() + "() returns " + contract.getter().name());
      return new Value(
          specs.fields.read(contract.getter(), callee.self, callee),
          target.method().signature().returnType());
    } else if (model != null
        && model.body() != null
        && contract.cases().isEmpty()
        && Promises.hasOneBody(specs, target)
        && new Mentions(specs.program)
            .add(contract).calls().stream()
                .noneMatch(
                    call -> specs.analysis.recursion().contractLeadsTo(call.method(), contract))) {
      return specs.evaluate(model.body().expr(), callee.unfold(target.method()));
    }
    return contract.cases().isEmpty() || Policy.isRecordMember(target.method())
        ? byCode(target, callee)
        : null;
  }

  /** A condition under which the callee's code is seen to return. */
  Term returnsByCode(Program.Target target, Env callee) {
    // What the code calls in turn may throw.
    boolean plain =
        target.isTransparent()
            && specs.analysis.effects(target.method()).has(Effects.Flag.THROWS)
            && specs.analysis.definition(target.method()).stream()
                .flatMap(code -> Stream.of(code.value(), code.returns()))
                .noneMatch(
                    expr ->
                        Exprs.contains(
                            expr, part -> part instanceof Expr.Call || part instanceof Expr.New));
    Value value = plain ? byCode(target, callee) : null;
    return value == null ? Terms.FALSE : value.defined();
  }

  private @Nullable Value byCode(Program.Target target, Env callee) {
    FieldInfo gotten =
        target.method().owner().isJdk() ? null : Shapes.gotten(target.method(), specs.hierarchy);
    boolean sameEverywhere =
        gotten != null
            && specs.program.dispatch().bodies(target.contract().type(), target.method()).stream()
                .allMatch(body -> body.method().equals(target.method()))
            && target
                .contract()
                .promises()
                .anyMatch(
                    promise ->
                        promise instanceof Expr.Binary is
                            && is.operator() == Expr.BinaryOperator.EQUAL
                            && is.left() instanceof Expr.Result
                            && is.right() instanceof Expr.Field field
                            && field.field().equals(gotten.ref()));
    Decompiler.Definition definition =
        (target.isTransparent() || sameEverywhere) && !target.method().isConstructor()
            ? specs.analysis.definition(target.method()).orElse(null)
            : null;
    if (definition == null) {
      return null;
    }
    try {
      Env inner = callee.unfold(target.method());
      Value value = specs.evaluate(definition.value(), inner);
      return new Value(value.term(), target.method().signature().returnType(), value.defined())
          .needing(specs.evaluate(definition.returns(), inner).term());
    } catch (Unsupported e) {
      return null;
    }
  }
}
