package dev.bml.verifier.spec;

import static dev.bml.verifier.heap.Symbols.KEY;

import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.JavaLang;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** String concatenation, as an operation on the keys of strings. */
public final class Concatenation {

  private final Emitter out;
  private final Evaluator evaluator;
  private final NewObjects newObjects;

  Concatenation(Emitter out, Evaluator evaluator, NewObjects newObjects) {
    this.out = out;
    this.evaluator = evaluator;
    this.newObjects = newObjects;
  }

  /** Whether turning a value of the type into a string may run any class's {@code toString}. */
  public static boolean callsToString(Type type) {
    return type.isReference() && type != Primitive.NULL && !type.equals(Type.ClassType.STRING);
  }

  /**
   * The formula that each concatenation in a term is short enough for a string. A longer one is an
   * error of the VM.
   */
  public static Term fit(Term term) {
    Set<Term> parts = new LinkedHashSet<>();
    Terms.collect(term, parts);
    return Terms.and(
        parts.stream()
            .filter(part -> Symbols.CONCAT.heads(part) && part.loose().isEmpty())
            .map(Term.App.class::cast)
            .map(
                joined ->
                    Arithmetic.inRange(
                        Sort.Scalar.INT,
                        Arithmetic.add(
                            Symbols.STRING_LENGTH.apply(joined.arg(0)),
                            Symbols.STRING_LENGTH.apply(joined.arg(1)))))
            .toList());
  }

  Value evaluate(List<Value> parts, Env env) {
    Term key = key(parts, env);
    Term string = newObjects.newObject("concat", List.of(key), env);
    out.assume(
        Reason.JML_OPERATOR,
        Terms.and(
            Symbols.isExactly(string, Type.ClassType.STRING), Terms.eq(KEY.apply(string), key)));
    return new Value(string, Type.ClassType.STRING);
  }

  /** The key of the parts in a row. Neighbouring literals are joined first, as javac joins them. */
  public Term key(List<Value> parts, Env env) {
    List<Term> keys = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    for (Value part : parts) {
      String text = text(part);
      if (text != null) {
        pending.append(text);
        continue;
      } else if (!pending.isEmpty()) {
        keys.add(KEY.apply(new Term.Text(pending.toString())));
        pending.setLength(0);
      }
      keys.add(key(part, env));
    }
    if (!pending.isEmpty() || keys.isEmpty()) {
      keys.add(KEY.apply(new Term.Text(pending.toString())));
    }
    Term joined = keys.get(0);
    for (Term next : keys.subList(1, keys.size())) {
      joined = Symbols.CONCAT.apply(joined, next);
    }
    return joined;
  }

  private static @Nullable String text(Value part) {
    if (part.term() instanceof Term.Int n && part.type().isIntegral()) {
      return part.type() == Primitive.CHAR
          ? String.valueOf((char) n.value().intValue())
          : n.value().toString();
    }
    return part.term() instanceof Term.Text literal ? literal.value() : null;
  }

  private Term key(Value part, Env env) {
    Type type = part.type();
    if (type.isReference() && !callsToString(type)) {
      return Terms.ite(
          Terms.not(Symbols.instanceOf(part.term(), Type.ClassType.STRING)),
          KEY.apply(new Term.Text("null")),
          KEY.apply(part.term()));
    }
    Type parameter =
        type.isReference()
            ? Type.ClassType.OBJECT
            : type == Primitive.BYTE || type == Primitive.SHORT ? Primitive.INT : type;
    if (type == Primitive.BIGINT) {
      return Terms.ite(
          Arithmetic.inRange(Sort.Scalar.INT, part.term()),
          key(new Value(part.term(), Primitive.INT), env),
          key(new Value(part.term(), Primitive.LONG), env));
    }
    return KEY.apply(
        evaluator
            .call(
                JavaLang.stringValueOf(parameter),
                null,
                List.of(part),
                false,
                env.with(inner -> inner.allocating = false))
            .term());
  }
}
