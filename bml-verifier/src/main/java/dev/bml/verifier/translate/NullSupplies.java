package dev.bml.verifier.translate;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;
import static dev.bml.verifier.il.Terms.ne;

import dev.bml.attributes.Type;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Typing;
import java.util.List;

/** Checks that an instruction passes on no null where other code relies on there being none. */
public final class NullSupplies {
  private final PointsTo pointsTo;
  private final Emitter out;
  private final Checks checks;
  private final Operands operands;
  private final Typing typing;

  public NullSupplies(
      PointsTo pointsTo, Emitter out, Checks checks, Operands operands, Typing typing) {
    this.pointsTo = pointsTo;
    this.out = out;
    this.checks = checks;
    this.operands = operands;
    this.typing = typing;
  }

  void check(Step step) {
    Site site = step.site;
    Operation op = site.rigor() == Site.Rigor.TRUSTED ? null : pointsTo.solution().at(step.at);
    if (op == null) {
      return;
    }
    pointsTo
        .nulls()
        .demands(op)
        .forEach(
            (position, relying) -> {
              Program.Target target = op.target();
              int parameter = position - (op.hasReceiver() ? 1 : 0);
              Type declared =
                  target == null || parameter < 0 || !op.entersLibrary()
                      ? Type.ClassType.OBJECT
                      : target.method().signature().parameterTypes().get(parameter);
              boolean elements = declared instanceof Type.ArrayType;
              Term value = step.operand(position);
              out.runOwing(
                  gap(relying),
                  () ->
                      checks.require(
                          site,
                          elements
                              ? Terms.or(
                                  Terms.eq(value, Terms.NULL), elementsAreObjects(step, position))
                              : Terms.ne(value, Terms.NULL),
                          () ->
                              problem(
                                  site,
                                  (elements ? "an element of " : "")
                                      + operands.name(step, position),
                                  relying)));
            });
  }

  /** The problem names both places. */
  public static Obligation problem(Site site, String value, Operation relying) {
    Program.Target target = relying.target();
    return site.obligation(
            ProblemKind.NULLITY,
            value
                + " can be null, but it can get to "
                + (target == null ? "" : "the call of " + target.method() + " in ")
                + relying.who()
                + ", which takes no null")
        .help("test for null here, or at " + relying.place().file() + ":" + relying.place().line());
  }

  /** Two numbers after the array are the range of it that the call takes. */
  private Term elementsAreObjects(Step step, int position) {
    Term array = step.operand(position);
    boolean ranged =
        position + 2 < step.slots.size()
            && step.slots.subList(position + 1, position + 3).stream()
                .allMatch(slot -> slot.type() == Type.Primitive.INT);
    Term.Bound index = new Term.Bound("q0", Sort.Scalar.INT);
    Term within =
        and(
            Arithmetic.within(Terms.ZERO, index, Symbols.LENGTH.apply(array)),
            ranged
                ? Arithmetic.within(step.operand(position + 1), index, step.operand(position + 2))
                : Terms.TRUE);
    return Terms.forall(
        List.of(index),
        implies(
            within,
            ne(typing.element(array, Type.ClassType.OBJECT, index, step.site.env()), Terms.NULL)));
  }

  private static Gap gap(Operation relying) {
    return Gap.limit("the way from here to " + relying.where() + ", which a run need not take");
  }
}
