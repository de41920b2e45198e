package dev.bml.verifier.infer;

import static dev.bml.attributes.Expr.BinaryOperator.EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.IMPLIES;
import static dev.bml.attributes.Expr.BinaryOperator.LESS_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.OR;
import static dev.bml.verifier.bytecode.Expressions.not;
import static dev.bml.verifier.bytecode.Expressions.relation;
import static dev.bml.verifier.infer.Formulas.call;
import static dev.bml.verifier.infer.Formulas.growth;
import static dev.bml.verifier.infer.Formulas.minus;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.library.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a loop does to the sizes of collections, maps and string builders. */
final class Containers {
  private static final String COLLECTION = JdkTypes.COLLECTION.name();

  private static final String MAP = JdkTypes.MAP.name();
  private static final String INTEGER = JdkTypes.INTEGER.name();

  private final LoopShape loop;

  /** The size of each container that may change, and what an iteration is seen to add to it. */
  final Map<Expr, Long> sizes = new LinkedHashMap<>();

  /** Guesses at the loop's iterators and at the elements of its collections. */
  final List<Expr> guesses = new ArrayList<>();

  Containers(LoopShape loop) {
    this.loop = loop;
    loop.iterators.forEach(this::iterator);
    loop.changes.forEach(this::change);
  }

  private void iterator(Expr iterator) {
    Expr inStep = call(iterator, LoopShape.ITERATOR, "inStep", "()Z");
    Expr passed = growth(call(iterator, LoopShape.ITERATOR, "position", "()I"));
    if (loop.changes.stream()
        .anyMatch(change -> change.receiver().equals(iterator) && change.name().equals("remove"))) {
      Expr source =
          call(iterator, LoopShape.ITERATOR, "source", "()" + JdkTypes.COLLECTION.descriptor());
      passed = minus(passed, growth(call(source, COLLECTION, "size", "()I")));
      change(new LoopShape.Change(source, "remove", null));
      Expr map = call(source, COLLECTION, "viewOf", "()" + JdkTypes.MAP.descriptor());
      Expr agree =
          relation(EQUAL, call(map, MAP, "size", "()I"), call(source, COLLECTION, "size", "()I"));
      guesses.add(relation(OR, relation(EQUAL, map, new Expr.NullLiteral()), agree));
    }
    guesses.add(relation(IMPLIES, new Expr.AtLoopEntry(inStep), inStep));
    guesses.add(
        relation(IMPLIES, new Expr.AtLoopEntry(inStep), relation(EQUAL, passed, loop.count)));
  }

  private void change(LoopShape.Change change) {
    Expr object = change.receiver();
    while (object instanceof Expr.Call chained
        && chained.receiver() != null
        && chained.method().owner().equals(LoopShape.BUILDER)) {
      object = chained.receiver();
    }
    if (loop.varies(object)) {
      return;
    } else if (loop.is(object, COLLECTION)) {
      sizes.merge(call(object, COLLECTION, "size", "()I"), added(change), Long::sum);
      guesses.add(not(call(object, COLLECTION, "holdsNull", "()Z")));
    } else if (loop.is(object, MAP)) {
      sizes.merge(call(object, MAP, "size", "()I"), added(change), Long::sum);
      guesses.add(not(call(object, MAP, "holdsNullKey", "()Z")));
      guesses.add(not(call(object, MAP, "holdsNullValue", "()Z")));
      if (change.argument() instanceof Expr.Call boxed
          && boxed.method().owner().equals(INTEGER)
          && boxed.arguments().stream().anyMatch(Expr.Binary.class::isInstance)) {
        tally(object);
      }
    } else if (loop.is(object, LoopShape.BUILDER)) {
      sizes.merge(call(object, LoopShape.BUILDER, "length", "()I"), appended(change), Long::sum);
    }
  }

  /** A map of counters, one of which goes up in each iteration. */
  private void tally(Expr map) {
    Variable key = new Variable(-1, "key", Type.Primitive.BIGINT);
    Expr present = at(call(map, MAP, "present", "()Ldev/bml/jdk/Flags;"), key, "Z");
    Expr value =
        at(
            call(map, MAP, "table", "()" + Model.TABLE.descriptor()),
            key,
            Type.ClassType.OBJECT.descriptor());
    Expr counter =
        call(
            new Expr.Cast(Expr.CastKind.IMPLICIT, value, new Type.ClassType(INTEGER)),
            INTEGER,
            "intValue",
            "()I");
    guesses.add(
        new Expr.Quantified(
            Expr.Quantifier.FORALL,
            List.of(key),
            present,
            relation(LESS_EQUAL, counter, loop.count),
            Type.Primitive.BOOLEAN));
  }

  private static Expr at(Expr table, Variable key, String result) {
    Signature at = new Signature("at", "(" + key.type().descriptor() + ")" + result);
    return new Expr.Call(
        table,
        new MethodRef(((Type.ClassType) table.type()).name(), at),
        List.of(new Expr.Bound(key)),
        false);
  }

  private static long added(LoopShape.Change change) {
    return Stream.of("remove", "poll", "pop").anyMatch(change.name()::startsWith) ? -1 : 1;
  }

  /** The least number of characters. */
  private static long appended(LoopShape.Change change) {
    if (change.argument() instanceof Expr.StringLiteral text) {
      return text.value().length();
    }
    return change.name().equals("append")
            && change.argument() != null
            && !change.argument().type().isReference()
        ? 1
        : 0;
  }
}
