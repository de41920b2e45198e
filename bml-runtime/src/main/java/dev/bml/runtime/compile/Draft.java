package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.tree.MethodNode;

/** A {@link Routine} while its code is written. */
final class Draft {
  private final Host host;
  private final MethodNode method;
  private final Routine routine;
  private final Assembler out;
  private final Map<Expr, Local> locals = new HashMap<>();
  private final List<Local> further = new ArrayList<>();

  /** The further parameters, after the variables, are references with these descriptors. */
  Draft(Host host, String stem, Collection<Expr> variables, String result, String... further) {
    StringBuilder descriptor = new StringBuilder("(");
    variables.forEach(variable -> descriptor.append(host.descriptor(variable.type())));
    descriptor.append(String.join("", further)).append(')').append(result);
    this.host = host;
    this.routine = new Routine(host.fresh(stem), descriptor.toString(), List.copyOf(variables));
    this.method = Host.method(routine.name(), routine.descriptor());
    this.out = new Assembler(method, method.instructions);
    for (Expr variable : variables) {
      locals.put(
          variable, out.newLocal(Repr.of(variable.type()), host.descriptor(variable.type())));
    }
    for (String each : further) {
      this.further.add(out.newLocal(Repr.REFERENCE, each));
    }
  }

  Assembler out() {
    return out;
  }

  Map<Expr, Local> locals() {
    return locals;
  }

  Local local(Expr variable) {
    return Objects.requireNonNull(locals.get(variable));
  }

  Local further(int index) {
    return further.get(index);
  }

  Routine finish() {
    host.add(method);
    return routine;
  }
}
