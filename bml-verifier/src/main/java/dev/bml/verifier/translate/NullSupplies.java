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
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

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
    check(
        step.site,
        pointsTo.solution().at(step.at),
        () -> IntStream.range(0, step.slots.size()).mapToObj(step::value).toList(),
        position -> operands.name(step, position));
  }

  /** The same for the call that a method reference stands for. */
  void checkReference(Site site, AbstractInsnNode made, List<Value> given) {
    check(
        site,
        pointsTo.solution().call(made),
        () -> given,
        position -> "an argument of this method reference");
  }

  private void check(
      Site site, @Nullable Operation op, Supplier<List<Value>> given, IntFunction<String> names) {
    if (op == null || op.kind == Operation.Kind.LAMBDA || site.rigor() == Site.Rigor.TRUSTED) {
      return;
    }
    pointsTo
        .nulls()
        .demands(op)
        .forEach(
            (position, relying) -> {
              Program.Target target = op.target();
              int parameter = position - (op.hasReceiver() ? 1 : 0);
              boolean elements =
                  target != null
                      && parameter >= 0
                      && op.entersLibrary()
                      && (target.method().signature().parameterTypes().get(parameter)
                              instanceof Type.ArrayType
                          || JdkValues.copiesElements(target.method()));
              List<Value> all = given.get();
              List<Value> rest =
                  all.subList(all.size() - op.operands.size() + position, all.size());
              out.runOwing(
                  gap(relying),
                  () ->
                      checks.require(
                          site,
                          elements
                              ? elementsAreObjects(rest, site)
                              : ne(rest.get(0).term(), Terms.NULL),
                          () ->
                              problem(
                                  site,
                                  (elements ? "an element of " : "")
                                      + names.apply(position).replaceFirst("^null$", "this value"),
                                  relying)));
            });
  }

  /** Two numbers after the array are the range of it that the call takes. */
  private Term elementsAreObjects(List<Value> given, Site site) {
    Term array = given.get(0).term();
    boolean ranged =
        given.size() > 2
            && given.subList(1, 3).stream().allMatch(value -> value.type() == Type.Primitive.INT);
    Term.Bound index = new Term.Bound("q0", Sort.Scalar.INT);
    Term within =
        and(
            Arithmetic.within(Terms.ZERO, index, Symbols.LENGTH.apply(array)),
            ranged
                ? Arithmetic.within(given.get(1).term(), index, given.get(2).term())
                : Terms.TRUE);
    return Terms.forall(
        List.of(index),
        implies(
            within,
            ne(typing.element(array, Type.ClassType.OBJECT, index, site.env()), Terms.NULL)));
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

  private static Gap gap(Operation relying) {
    return Gap.limit("the way from here to " + relying.where() + ", which a run need not take");
  }
}
