package dev.bml.verifier.translate;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.bytecode.SwitchRestart;
import dev.bml.verifier.bytecode.idiom.PatternSwitch;
import dev.bml.verifier.call.Calls;
import dev.bml.verifier.call.OpaqueCalls;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Decompiler;
import dev.bml.verifier.effect.Definitions;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Concatenation;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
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
public final class DynamicCalls {

  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final Definitions definitions;
  private final Emitter out;
  private final Heap heap;
  private final Evaluator evaluator;
  private final Calls calls;
  private final Concatenation concatenation;
  private final Escapes escapes;
  private final LambdaCreation lambdaCreation;
  private final OpaqueCalls opaqueCalls;
  private final Typing typing;

  public DynamicCalls(
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Definitions definitions,
      Emitter out,
      Heap heap,
      Evaluator evaluator,
      Calls calls,
      Concatenation concatenation,
      Escapes escapes,
      LambdaCreation lambdaCreation,
      OpaqueCalls opaqueCalls,
      Typing typing) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.definitions = definitions;
    this.out = out;
    this.heap = heap;
    this.evaluator = evaluator;
    this.calls = calls;
    this.concatenation = concatenation;
    this.escapes = escapes;
    this.lambdaCreation = lambdaCreation;
    this.opaqueCalls = opaqueCalls;
    this.typing = typing;
  }

  @Nullable Term translate(Step step, List<Value> arguments) {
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
      escapes.hands(step, 0);
      return lambdaCreation.translate(step, lambda, arguments);
    } else if (concat != null) {
      return concatenate(step, concat, arguments);
    } else if (Bootstrap.of(call) == Bootstrap.PATTERN_SWITCH) {
      return select(call, arguments.get(0), arguments.get(1).term());
    } else if (Policy.isRecordMember(step.run.code.method())) {
      return recordMember(step, arguments, signature.returnType());
    }
    escapes.hands(step, 0);
    return opaqueCalls.unknown(
        step.site,
        call.bsm.getOwner().replace('/', '.') + "." + call.bsm.getName(),
        signature.returnType(),
        false,
        false);
  }

  /** A dynamic constant runs its bootstrap method, which may be any code. */
  Term constant(Step step, ConstantDynamic constant) {
    if (step.run.code.hasHandlers()) {
      throw new Unsupported("a dynamic constant in a method with exception handlers");
    }
    return Objects.requireNonNull(
        opaqueCalls.unknown(
            step.site,
            "the bootstrap method of " + constant.getName(),
            Type.ofDescriptor(constant.getDescriptor()),
            false,
            false));
  }

  private Term concatenate(Step step, Expr.Concat concat, List<Value> arguments) {
    Site site = step.site;
    Env env = site.env().ofCall(null, arguments);
    List<Value> parts = new ArrayList<>();
    for (Expr part : concat.parts()) {
      Value value = evaluator.evaluate(part, env);
      Program.Target valueOf =
          Concatenation.callsToString(value.type())
              ? program.target(JavaLang.stringValueOf(Type.ClassType.OBJECT), null, false)
              : null;
      Value self = site.routine().context.self;
      parts.add(
          valueOf == null
              ? value
              : new Value(
                  Objects.requireNonNull(
                      calls.translate(
                          Call.implicit(
                              site,
                              valueOf,
                              null,
                              List.of(value),
                              self != null && self.term().equals(value.term())))),
                  Type.ClassType.STRING));
    }
    Term key = concatenation.key(parts, env);
    out.assume(Reason.NO_VM_ERRORS, Concatenation.fit(key));
    heap.grow(Terms.FALSE);
    Term string = typing.any(Reason.INSTRUCTION, "string", Type.ClassType.STRING);
    out.assume(
        Reason.INSTRUCTION,
        Terms.and(Terms.ne(string, Terms.NULL), Terms.eq(Symbols.KEY.apply(string), key)));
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
  Term restarted(Step step, SwitchRestart restart) {
    Code code = step.run.code;
    Type type = code.operands(restart.matcher()).get(0).type();
    Term selector =
        step.run.variables.local(((VarInsnNode) code.at(restart.matcher() - 2)).var, type);
    // The switch's edge for null is left out, as no guard is reached with null.
    out.check(
        Terms.ne(selector, Terms.NULL),
        () -> step.site.obligation(ProblemKind.NULL_DEREFERENCE, "the selector can be null here"));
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
              hierarchy.classOf(new Signature(kind, call.desc).parameterTypes().get(0)),
              text)
          : Terms.eq(Symbols.KEY.apply(value), Symbols.KEY.apply(new Term.Text(text)));
    } else if (label instanceof Integer number
        && JavaLang.unboxed(selector.type()) instanceof Type.Primitive boxed
        && boxed.isIntegral()) {
      return Terms.eq(Symbols.unbox(boxed).apply(Symbols.KEY.apply(value)), Terms.integer(number));
    }
    PatternSwitch.EnumLabel constant = PatternSwitch.enumLabel(label);
    return constant == null
        ? out.any(Reason.NOT_MODELLED, "matches", Sort.Scalar.BOOL)
        : isConstant(value, hierarchy.get(constant.type()), constant.name());
  }

  private static Term isConstant(Term value, ClassInfo type, String name) {
    int ordinal = type.enumConstants().indexOf(type.field(name));
    return ordinal < 0
        ? Terms.FALSE
        : Terms.and(
            Symbols.is(value, type.type()),
            Terms.eq(value, Symbols.enumConstant(type.type(), ordinal)));
  }

  private @Nullable Term recordMember(Step step, List<Value> arguments, Type type) {
    Site site = step.site;
    MethodInfo method = step.run.code.method();
    Term result = opaqueCalls.bounded(site, method.toString(), analysis.effects(method), type, 1);
    Decompiler.Definition definition = definitions.of(method).orElse(null);
    if (definition != null && result != null && analysis.effects(method).writesNothing()) {
      out.assume(
          Reason.CALLEE_CODE,
          Terms.eq(
              result,
              evaluator
                  .evaluate(
                      definition.value(),
                      site.env().ofCall(arguments.get(0), arguments.subList(1, arguments.size())))
                  .term()));
    }
    return result;
  }
}
