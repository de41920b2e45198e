package dev.bml.verifier.jvm;

import dev.bml.attributes.Expr;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.result.ProblemKind;
import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs a method on the JVM under its contract, and says which faults the run shows. */
public record Monitor(Sandbox jvm, Method method, List<SpecCase> cases, List<Expr> invariants) {
  public Monitor(Sandbox jvm, Method method, List<SpecCase> cases) {
    this(jvm, method, cases, List.of());
  }

  private static final Map<Class<?>, ProblemKind> IMPLICIT =
      Map.of(
          NullPointerException.class, ProblemKind.NULL_DEREFERENCE,
          ArrayIndexOutOfBoundsException.class, ProblemKind.ARRAY_INDEX,
          NegativeArraySizeException.class, ProblemKind.ARRAY_SIZE,
          ArrayStoreException.class, ProblemKind.ARRAY_STORE,
          ClassCastException.class, ProblemKind.CAST,
          ArithmeticException.class, ProblemKind.DIVISION_BY_ZERO,
          AssertionError.class, ProblemKind.ASSERTION);

  /** What a run showed. It shows no faults if it starts outside the precondition. */
  public record Observation(Set<ProblemKind> faults, Sandbox.Run run, String undecided) {}

  public Observation call(Object receiver, Object[] arguments) throws ReflectiveOperationException {
    Interpreter interpreter = new Interpreter(receiver, arguments);
    Set<ProblemKind> faults = EnumSet.noneOf(ProblemKind.class);
    Sandbox.Run run = null;
    try {
      List<SpecCase> applying = cases.stream().filter(each -> applies(each, interpreter)).toList();
      if (cases.isEmpty() || !applying.isEmpty()) {
        run = jvm.run(method, receiver, arguments);
        interpreter.ended(run);
        judge(run, applying, interpreter, faults);
      }
    } catch (Interpreter.Undefined e) {
      faults.add(ProblemKind.UNDEFINED_SPEC);
    } catch (Interpreter.Beyond e) {
      return new Observation(faults, run, e.getMessage());
    }
    return new Observation(faults, run, run != null && run.exhausted() ? "too large a run" : "");
  }

  private static boolean applies(SpecCase spec, Interpreter interpreter) {
    for (SpecCase.Premise premise : spec.premises()) {
      if (premise.variable() != null) {
        interpreter.bind(premise.variable(), interpreter.value(premise.clause().expr()));
      } else if (!interpreter.holds(premise.clause().expr())) {
        return false;
      }
    }
    return true;
  }

  private void judge(
      Sandbox.Run run, List<SpecCase> applying, Interpreter interpreter, Set<ProblemKind> faults)
      throws ClassNotFoundException {
    Throwable thrown = run.thrown();
    if (run.overflowed()) {
      faults.add(ProblemKind.OVERFLOW);
      return;
    } else if (run.exhausted()) {
      return;
    } else if (thrown != null && IMPLICIT.containsKey(thrown.getClass()) && !isNamed(thrown)) {
      faults.add(IMPLICIT.get(thrown.getClass()));
    }
    if (!invariants.stream().allMatch(interpreter::holds)) {
      faults.add(ProblemKind.INVARIANT);
    }
    if (applying.isEmpty() && thrown instanceof Error) {
      faults.add(ProblemKind.EXCEPTION);
    }
    for (SpecCase spec : applying) {
      if (interpreter.wroteOutside(spec.assignable().locations())) {
        faults.add(ProblemKind.FRAME);
      }
      if (thrown == null) {
        if (!spec.ensures().stream().allMatch(clause -> interpreter.holds(clause.expr()))) {
          faults.add(ProblemKind.POSTCONDITION);
        }
        continue;
      }
      if (!isAmong(thrown, spec.signalsOnly().types())) {
        faults.add(ProblemKind.EXCEPTION);
      }
      for (SpecCase.Signals signals : spec.signals()) {
        if (isAmong(thrown, List.of(signals.type()))
            && !interpreter.holds(signals.clause().expr())) {
          faults.add(ProblemKind.EXCEPTIONAL_POSTCONDITION);
        }
      }
    }
  }

  private boolean isNamed(Throwable thrown) throws ClassNotFoundException {
    return isAmong(
        thrown,
        cases.stream()
            .map(SpecCase::signalsOnly)
            .filter(SpecCase.SignalsOnly::written)
            .flatMap(clause -> clause.types().stream())
            .toList());
  }

  private boolean isAmong(Throwable thrown, List<Type.ClassType> types)
      throws ClassNotFoundException {
    for (Type.ClassType type : types) {
      if (jvm.loadClass(type.name().replace('/', '.')).isInstance(thrown)) {
        return true;
      }
    }
    return false;
  }
}
