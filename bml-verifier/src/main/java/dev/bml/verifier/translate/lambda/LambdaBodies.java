package dev.bml.verifier.translate.lambda;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.call.Calls;
import dev.bml.verifier.call.OpaqueCalls;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.translate.Bodies;
import dev.bml.verifier.translate.Preludes;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs what a lambda or method reference stands for. */
public final class LambdaBodies {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final Codes codes;
  private final Adaptation adaptation;
  private final Bodies bodies;
  private final Calls calls;
  private final Checks checks;
  private final OpaqueCalls opaqueCalls;
  private final Preludes preludes;

  public LambdaBodies(
      Task task,
      Program program,
      Hierarchy hierarchy,
      Codes codes,
      Adaptation adaptation,
      Bodies bodies,
      Calls calls,
      Checks checks,
      OpaqueCalls opaqueCalls,
      Preludes preludes) {
    this.preludes = preludes;
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.codes = codes;
    this.adaptation = adaptation;
    this.bodies = bodies;
    this.calls = calls;
    this.checks = checks;
    this.opaqueCalls = opaqueCalls;
  }

  /** Runs its code, or makes its call, on what it has captured and these arguments. */
  Value run(Lambda made, Site site, List<Value> arguments) {
    LambdaSite lambda = made.shape;
    Program.Target target = made.target;
    List<Value> operands = Stream.concat(made.captured.stream(), arguments.stream()).toList();
    if (target == null) {
      Type type = lambda.method().signature().returnType();
      return new Value(
          orNull(opaqueCalls.unknown(site, lambda.body().getName(), type, false, false)), type);
    }
    MethodInfo method = target.method();
    Value receiver = lambda.hasReceiver() ? operands.get(0) : null;
    List<Type> types = lambda.method().signature().parameterTypes();
    List<Value> passed =
        IntStream.range(0, types.size())
            .mapToObj(
                i ->
                    adaptation.adapt(
                        site, operands.get(i + (receiver == null ? 0 : 1)), types.get(i)))
            .toList();
    if (method.isLambda()
        && method.hasCode()
        && method.owner().equals(made.code.method().owner())
        && !site.nesting().callees().contains(method)) {
      Term result =
          bodies.run(
              site.within(site.nesting().entering(method)),
              codes.of(method),
              site.env().ofCall(receiver, passed).since(site.routine().context.old),
              program.policy().wraps(task.method()));
      return new Value(orNull(result), method.signature().returnType());
    } else if (receiver != null) {
      checks.notNull(site, receiver.term(), () -> "the receiver of this method reference");
    }
    Program.Target refined =
        receiver == null
            ? target
            : Objects.requireNonNull(
                program.target(lambda.method(), receiver.type(), lambda.isDispatched()));
    preludes.beforeReference(
        site, made.at, Stream.concat(Stream.ofNullable(receiver), passed.stream()).toList());
    Call call =
        Call.implicit(
            site.ofReference(made.at),
            refined,
            receiver,
            passed,
            site.routine().context.self != null
                && operands.stream()
                    .anyMatch(value -> hierarchy.mayBeBoth(value.type(), task.type().type())));
    return new Value(orNull(calls.translate(call)), call.resultType());
  }

  private static Term orNull(@Nullable Term result) {
    return result == null ? Terms.NULL : result;
  }
}
