package dev.bml.verifier.program;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Location;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.SpecCase;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a method promises as a member of some type.
 *
 * @param declarations the method and those that it overrides, nearest first
 * @param cases own and inherited; none if the method has no contract
 * @param pure whether it writes nothing whatever the cases say, and always gives the same result
 * @param getter the field that it returns, if it or a method that it overrides is a plain getter
 * @param nonNull for each parameter, its non-null levels in the sense of {@link Nullity}
 * @param isHelper whether it is first declared a helper: callers of that declaration restore
 *     nothing
 */
public record Contract(
    ClassInfo type,
    MethodInfo method,
    List<MethodInfo> declarations,
    List<Case> cases,
    boolean pure,
    @Nullable FieldInfo getter,
    List<Integer> nonNull,
    int nonNullResult,
    boolean isHelper) {

  /** A specification case and the declaration that has it. */
  public record Case(MethodInfo declaredBy, SpecCase spec) {
    public boolean writesEverything() {
      return spec.assignable().locations().stream().anyMatch(Location.Everything.class::isInstance);
    }

    /**
     * Whether it has no {@code assignable} clause: the compiler gives the default frame the case's
     * own span.
     */
    public boolean hasDefaultFrame() {
      return spec.assignable().span().equals(spec.span());
    }

    /**
     * Whether it only says that the JDK may throw an exception, as in {@code behavior requires e ==
     * null; signals (NullPointerException x) true;}.
     */
    public boolean isRisk() {
      return declaredBy.owner().isJdk()
          && spec.behavior() == SpecCase.Behavior.BEHAVIOR
          && spec.ensures().isEmpty()
          && spec.signals().size() == 1
          && spec.signals().get(0).clause().expr().equals(Expr.BooleanLiteral.TRUE);
    }

    /** Whether it has no {@code requires} clause. */
    public boolean isTotal() {
      return spec.premises().stream().allMatch(premise -> premise.variable() != null);
    }
  }

  /** The cases that name a risk, which are not among {@link #cases}. */
  public List<Case> risks() {
    return declarations.stream()
        .flatMap(
            declaration -> declaration.cases().stream().map(spec -> new Case(declaration, spec)))
        .filter(Case::isRisk)
        .toList();
  }

  /** Whether a declaration has the modifier. */
  public boolean has(Modifier modifier) {
    return declarations.stream().anyMatch(declaration -> declaration.declares(modifier));
  }

  /** The same member under one of its cases alone. */
  public Contract withOnly(Case kept) {
    return new Contract(
        type, method, declarations, List.of(kept), pure, getter, nonNull, nonNullResult, isHelper);
  }

  public boolean isJdk() {
    return method.owner().isJdk();
  }

  public boolean hasPrecondition() {
    return !cases.isEmpty() && cases.stream().noneMatch(Case::isTotal);
  }

  /** The conjuncts of all {@code ensures} clauses. */
  public Stream<Expr> promises() {
    return cases.stream()
        .flatMap(each -> each.spec().ensures().stream())
        .flatMap(clause -> clause.expr().conjuncts().stream());
  }

  /** Whether every case that can return says {@code \result == this}. */
  public boolean returnsThis() {
    return returns(Expr.This.class::isInstance);
  }

  /** Whether it is static and gives back its first argument, as {@code requireNonNull} does. */
  public boolean returnsFirstArgument() {
    return method.isStatic()
        && returns(value -> value instanceof Expr.Parameter named && named.index() == 0);
  }

  private boolean returns(Predicate<Expr> value) {
    List<Case> returning =
        cases.stream()
            .filter(each -> each.spec().behavior() != SpecCase.Behavior.EXCEPTIONAL)
            .toList();
    return (!returning.isEmpty() && returning.stream().allMatch(each -> saysResultIs(each, value)))
        || returning.stream().anyMatch(each -> each.isTotal() && saysResultIs(each, value));
  }

  private static boolean saysResultIs(Case each, Predicate<Expr> value) {
    return each.spec().ensures().stream()
        .flatMap(clause -> clause.expr().conjuncts().stream())
        .anyMatch(
            conjunct ->
                conjunct instanceof Expr.Binary is
                    && is.operator() == Expr.BinaryOperator.EQUAL
                    && is.left() instanceof Expr.Result
                    && value.test(is.right()));
  }

  /** The case whose {@code accessible} clause holds for every call. */
  public @Nullable Case accessible() {
    return cases().stream()
        .filter(
            each ->
                each.spec().accessible() != null
                    && (isJdk() || each.isTotal() || cases().size() == 1))
        .findFirst()
        .orElse(null);
  }

  /** The first case that has a {@code measured_by} clause. */
  public @Nullable Case measured() {
    return cases().stream()
        .filter(each -> !each.spec().measuredBy().isEmpty())
        .findFirst()
        .orElse(null);
  }

  /** Whether a postcondition says that something is {@code \fresh}. */
  public boolean promisesFresh() {
    return promises().anyMatch(promise -> Exprs.contains(promise, Expr.Fresh.class::isInstance));
  }

  /**
   * A contract can speak of an inherited method, which has its generic signature where it is
   * declared.
   */
  public MethodInfo declared() {
    return declarations().stream().filter(each -> each.node() != null).findFirst().orElse(method);
  }
}
