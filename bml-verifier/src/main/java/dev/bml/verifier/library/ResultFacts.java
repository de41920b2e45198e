package dev.bml.verifier.library;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * What a contract of the JDK promises of the object that a method returns, or a constructor makes.
 *
 * @param fresh whether it is new
 * @param ownState whether it has a state of its own, and is no view
 * @param readOnly whether nothing can be changed through it
 * @param acceptsNull whether it takes null
 * @param basis the operands that it refers to although it has its own state, as an iterator does;
 *     the receiver is 0
 */
public record ResultFacts(
    boolean fresh, boolean ownState, boolean readOnly, boolean acceptsNull, Set<Integer> basis) {
  public static final ResultFacts NONE = new ResultFacts(false, false, false, false, Set.of());

  /** Those of a new object that nothing else is known of. */
  public static final ResultFacts NEW = new ResultFacts(true, true, false, false, Set.of());

  /** Those of an object that has no state. */
  public static final ResultFacts CONSTANT = new ResultFacts(false, true, true, false, Set.of());

  public static ResultFacts of(Contract contract) {
    MethodInfo method = contract.method();
    Type type = method.isConstructor() ? method.owner().type() : method.signature().returnType();
    Predicate<Expr> isIt =
        expr ->
            uncast(expr) instanceof Expr.Result
                || (method.isConstructor() && uncast(expr) instanceof Expr.This);
    List<Expr> promises = contract.isJdk() ? contract.promises().toList() : List.of();
    Predicate<String> says =
        name ->
            promises.stream()
                .anyMatch(
                    promise ->
                        promise instanceof Expr.Call call
                            && call.method().signature().name().equals(name)
                            && call.receiver() != null
                            && isIt.test(call.receiver()));
    boolean copies = contract.isJdk() && method.name().equals("clone");
    boolean ownState = copies || says.test("plain") || JdkValues.isValue(type);
    Set<Integer> basis = new TreeSet<>();
    for (Expr promise : promises) {
      if (promise instanceof Expr.Binary is
          && is.operator() == Expr.BinaryOperator.EQUAL
          && uncast(is.left()) instanceof Expr.Call call) {
        ownState |=
            call.method().signature().name().equals("root")
                && isIt.test(call.arguments().get(0))
                && isIt.test(is.right());
        if (call.receiver() != null
            && isIt.test(call.receiver())
            && !isIt.test(is.right())
            && Model.namesBasis(call)) {
          basis.addAll(operands(method, is.right()));
        }
      }
    }
    boolean fresh =
        method.isConstructor()
            || copies
            || promises.stream()
                .anyMatch(
                    promise -> promise instanceof Expr.Fresh object && isIt.test(object.operand()));
    return new ResultFacts(
        fresh,
        ownState || type instanceof Type.ArrayType,
        says.test("readOnly") || JdkFunctions.keepsFunctions(type),
        says.test("plain") || says.test("acceptsNull"),
        basis);
  }

  /** Whether it has nothing to do with its operands but for their elements. */
  public boolean isCopy() {
    return ownState && basis.isEmpty();
  }

  /** The operands that an expression of the method's contract mentions; the receiver is 0. */
  public static Set<Integer> operands(MethodInfo method, Expr expr) {
    Set<Integer> found = new TreeSet<>();
    Exprs.forEach(
        expr,
        part -> {
          if (part instanceof Expr.This) {
            found.add(0);
          } else if (part instanceof Expr.Parameter named) {
            found.add(named.index() + (method.isStatic() ? 0 : 1));
          }
        });
    return found;
  }

  private static Expr uncast(Expr expr) {
    return expr instanceof Expr.Cast cast ? uncast(cast.operand()) : expr;
  }
}
