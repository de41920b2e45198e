package dev.bml.verifier.run;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Where verified code meets other code: the classes that are out of scope, and the stubs in use.
 */
public final class Boundary {
  private final EffectAnalysis analysis;
  private final Program program;

  public Boundary(EffectAnalysis analysis) {
    this.analysis = analysis;
    this.program = analysis.program();
  }

  /** The inputs that someone wrote, and that are not verified. */
  public List<ClassInfo> outOfScope() {
    return program.hierarchy().inputs().stream()
        .filter(
            type ->
                !type.is(Opcodes.ACC_SYNTHETIC | Opcodes.ACC_MODULE)
                    && !type.name().endsWith("package-info")
                    && !program.policy().governs(type))
        .toList();
  }

  /** Their methods that call a specified one, and then the stubs that verified code calls. */
  public List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (ClassInfo type : outOfScope()) {
      Set<Signature> underContract =
          type.methods().stream()
              .flatMap(method -> method.instructions().stream())
              .flatMap(at -> Stream.ofNullable(LambdaSite.of(at)))
              .filter(lambda -> Tasks.isBound(program.hierarchy(), lambda))
              .map(lambda -> lambda.method().signature())
              .collect(Collectors.toSet());
      type.methods().stream()
          .filter(
              method ->
                  method.isLambda()
                      ? !underContract.contains(method.signature())
                      : !method.is(Opcodes.ACC_SYNTHETIC))
          .filter(method -> callees(method).anyMatch(this::makesDemands))
          .forEach(method -> tasks.add(new Task(type, method, Task.Kind.CALLS)));
    }
    program.hierarchy().inputs().stream()
        .filter(program.policy()::governs)
        .flatMap(type -> type.methods().stream())
        .flatMap(this::callees)
        .map(Program.Target::method)
        .filter(method -> method.owner().isStub() && !method.cases().isEmpty())
        .distinct()
        .forEach(method -> tasks.add(new Task(method.owner(), method, Task.Kind.STUB)));
    return tasks;
  }

  private boolean makesDemands(Program.Target callee) {
    return callee.contract().hasPrecondition()
        || callee.contract().nonNull().stream().anyMatch(levels -> levels > 0)
        || (!callee.fixed()
            && analysis.callBacks().overriders(callee).stream()
                .anyMatch(Contract::hasPrecondition));
  }

  /** What a method calls or refers to, outside the JDK. */
  private Stream<Program.Target> callees(MethodInfo method) {
    return method.instructions().stream()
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

  private Stream<Program.Target> target(MethodRef method, boolean dispatched) {
    return program
        .hierarchy()
        .known(Type.ofInternalName(method.owner()))
        .filter(owner -> !owner.isJdk())
        .map(owner -> program.target(method, null, dispatched))
        .filter(target -> !target.contract().isJdk())
        .stream();
  }

  /** What a failed task of the kind {@code CALLS} has to say, as warnings. */
  public static List<Diagnostic> warnings(MethodResult result) {
    return Stream.concat(result.problems().stream(), result.followUps().stream())
        .map(
            problem -> {
              List<String> lines = new ArrayList<>();
              lines.add(
                  (problem.kind() == ProblemKind.UNSUPPORTED
                          ? "the calls of this method are not checked; "
                          : problem.open() ? "undecided: " : "")
                      + problem.message()
                      + " ["
                      + problem.kind().key()
                      + "]");
              Stream.ofNullable(problem.clause()).forEach(clause -> lines.add(clause.text()));
              lines.add(
                  "in    " + result.className() + "#" + result.method() + ", which has no JML");
              if (!problem.counterexample().isEmpty()) {
                lines.add(
                    problem.counterexample().entrySet().stream()
                        .map(value -> value.getKey() + " = " + value.getValue())
                        .collect(Collectors.joining(", ", "when  ", "")));
              }
              lines.add("help: --check-callers (in Maven, checkCallers) makes this a failure");
              return new Diagnostic(
                  Diagnostic.Severity.WARNING,
                  problem.place().file(),
                  problem.place().line(),
                  problem.place().column(),
                  0,
                  String.join("\n", lines));
            })
        .toList();
  }
}
