package dev.bml.verifier.library;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Which operands a method without a body at hand may change, going by its contract. What its
 * call-backs write comes on top.
 */
public final class JdkWrites {
  private JdkWrites() {}

  /**
   * The positions, with the receiver at 0, each with whether the change reaches the collection
   * behind an iterator.
   */
  public static Map<Integer, Boolean> of(Contract contract) {
    MethodInfo method = contract.method();
    Map<Integer, Boolean> written = new TreeMap<>();
    List<Contract.Case> bounded =
        contract.cases().stream().filter(each -> !each.writesEverything()).toList();
    if (contract.pure()) {
      return written;
    }
    for (Contract.Case each : bounded) {
      for (Location location : each.spec().assignable().locations()) {
        Expr base =
            location instanceof Location.Field named
                ? named.receiver()
                : location instanceof Location.Elements elements
                    ? elements.array()
                    : location instanceof Location.AllFields all ? all.receiver() : null;
        if (base != null) {
          ResultFacts.operands(method, base)
              .forEach(
                  operand ->
                      written.merge(
                          operand,
                          Exprs.contains(base, Expr.Call.class::isInstance),
                          Boolean::logicalOr));
        }
      }
    }
    if (bounded.isEmpty()) {
      int first = method.isStatic() ? 0 : 1;
      List<Type> types = method.signature().parameterTypes();
      // What is passed as a mere Object is printed, compared or kept.
      IntStream.range(method.isConstructor() ? 1 : 0, first + types.size())
          .filter(
              i ->
                  i < first
                      || !types.get(i - first).equals(Type.ClassType.OBJECT)
                      || JdkFunctions.isGeneralFunction(method.owner().name()))
          .forEach(i -> written.put(i, true));
    }
    return written;
  }
}
