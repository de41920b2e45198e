package dev.bml.verifier.jvm;

import dev.bml.attributes.SpecCase;
import java.lang.reflect.Method;
import java.util.List;

/** Watches what a run writes to its arrays, which the run-time checks do not. */
public record Monitor(Sandbox jvm, Method method, List<SpecCase> cases) {
  /**
   * Whether the run starts within a case, and changes an element outside that case's frame.
   *
   * @throws Interpreter.Beyond if that cannot be told
   */
  boolean leavesFrame(Object receiver, Object[] arguments) throws ReflectiveOperationException {
    Interpreter interpreter = new Interpreter(receiver, arguments);
    List<SpecCase> applying = cases.stream().filter(each -> applies(each, interpreter)).toList();
    if (applying.isEmpty()) {
      return false;
    }
    Sandbox.Run run = jvm.run(method, receiver, arguments);
    if (run.exhausted()) {
      throw new Interpreter.Beyond("too large a run");
    }

    return applying.stream()
        .anyMatch(spec -> interpreter.wroteOutside(spec.assignable().locations()));
  }

  /** The same for a static method, where a run that cannot be judged shows nothing. */
  public boolean showsFrameFault(Object[] arguments) throws ReflectiveOperationException {
    try {
      return leavesFrame(null, arguments);
    } catch (Interpreter.Beyond | Interpreter.Undefined e) {
      return false;
    }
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
}
