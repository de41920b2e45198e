package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lambdas that one translation has made so far, and where they have gone. */
final class MadeLambdas {
  private final List<Lambdas> all = new ArrayList<>();
  private final Map<Term, Lambdas> arguments = new HashMap<>();

  /** Those that a stream, collector or comparator may hold. */
  private final Set<Lambdas> held = new LinkedHashSet<>();

  /** Whether an iterator may run those. */
  private boolean iterated;

  void add(Lambdas lambda) {
    all.add(lambda);
  }

  void isPassedAs(Lambdas lambda, Term argument) {
    arguments.put(argument, lambda);
  }

  /** The lambda that an argument is known to be. */
  @Nullable Lambdas of(Value argument) {
    return arguments.get(argument.term());
  }

  /** Notes a call of the JDK, and gives the verified lambdas that it may run. */
  List<Lambdas> reachedBy(Call call) {
    Set<Lambdas> reached = new LinkedHashSet<>();
    List<Type> parameters = call.method().signature().parameterTypes();
    for (int i = 0; i < parameters.size(); i++) {
      Lambdas known = of(call.arguments().get(i));
      if (known != null && !parameters.get(i).equals(Type.ClassType.OBJECT)) {
        reached.add(known);
      } else if (parameters
          .get(i)
          .descriptor()
          .matches("Ljava/(util/function/.*|util/Comparator|lang/Runnable);")) {
        reached.addAll(all);
      }
    }
    if (holdsFunctions(call.resultType())) {
      held.addAll(reached);
    }
    boolean piped = call.types().stream().anyMatch(MadeLambdas::holdsFunctions);
    iterated |= piped && call.method().name().equals("iterator");
    boolean steps = iterated && call.method().owner().name().equals("java/util/Iterator");
    if (piped || steps) {
      reached.addAll(held);
    }
    return steps || (call.contract().runsFunctions() && !call.method().isConstructor())
        ? reached.stream().filter(Lambdas::isVerified).toList()
        : List.of();
  }

  private static boolean holdsFunctions(Type type) {
    return type.descriptor().matches("Ljava/util/(stream/.*|Comparator);");
  }
}
