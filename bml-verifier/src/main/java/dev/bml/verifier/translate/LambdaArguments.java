package dev.bml.verifier.translate;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.code.LambdaSite;
import dev.bml.verifier.code.Origins;
import dev.bml.verifier.code.Pipelines;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What is known of the arguments of one lambda. */
final class LambdaArguments {
  /** The filters whose answer for an element never changes. */
  private static final Set<String> TIMELESS =
      Set.of("java/util/Optional.isPresent", "java/lang/Class.isInstance");

  private final Step step;
  private final Translation t;
  private final Code code;
  private final List<Type> types;
  private final LambdaSite lambda;
  private final Program.@Nullable Target target;

  LambdaArguments(Step step, LambdaSite lambda, Program.@Nullable Target target) {
    this.step = step;
    this.t = step.t;
    this.code = step.run.code;
    this.types = lambda.instantiated().parameterTypes();
    this.lambda = lambda;
    this.target = target;
  }

  /** Any values that the stream before the lambda lets through. */
  List<Value> any() {
    List<Value> values =
        types.stream().map(type -> new Value(t.specs.typing.any("argument", type), type)).toList();
    for (MethodInsnNode stage :
        values.size() == 1 ? Pipelines.upstream(code, step.at) : List.<MethodInsnNode>of()) {
      t.out.assume(passes(stage, values.get(0)));
    }
    return values;
  }

  /** The same, and non-null as far as {@link #nonNull} says. */
  List<Value> fromTheJdk() {
    List<Value> values = any();
    List<Integer> levels = nonNull();
    for (int i = 0; i < values.size(); i++) {
      t.out.assume(
          t.specs.typing.nonNull(
              values.get(i).term(), values.get(i).type(), levels.get(i), step.site.scope().env));
    }
    return values;
  }

  private Term passes(MethodInsnNode stage, Value element) {
    List<Value> range = step.run.ranges.get(stage);
    Type unboxed = Symbols.unboxed(element.type());
    if (range != null && (unboxed == null ? element.type() : unboxed).isIntegral()) {
      Term number =
          unboxed == null
              ? element.term()
              : Symbols.unbox(unboxed).apply(Symbols.KEY.apply(element.term()));
      Term limit = range.get(1).term();
      return Arithmetic.within(
          range.get(0).term(),
          number,
          stage.name.equals("range") ? limit : Arithmetic.add(limit, Terms.ONE));
    }
    AbstractInsnNode test =
        stage.name.equals("filter") ? code.operands(code.index(stage)).get(1).origin() : null;
    Lambdas filter = step.run.lambdas.get(test);
    MethodRef method =
        test == null || filter == null
            ? null
            : Objects.requireNonNull(LambdaSite.of(test)).method();
    if (filter == null
        || method == null
        || !TIMELESS.contains(method.owner() + "." + method.signature().name())) {
      return Terms.TRUE;
    }
    List<Value> operands = Stream.concat(filter.captured().stream(), Stream.of(element)).toList();
    return t.specs
        .calls
        .call(
            method,
            operands.get(0),
            operands.subList(1, operands.size()),
            true,
            step.site.scope().env)
        .term();
  }

  /**
   * Under an interface without a contract, a parameter is non-null unless the lambda tests it for
   * null, or the JDK passes null for "nothing".
   */
  List<Integer> nonNull() {
    List<Integer> own = nonNull(t.analysis, lambda, target);
    return IntStream.range(0, types.size())
        .mapToObj(i -> meansAbsence(i) ? 0 : own.get(i))
        .toList();
  }

  static List<Integer> nonNull(
      Analysis analysis, LambdaSite lambda, Program.@Nullable Target target) {
    List<Type> passed = lambda.instantiated().parameterTypes();
    Code body =
        target != null && target.method().isLambda() && target.method().hasCode()
            ? analysis.code(target.method())
            : null;
    int captured = lambda.method().signature().parameterTypes().size() - passed.size();
    return IntStream.range(0, passed.size())
        .mapToObj(
            i ->
                passed.get(i).isReference()
                        && (body == null || !Origins.isTestedForNull(body, captured + i))
                    ? 1
                    : 0)
        .toList();
  }

  boolean areGivenNull() {
    return IntStream.range(0, types.size()).anyMatch(this::meansAbsence);
  }

  private boolean meansAbsence(int position) {
    return Pipelines.taker(code, step.at)
        .filter(
            call ->
                call.owner.startsWith("java/util/")
                    && (call.name.equals("compute")
                        ? position == 1
                        : call.name.matches("(handle|whenComplete)(Async)?")))
        .isPresent();
  }
}
