package dev.bml.verifier.program;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Location;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.SpecCase;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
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
  private static final Pattern MISUSES =
      Pattern.compile(
          "java/.*(IndexOutOfBounds|NoSuchElement|EmptyStack|NullPointer|NegativeArraySize|ArrayStore|ClassCast)Exception");

  /** A specification case and the declaration that has it. */
  public record Case(MethodInfo declaredBy, SpecCase spec) {
    public boolean writesEverything() {
      return spec.assignable().locations().stream().anyMatch(Location.Everything.class::isInstance);
    }

    /** Whether this case of the JDK's describes a caller's mistake, such as a bad index. */
    public boolean isMisuse() {
      return declaredBy.owner().isJdk()
          && spec.behavior() == SpecCase.Behavior.EXCEPTIONAL
          && !declaredBy.declares(Modifier.CHECKS)
          && spec.signalsOnly().types().stream()
              .allMatch(type -> MISUSES.matcher(type.name()).matches());
    }

    /**
     * Whether it has no {@code assignable} clause: the compiler gives the default frame the case's
     * own span.
     */
    public boolean hasDefaultFrame() {
      return spec.assignable().span().equals(spec.span());
    }

    /** Whether it has no {@code requires} clause. */
    public boolean isTotal() {
      return spec.premises().stream().allMatch(premise -> premise.variable() != null);
    }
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

  /**
   * Whether this method of the JDK's runs a lambda: one that it is given, or those of its stream.
   */
  public boolean runsFunctions() {
    return isJdk()
        && cases.stream()
            .flatMap(each -> each.spec().premises().stream())
            .anyMatch(
                premise ->
                    Exprs.contains(
                        premise.clause().expr(),
                        part ->
                            part instanceof Expr.Call call
                                && Set.of("harmless", "quiet")
                                    .contains(call.method().signature().name())));
  }

  /** Whether this method of the JDK's does nothing but run lambdas, such as {@code forEach}. */
  public boolean onlyRunsFunctions() {
    return runsFunctions()
        && !method.isConstructor()
        && cases.stream().anyMatch(each -> each.isTotal() && each.writesEverything())
        && cases.stream()
            .allMatch(
                each -> each.writesEverything() || each.spec().assignable().locations().isEmpty());
  }

  /** The conjuncts of all {@code ensures} clauses. */
  public Stream<Expr> promises() {
    return cases.stream()
        .flatMap(each -> each.spec().ensures().stream())
        .flatMap(clause -> clause.expr().conjuncts().stream());
  }

  /** Whether every case that can return says {@code \result == this}. */
  public boolean returnsThis() {
    List<Case> returning =
        cases.stream()
            .filter(each -> each.spec().behavior() != SpecCase.Behavior.EXCEPTIONAL)
            .toList();
    return (!returning.isEmpty() && returning.stream().allMatch(Contract::saysThis))
        || returning.stream().anyMatch(each -> each.isTotal() && saysThis(each));
  }

  private static boolean saysThis(Case each) {
    return each.spec().ensures().stream()
        .flatMap(clause -> clause.expr().conjuncts().stream())
        .anyMatch(
            conjunct ->
                conjunct instanceof Expr.Binary is
                    && is.operator() == Expr.BinaryOperator.EQUAL
                    && is.left() instanceof Expr.Result
                    && is.right() instanceof Expr.This);
  }
}
