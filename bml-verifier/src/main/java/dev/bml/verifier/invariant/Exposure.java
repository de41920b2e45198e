package dev.bml.verifier.invariant;

import dev.bml.attributes.Expr;
import dev.bml.verifier.alias.Breach;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a callee may get at.
 *
 * @param all when it may get at anything
 * @param owner the callee's class, whose static invariants it assumes
 * @param passesThis whether the callee is handed the object that this code answers for
 * @param upTo for a call through {@code super}, the class whose invariants the callee knows
 * @param breaches the clauses that the call can break by writing a part, for which the callee does
 *     not answer
 * @param unbounded when its frame does not say what it leaves alone
 * @param helper whether the callee answers itself for the handed objects and its owner's statics
 */
public record Exposure(
    Term all,
    Set<ClassInfo> classes,
    @Nullable ClassInfo owner,
    boolean passesThis,
    @Nullable ClassInfo upTo,
    List<Value> handed,
    List<Breach> breaches,
    Term unbounded,
    boolean helper) {

  /** For code that is known only by its effects. */
  public static Exposure of(boolean all, Set<ClassInfo> classes, boolean passesThis) {
    return new Exposure(
        Terms.bool(all), classes, null, passesThis, null, List.of(), List.of(), Terms.TRUE, false);
  }

  Exposure breaching(List<Breach> found) {
    return new Exposure(all, classes, owner, passesThis, upTo, handed, found, unbounded, helper);
  }

  public Exposure bounded(Term unless) {
    return helper
        ? this
        : new Exposure(all, classes, owner, passesThis, upTo, handed, breaches, unless, false);
  }

  /** Whether the call can break the clause. */
  boolean breaks(Expr clause) {
    return breaches.stream().anyMatch(breach -> breach.clauses().contains(clause));
  }

  /** When the callee takes the object to be in order, if it gets at it. */
  Term reliesOn(Term object) {
    return helper
        ? Terms.and(handed.stream().map(value -> Terms.ne(object, value.term())).toList())
        : Terms.TRUE;
  }

  /** The operands whose invariants the callee assumes. */
  List<Value> trusted() {
    return helper ? List.of() : handed;
  }
}
