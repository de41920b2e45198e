package dev.bml.compiler.resolve;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.JavaType.Declared;
import dev.bml.compiler.symbols.JavaType.TypeVariable;
import dev.bml.compiler.symbols.MethodSymbol;
import dev.bml.compiler.symbols.Symbols;
import dev.bml.compiler.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Chooses among the methods of one name (JLS 15.12.2), and infers the chosen one's type arguments.
 */
final class Overloads {
  private final Symbols symbols;
  private final Conversions conversions;

  /** A method with the type arguments that its class has where it is called. */
  record Candidate(MethodSymbol method, Map<TypeVariable, JavaType> ofClass) {
    JavaType parameter(int index, boolean spread) {
      int last = method.parameters().size() - 1;
      JavaType type = method.parameters().get(Math.min(index, last)).substitute(ofClass);
      return spread && index >= last ? ((JavaType.Array) type).element() : type;
    }

    List<Type> erasedParameters() {
      return method.parameters().stream().map(p -> p.substitute(ofClass).erasure()).toList();
    }
  }

  /** A method, and whether its last arguments are to be gathered in an array. */
  record Choice(Candidate candidate, boolean spread) {}

  /** An argument. A lambda or method reference has no value of its own. */
  record Argument(Node node, @Nullable Value value) {}

  Overloads(Symbols symbols, Conversions conversions) {
    this.symbols = symbols;
    this.conversions = conversions;
  }

  /** Java knows no {@code \bigint}; if no method takes one, it is tried as a long, then an int. */
  Optional<Choice> choose(List<Candidate> candidates, List<Argument> arguments, Range at) {
    for (Primitive unbounded : List.of(Primitive.BIGINT, Primitive.LONG, Primitive.INT)) {
      for (int phase = 1; phase <= 3; phase++) {
        boolean loose = phase > 1;
        boolean spread = phase > 2;
        List<Candidate> applicable =
            candidates.stream()
                .filter(c -> applies(c, arguments, unbounded, loose, spread))
                .toList();
        if (!applicable.isEmpty()) {
          return Optional.of(new Choice(mostSpecific(applicable, arguments, spread, at), spread));
        }
      }
    }
    return Optional.empty();
  }

  private boolean applies(
      Candidate candidate,
      List<Argument> arguments,
      Type unbounded,
      boolean loose,
      boolean spread) {
    int count = candidate.method().parameters().size();
    if (spread
        ? !candidate.method().isVarargs() || arguments.size() < count - 1
        : arguments.size() != count) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Type to = candidate.parameter(i, spread).erasure();
      Value value = arguments.get(i).value();
      boolean fits;
      if (value == null) {
        fits = takes(to, (Node.Lambda) arguments.get(i).node());
      } else if (value.erasure() == Primitive.BIGINT) {
        fits =
            to != Primitive.FLOAT
                && (to != Primitive.DOUBLE || unbounded == Primitive.INT)
                && conversions.isPassable(JavaType.of(unbounded), to, loose);
      } else {
        fits = conversions.isPassable(value.type(), to, loose);
      }
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private boolean takes(Type type, Node.Lambda lambda) {
    return type instanceof Type.ClassType named
        && symbols.require(named.name()).isInterface()
        && symbols.hierarchy(JavaType.of(type)).stream()
            .flatMap(above -> symbols.require(above.name()).node().methods.stream())
            .filter(m -> (m.access & Opcodes.ACC_ABSTRACT) != 0 && !m.name.equals("equals"))
            .map(m -> new Signature(m.name, m.desc).parameterTypes().size())
            .anyMatch(arity -> lambda.arity() < 0 || arity == lambda.arity());
  }

  private Candidate mostSpecific(
      List<Candidate> applicable, List<Argument> arguments, boolean spread, Range at) {
    for (Candidate best : applicable) {
      if (applicable.stream()
          .allMatch(other -> isAsSpecific(best, other, arguments.size(), spread))) {
        return best;
      }
    }
    throw new CompileError(
        at,
        Message.AMBIGUOUS_CALL,
        applicable.get(0).method().show(),
        applicable.get(1).method().show());
  }

  private boolean isAsSpecific(Candidate a, Candidate b, int arguments, boolean spread) {
    int count =
        Math.max(
            arguments, Math.max(a.method().parameters().size(), b.method().parameters().size()));
    return IntStream.range(0, count)
        .allMatch(
            i ->
                conversions.isPassable(
                    a.parameter(i, spread), b.parameter(i, spread).erasure(), false));
  }

  /** The type arguments that the arguments suggest; they may leave some open. */
  Map<TypeVariable, JavaType> infer(
      Choice choice, List<TypeVariable> open, List<Argument> arguments) {
    Map<TypeVariable, JavaType> found = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Value value = arguments.get(i).value();
      if (value != null) {
        match(
            choice.candidate().parameter(i, choice.spread()),
            Conversions.boxed(value.type()),
            open,
            found);
      }
    }
    for (TypeVariable variable : open) {
      JavaType guess = found.get(variable);
      if (guess == null || !symbols.isSubtype(guess, variable.erasure())) {
        found.put(variable, TypeVariable.open(variable.erasure()));
      }
    }
    return found;
  }

  private void match(
      JavaType formal,
      JavaType actual,
      List<TypeVariable> open,
      Map<TypeVariable, JavaType> found) {
    if (actual instanceof JavaType.Wildcard wildcard) {
      match(formal, wildcard.upper(), open, found);
    } else if (formal instanceof JavaType.Wildcard wildcard) {
      match(wildcard.upper(), actual, open, found);
    } else if (formal instanceof TypeVariable variable) {
      if (open.contains(variable) && !(actual instanceof JavaType.Basic)) {
        found.merge(variable, actual, symbols::commonSupertype);
      }
    } else if (formal instanceof JavaType.Array f && actual instanceof JavaType.Array a) {
      match(f.element(), a.element(), open, found);
    } else if (formal instanceof Declared f && !f.arguments().isEmpty()) {
      List<JavaType> given =
          symbols.asSuper(actual, f.name()).map(Declared::arguments).orElse(List.of());
      for (int i = 0; i < Math.min(given.size(), f.arguments().size()); i++) {
        match(f.arguments().get(i), given.get(i), open, found);
      }
    }
  }
}
