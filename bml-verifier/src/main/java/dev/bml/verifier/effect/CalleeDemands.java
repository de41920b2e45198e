package dev.bml.verifier.effect;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the code whose calls are worth checking, though its class is out of scope. */
public final class CalleeDemands {
  private final EffectAnalysis analysis;
  private final Program program;

  public CalleeDemands(EffectAnalysis analysis) {
    this.analysis = analysis;
    this.program = analysis.program();
  }

  /** A non-null parameter counts only where the method or its lambdas deal with a null. */
  public boolean mayBeBrokenBy(MethodInfo method) {
    List<AbstractInsnNode> code = withLambdas(method);
    return callees(code).anyMatch(this::hasPrecondition)
        || (callees(code).anyMatch(CalleeDemands::refusesNull) && dealsWithNull(method));
  }

  /**
   * Whether the method or one of its lambdas makes a null, tests for one, or is plainly given one.
   */
  public boolean dealsWithNull(MethodInfo method) {
    return withLambdas(method).stream().anyMatch(at -> NonNullValues.dealsWithNull(program, at));
  }

  /** Whether anything is demanded of the call that a lambda or method reference stands for. */
  public boolean areMadeOf(Program.Target lambda) {
    return (lambda.method().isLambda() ? callees(withLambdas(lambda.method())) : Stream.of(lambda))
        .anyMatch(
            callee ->
                !callee.contract().isJdk() && (hasPrecondition(callee) || refusesNull(callee)));
  }

  /** What the instructions call or refer to, outside the JDK. */
  public Stream<Program.Target> callees(List<AbstractInsnNode> code) {
    return code.stream()
        .flatMap(
            at -> {
              LambdaSite lambda = LambdaSite.of(at);
              return lambda != null
                  ? target(lambda.method(), lambda.isDispatched())
                  : at instanceof MethodInsnNode call
                      ? target(Instructions.method(call), Instructions.isDispatched(call))
                      : Stream.empty();
            });
  }

  private static List<AbstractInsnNode> withLambdas(MethodInfo method) {
    List<MethodInfo> bodies = new ArrayList<>(List.of(method));
    List<AbstractInsnNode> code = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      for (AbstractInsnNode at : bodies.get(i).instructions()) {
        code.add(at);
        LambdaSite lambda = LambdaSite.of(at);
        MethodInfo body =
            lambda == null ? null : method.owner().method(lambda.method().signature());
        if (body != null && body.isLambda() && !bodies.contains(body)) {
          bodies.add(body);
        }
      }
    }
    return code;
  }

  private boolean hasPrecondition(Program.Target callee) {
    return callee.contract().hasPrecondition()
        || (!callee.fixed()
            && analysis.callBacks().overriders(callee).stream()
                .anyMatch(Contract::hasPrecondition));
  }

  private static boolean refusesNull(Program.Target callee) {
    return callee.contract().nonNull().stream().anyMatch(levels -> levels > 0);
  }

  private Stream<Program.Target> target(MethodRef method, boolean dispatched) {
    return program
        .hierarchy()
        .known(Type.ofInternalName(method.owner()))
        .filter(owner -> !owner.isJdk())
        .map(owner -> program.target(method, null, dispatched))
        .filter(target -> !target.contract().isJdk())
        .stream();
  }
}
