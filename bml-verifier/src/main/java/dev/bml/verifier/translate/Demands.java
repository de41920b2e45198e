package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.code.Hooks;
import dev.bml.verifier.code.LambdaSite;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * What methods in scope demand of a call that does not go by their contracts: one through a
 * declaration that is out of scope, or one of the JDK that calls them back.
 */
final class Demands {
  private static final Type COMPARATOR = new Type.ClassType("java/util/Comparator");

  private final Translation t;
  private final Call call;
  private final Site site;

  Demands(Translation t, Call call) {
    this.t = t;
    this.call = call;
    this.site = call.site();
  }

  void check() {
    Value receiver = call.receiver();
    if (receiver != null
        && !call.target().fixed()
        && !t.program.policy().answersForItself(call.method())) {
      t.analysis
          .hooks()
          .overriders(call.target())
          .forEach(override -> override(receiver, override));
      Lambdas lambda = t.lambdas.of(receiver);
      if (lambda != null && call.contract().isJdk() && call.method().is(Opcodes.ACC_ABSTRACT)) {
        nonNull(lambda.arguments().nonNull(), Terms.TRUE, "this lambda");
      }
    }
    if (!call.contract().isJdk() && !t.program.policy().governs(call.method().owner())) {
      t.analysis.lambdas(call.target()).forEach(this::lambda);
    }
    if (call.contract().isJdk()) {
      calledBack();
    }
  }

  /** A lambda in scope takes its arguments to be non-null, whatever its interface leaves open. */
  private void lambda(LambdaSite lambda) {
    Program.Target body =
        t.hierarchy
                .known(Type.ofInternalName(lambda.method().owner()))
                .filter(t.program.policy()::governs)
                .isEmpty()
            ? null
            : t.program.target(lambda.method(), null, lambda.isDispatched());
    if (body != null) {
      nonNull(
          LambdaArguments.nonNull(t.analysis, lambda, body),
          Terms.TRUE,
          "a lambda of " + body.method().owner().simpleName());
    }
  }

  private void override(Value receiver, Contract override) {
    Type type = override.type().type();
    Term runs = runs(receiver, override);
    nonNull(override.nonNull(), runs, override.method().toString());
    t.out.choose(
        override.hasPrecondition() ? runs : Terms.FALSE,
        () -> {
          Env env = Env.of(new Value(receiver.term(), type), call.arguments());
          site.require(
              Terms.or(
                  override.cases().stream()
                      .map(
                          each ->
                              t.specs
                                  .cases
                                  .enterNow(
                                      each, env, true, (clause, conjunct, value, before) -> {})
                                  .applies())
                      .toList()),
              () ->
                  site.obligation(
                          ProblemKind.PRECONDITION,
                          "this call can run " + override.method() + " and break its precondition")
                      .help(
                          "test for it before the call, or state the precondition on "
                              + call.callee())
                      .ofCallee(!call.contract().isJdk() && !site.inlined()));
        },
        () -> {});
  }

  /** The JDK makes the objects of lambdas, so only a class is ruled out by that. */
  private static Term runs(Value object, Contract method) {
    return Terms.and(
        Symbols.instanceOf(object.term(), method.type().type()),
        method.type().is(Opcodes.ACC_INTERFACE)
            ? Terms.TRUE
            : Terms.not(Symbols.JDK_MADE.apply(object.term())));
  }

  private void nonNull(List<Integer> levels, Term runs, String callee) {
    for (int i = 0; i < Math.min(levels.size(), call.arguments().size()); i++) {
      int position = i;
      site.require(
          levels.get(i) == 0
              ? Terms.TRUE
              : Terms.implies(runs, Terms.ne(call.arguments().get(i).term(), Terms.NULL)),
          () ->
              site.obligation(
                  ProblemKind.NULLITY,
                  "this call can pass null as "
                      + call.method().parameterName(position)
                      + " to "
                      + callee
                      + ", where it is non-null"));
    }
  }

  private void calledBack() {
    for (MethodInfo method : t.analysis.calledBack(call.contract(), call.types())) {
      if (Hooks.isDemanding(t.program.contracts().of(method))) {
        site.require(t.out.any("met", Sort.Scalar.BOOL), () -> unchecked(method));
      }
    }
    List<Type> parameters = call.method().signature().parameterTypes();
    for (int i = 0; i < parameters.size(); i++) {
      Value argument = call.arguments().get(i);
      if (call.method().isConstructor()
          && call.contract().cases().isEmpty()
          && parameters.get(i).equals(COMPARATOR)) {
        // The frames of the collection's methods would not hold if its comparator wrote.
        site.require(
            Terms.or(
                Terms.eq(argument.term(), Terms.NULL), Symbols.HARMLESS.apply(argument.term())),
            () ->
                site.obligation(
                    ProblemKind.PRECONDITION,
                    call.callee() + " needs a comparator without side effects"));
      }
      for (Contract hook : t.analysis.hooks().demanding(argument.type(), parameters.get(i))) {
        site.require(Terms.not(runs(argument, hook)), () -> unchecked(hook.method()));
      }
    }
  }

  private Obligation unchecked(MethodInfo override) {
    return site.obligation(
            ProblemKind.PRECONDITION,
            call.callee() + " can run " + override + " without meeting its precondition")
        .help(
            "let "
                + override
                + " take every input, or pass a lambda that tests for the precondition");
  }
}
