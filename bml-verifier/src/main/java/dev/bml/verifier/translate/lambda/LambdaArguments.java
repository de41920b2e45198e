package dev.bml.verifier.translate.lambda;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.effect.Pipelines;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What is known of the arguments of a lambda. */
public final class LambdaArguments {

  private final Emitter out;
  private final Evaluator evaluator;
  private final Typing typing;

  public LambdaArguments(Emitter out, Evaluator evaluator, Typing typing) {

    this.out = out;
    this.evaluator = evaluator;
    this.typing = typing;
  }

  /** Any values that the stream before the lambda lets through. */
  List<Value> any(Lambda made) {
    List<Value> values =
        made.shape.instantiated().parameterTypes().stream()
            .map(type -> new Value(typing.any(Reason.INPUT, "argument", type), type))
            .toList();
    for (MethodInsnNode stage :
        values.size() == 1 ? Pipelines.upstream(made.code, made.at) : List.<MethodInsnNode>of()) {
      out.assume(Reason.PIPELINES, passes(made, stage, values.get(0)));
    }
    return values;
  }

  /** The same, and non-null as far as {@link Lambda#nonNullParameters} says. */
  List<Value> fromTheJdk(Lambda made) {
    List<Value> values = any(made);
    List<Integer> levels = made.nonNullParameters();
    for (int i = 0; i < values.size(); i++) {
      out.assume(
          Reason.NON_NULL_ELEMENTS,
          typing.nonNull(
              values.get(i).term(), values.get(i).type(), levels.get(i), made.site.env()));
    }
    return values;
  }

  private Term passes(Lambda made, MethodInsnNode stage, Value element) {
    Code code = made.code;
    List<Value> range = made.stages.ranges().get(stage);
    Type unboxed = JavaLang.unboxed(element.type());
    if (range != null && (unboxed == null ? element.type() : unboxed).isIntegral()) {
      Term number =
          unboxed == null
              ? element.term()
              : Symbols.unbox(unboxed).apply(Symbols.KEY.apply(element.term()));
      Term limit = range.get(1).term();
      return Arithmetic.within(
          range.get(0).term(),
          number,
          JdkFunctions.includesLimit(stage) ? Arithmetic.add(limit, Terms.ONE) : limit);
    }
    AbstractInsnNode test =
        JdkFunctions.isFilter(stage) ? code.operands(code.index(stage)).get(1).origin() : null;
    Lambda filter = made.stages.lambdas().get(test);
    MethodRef method =
        test == null || filter == null
            ? null
            : Objects.requireNonNull(LambdaSite.of(test)).method();
    if (filter == null || method == null || !JdkFunctions.isTimeless(method)) {
      return Terms.TRUE;
    }
    List<Value> operands = Stream.concat(filter.captured.stream(), Stream.of(element)).toList();
    return evaluator
        .call(method, operands.get(0), operands.subList(1, operands.size()), true, made.site.env())
        .term();
  }
}
