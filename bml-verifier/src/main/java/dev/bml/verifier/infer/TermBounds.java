package dev.bml.verifier.infer;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.verifier.program.Contract;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Likely bounds on the terms of a sum: the numbers in what is known about them. */
final class TermBounds {
  private static final int MAX_LIMITS = 4;

  private TermBounds() {}

  static List<Long> of(LoopShape loop, Expr sum, @Nullable Contract contract) {
    List<Expr> parts = new ArrayList<>();
    loop.stores.stream()
        .filter(store -> store.target().equals(sum))
        .flatMap(store -> Stream.ofNullable(store.value()))
        .forEach(value -> Exprs.forEach(value, parts::add));
    Stream<Expr> ofOwners = parts.stream().flatMap(TermBounds::owner).flatMap(loop::invariants);
    Stream<Expr> ofAllElements =
        Stream.ofNullable(contract)
            .flatMap(
                own ->
                    Stream.concat(
                        ContractGuesses.preconditions(own), loop.invariants(own.type().name())))
            .flatMap(fact -> fact instanceof Expr.Quantified q ? Stream.of(q.body()) : null);
    List<Long> numbers =
        Stream.of(ofAllElements, ofOwners, loop.tests.stream())
            .flatMap(facts -> facts.flatMap(TermBounds::numbers))
            .distinct()
            .limit(MAX_LIMITS)
            .toList();
    boolean multiplies =
        parts.stream()
            .anyMatch(
                part ->
                    part instanceof Expr.Binary b && b.operator() == Expr.BinaryOperator.MULTIPLY);
    return multiplies ? products(numbers) : numbers;
  }

  private static Stream<String> owner(Expr part) {
    if (part instanceof Expr.Field read) {
      return Stream.of(read.field().owner());
    }
    return part instanceof Expr.Call call ? Stream.of(call.method().owner()) : Stream.empty();
  }

  private static Stream<Long> numbers(Expr fact) {
    List<Long> found = new ArrayList<>();
    Exprs.forEach(
        fact,
        part -> {
          if (part instanceof Expr.IntegerLiteral n && n.value().bitLength() < Long.SIZE - 1) {
            found.add(n.value().abs().longValue());
          }
        });
    return found.stream().filter(number -> number > 1);
  }

  private static List<Long> products(List<Long> factors) {
    List<Long> small = factors.stream().filter(factor -> factor <= Integer.MAX_VALUE).toList();
    return small.stream()
        .flatMap(a -> small.stream().map(b -> a * b))
        .distinct()
        .sorted()
        .limit(MAX_LIMITS)
        .toList();
  }
}
