package dev.bml.verifier.translate;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.code.Decompiler;
import dev.bml.verifier.code.Expressions;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.code.LambdaSite;
import dev.bml.verifier.code.SwitchRestart;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Concatenation;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * What javac builds on {@code invokedynamic}: concatenation, lambdas, pattern switches and records'
 * members.
 */
final class DynamicCalls {
  private final Step step;
  private final Translation t;
  private final Site site;

  DynamicCalls(Step step) {
    this.step = step;
    this.t = step.t;
    this.site = step.site;
  }

  @Nullable Term translate(List<Value> arguments) {
    InvokeDynamicInsnNode call = (InvokeDynamicInsnNode) step.at;
    Signature signature = new Signature(call.name, call.desc);
    List<Type> types = signature.parameterTypes();
    LambdaSite lambda = LambdaSite.of(call);
    Expr.Concat concat =
        Expressions.concatenation(
            call,
            IntStream.range(0, types.size())
                .<Expr>mapToObj(i -> new Expr.Parameter(i, "", types.get(i)))
                .toList());
    if (lambda != null) {
      return new Lambdas(step, lambda, arguments).translate();
    } else if (concat != null) {
      return concatenate(concat, arguments);
    } else if (call.bsm.getOwner().equals("java/lang/runtime/SwitchBootstraps")) {
      return select(call, arguments.get(0), arguments.get(1).term());
    } else if (Policy.isRecordMember(step.run.code.method())) {
      return recordMember(arguments, signature.returnType());
    }
    step.hands(0);
    return new OpaqueCalls(t, site)
        .unknown(
            call.bsm.getOwner().replace('/', '.') + "." + call.bsm.getName(),
            signature.returnType(),
            false,
            false);
  }

  /** A dynamic constant runs its bootstrap method, which may be any code. */
  Term constant(ConstantDynamic constant) {
    if (step.run.code.hasHandlers()) {
      throw new Unsupported("a dynamic constant in a method with exception handlers");
    }
    return Objects.requireNonNull(
        new OpaqueCalls(t, site)
            .unknown(
                "the bootstrap method of " + constant.getName(),
                Type.ofDescriptor(constant.getDescriptor()),
                false,
                false));
  }

  private Term concatenate(Expr.Concat concat, List<Value> arguments) {
    Env env = Env.of(null, arguments);
    List<Value> parts = new ArrayList<>();
    for (Expr part : concat.parts()) {
      Value value = t.specs.evaluate(part, env);
      Program.Target valueOf =
          Concatenation.callsToString(value.type())
              ? t.program.target(Concatenation.VALUE_OF, null, false)
              : null;
      Value self = site.scope().standpoint.self;
      parts.add(
          valueOf == null
              ? value
              : new Value(
                  Objects.requireNonNull(
                      new Calls(
                              t,
                              Call.implicit(
                                  site,
                                  valueOf,
                                  null,
                                  List.of(value),
                                  self != null && self.term().equals(value.term())))
                          .translate()),
                  Type.ClassType.STRING));
    }
    Term key = t.specs.concatenation.key(parts, env);
    t.out.assume(Concatenation.fit(key));
    t.heap.grow(Terms.FALSE);
    Term string = t.specs.typing.any("string", Type.ClassType.STRING);
    t.out.assume(Terms.and(Terms.ne(string, Terms.NULL), Terms.eq(Symbols.KEY.apply(string), key)));
    return string;
  }

  /**
   * The index of the first label, from {@code restart} on, that matches; -1 for null; their number
   * if none does.
   */
  private Term select(InvokeDynamicInsnNode call, Value selector, Term restart) {
    Term chosen = Terms.integer(call.bsmArgs.length);
    for (int i = call.bsmArgs.length - 1; i >= 0; i--) {
      chosen =
          Terms.ite(
              Terms.and(
                  Arithmetic.le(restart, Terms.integer(i)),
                  matches(call, call.bsmArgs[i], selector)),
              Terms.integer(i),
              chosen);
    }
    return Terms.ite(Terms.eq(selector.term(), Terms.NULL), Terms.integer(-1), chosen);
  }

  /** The label at which a switch goes on after a failed guard. */
  Term restarted(SwitchRestart restart) {
    Code code = step.run.code;
    Type type = code.operands(restart.matcher()).get(0).type();
    Term selector =
        step.run.variables.local(((VarInsnNode) code.at(restart.matcher() - 2)).var, type);
    // The switch's edge for null is left out, as no guard is reached with null.
    t.out.check(
        Terms.ne(selector, Terms.NULL),
        () -> site.obligation(ProblemKind.NULL_DEREFERENCE, "the selector can be null here"));
    return select(
        (InvokeDynamicInsnNode) code.at(restart.matcher()),
        new Value(selector, type),
        Terms.integer(restart.firstLabel()));
  }

  private Term matches(InvokeDynamicInsnNode call, Object label, Value selector) {
    String kind = call.name;
    Term value = selector.term();
    Expr literal = Instructions.literal(label);
    if (!selector.type().isReference()
        || (literal instanceof Expr.ClassLiteral primitive && !primitive.value().isReference())) {
      throw new Unsupported("a switch with primitive patterns");
    } else if (literal instanceof Expr.ClassLiteral type) {
      return Symbols.is(value, type.value());
    } else if (label instanceof String text) {
      return kind.equals("enumSwitch")
          ? isConstant(
              value,
              t.hierarchy.classOf(new Signature(kind, call.desc).parameterTypes().get(0)),
              text)
          : Terms.eq(Symbols.KEY.apply(value), Symbols.KEY.apply(new Term.Text(text)));
    } else if (label instanceof Integer number
        && Symbols.unboxed(selector.type()) instanceof Type.Primitive boxed
        && boxed.isIntegral()) {
      return Terms.eq(Symbols.unbox(boxed).apply(Symbols.KEY.apply(value)), Terms.integer(number));
    } else if (label instanceof ConstantDynamic constant
        && constant.getDescriptor().equals("Ljava/lang/Enum$EnumDesc;")
        && constant.getBootstrapMethodArgumentCount() == 3
        && constant.getBootstrapMethodArgument(1) instanceof ConstantDynamic type
        && type.getBootstrapMethodArgumentCount() == 2) {
      return isConstant(
          value,
          t.hierarchy.get(type.getBootstrapMethodArgument(1).toString().replace('.', '/')),
          constant.getBootstrapMethodArgument(2).toString());
    }
    return t.out.any("matches", Sort.Scalar.BOOL);
  }

  private static Term isConstant(Term value, ClassInfo type, String name) {
    int ordinal = type.enumConstants().indexOf(type.field(name));
    return ordinal < 0
        ? Terms.FALSE
        : Terms.and(
            Symbols.is(value, type.type()),
            Terms.eq(value, Symbols.enumConstant(type.type(), ordinal)));
  }

  private @Nullable Term recordMember(List<Value> arguments, Type type) {
    MethodInfo method = step.run.code.method();
    Term result =
        new OpaqueCalls(t, site).bounded(method.toString(), t.analysis.effects(method), type, 1);
    Decompiler.Definition definition = t.analysis.definition(method).orElse(null);
    if (definition != null && result != null && t.analysis.effects(method).writesNothing()) {
      t.out.assume(
          Terms.eq(
              result,
              t.specs
                  .evaluate(
                      definition.value(),
                      Env.of(arguments.get(0), arguments.subList(1, arguments.size())))
                  .term()));
    }
    return result;
  }
}
