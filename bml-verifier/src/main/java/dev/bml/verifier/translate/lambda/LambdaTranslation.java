package dev.bml.verifier.translate.lambda;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.bytecode.idiom.ArrayConstructorReference;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.MadeLambdas;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.CalleeDemands;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.NonNullValues;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.translate.LambdaCreation;
import dev.bml.verifier.translate.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Makes lambdas and method references, and states what is known of them as objects. */
public final class LambdaTranslation implements LambdaCreation {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final Emitter out;
  private final Heap heap;
  private final Checks checks;
  private final Invariants invariants;
  private final LaterCalls laterCalls;
  private final MadeLambdas madeLambdas;
  private final Typing typing;

  public LambdaTranslation(
      Task task,
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Emitter out,
      Heap heap,
      Checks checks,
      Invariants invariants,
      LaterCalls laterCalls,
      MadeLambdas madeLambdas,
      Typing typing) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.out = out;
    this.heap = heap;
    this.checks = checks;
    this.invariants = invariants;
    this.laterCalls = laterCalls;
    this.madeLambdas = madeLambdas;
    this.typing = typing;
  }

  @Override
  public Term translate(Step step, LambdaSite lambda, List<Value> captured) {
    Program.Target target = program.target(lambda.method(), null, lambda.isDispatched());
    return make(
        new Lambda(
            step.code,
            step.at,
            step.site,
            captured,
            target,
            analysis.effects(step.at),
            step.run.stages,
            analysis.pointsTo()));
  }

  private void describe(Lambda made, Term object) {
    LambdaSite lambda = made.shape;
    Program.Target target = made.target;
    if (target != null && NonNullValues.givesObject(analysis, target)) {
      out.assume(Reason.CALLEE_CODE, Symbols.GIVES_OBJECT.apply(object));
    }
    if (ArrayConstructorReference.is(lambda, target)
        || (target != null && target.method().isConstructor() && target.contract().isJdk())) {
      out.assume(Reason.CALLEE_CODE, Symbols.GIVES_NEW.apply(object));
    }
    if (made.site.rigor() != Site.Rigor.EXPOSED
        && !ArrayConstructorReference.is(lambda, target)
        && !made.effects.has(Effects.Flag.THROWS)) {
      out.assume(Reason.EFFECTS, Symbols.RETURNS.apply(object));
    }
    if (JdkFunctions.adds(lambda.method())) {
      out.assume(Reason.JDK_CONTRACT, Symbols.ADDS.apply(object));
    }
  }

  private Term make(Lambda made) {
    LambdaSite lambda = made.shape;
    Program.Target target = made.target;
    heap.grow(Terms.bool(!hierarchy.get(lambda.type().name()).isJdk()));
    Term object = typing.any(Reason.INSTRUCTION, "lambda", lambda.type());
    out.assume(
        Reason.INSTRUCTION,
        Terms.and(Terms.ne(object, Terms.NULL), Symbols.JDK_MADE.apply(object)));
    made.stages.lambdas().put(made.at, made);
    madeLambdas.add(made);
    describe(made, object);
    if (made.isHarmless()) {
      out.assume(Reason.EFFECTS, Symbols.HARMLESS.apply(object));
    } else {
      mayWrite(made);
    }
    Contract contract =
        program
            .contracts()
            .ofFunction(
                hierarchy.get(lambda.type().name()),
                lambda.erased().name(),
                lambda.erased().parameterTypes().size());
    boolean bound =
        contract != null
            && contract.declarations().stream()
                .anyMatch(m -> program.policy().governs(m.owner()) || m.spec() != null);
    boolean checked =
        made.site.rigor() == Site.Rigor.CHECKED
            && (bound || !ArrayConstructorReference.is(lambda, target) || !onlyForToArray(made));
    if (!made.site.inlined()) {
      promisedOfObject(made);
      invariants.atLambda(made.site, new Value(object, lambda.type()));
    }
    // Out of scope, a lambda under a contract is verified by a task of its own.
    boolean due =
        task.kind() == Task.Kind.CALLS
            ? !bound && target != null && new CalleeDemands(analysis).areMadeOf(target)
            : checked || bound;
    if (!made.site.inlined() && due) {
      out.runOwing(
          Gap.limit(
              "the lambda at line "
                  + made.site.place().line()
                  + ", which is checked for any arguments and at any later time"),
          () -> verify(made, new Value(object, lambda.type()), bound ? contract : null));
    }
    return object;
  }

  /**
   * Whether all that is seen to run the lambda is {@code toArray}, which asks for no negative
   * length.
   */
  private boolean onlyForToArray(Lambda made) {
    Body body = analysis.pointsTo().solution().lambda(made.at);
    return body == null
        || analysis.pointsTo().calls().callers(body).stream()
            .allMatch(
                call -> call.target() != null && JdkCollections.makesArray(call.target().method()));
  }

  private void verify(Lambda made, Value object, @Nullable Contract contract) {
    boolean failed =
        out.waivesDuring(() -> onSideBranch(() -> laterCalls.verify(made, object, contract)));
    Type result = made.shape.instantiated().returnType();
    if (failed
        && out.waivers().isFollowUp()
        && (!made.isHarmless() || (result.isReference() && !analysis.isImmutable(result)))) {
      madeLambdas.noteFailed(made);
    }
    if (madeLambdas.runAfterFault()) {
      onSideBranch(() -> laterCalls.verifyAfterFault(made, object, contract));
    }
  }

  private void onSideBranch(Runnable action) {
    out.leaveIf(out.any(Reason.CHOICE, "later", Sort.Scalar.BOOL), action);
  }

  /**
   * A lambda has the equals, hashCode and toString of Object, whatever its interface says of them.
   */
  private void promisedOfObject(Lambda made) {
    LambdaSite lambda = made.shape;
    hierarchy.supertypes(hierarchy.get(lambda.type().name())).stream()
        .filter(above -> !above.isJdk())
        .flatMap(above -> above.methods().stream())
        .filter(
            method ->
                method.isProtocol()
                    && !method.name().equals(lambda.erased().name())
                    && method.is(Opcodes.ACC_ABSTRACT))
        .filter(method -> method.cases().stream().anyMatch(each -> !each.ensures().isEmpty()))
        .forEach(
            method ->
                out.check(
                    out.any(Reason.NOT_MODELLED, "met", Sort.Scalar.BOOL),
                    () ->
                        made.site
                            .obligation(
                                ProblemKind.POSTCONDITION,
                                "a lambda cannot override " + method + " to meet its contract")
                            .help("implement the interface with a class")));
  }

  /** Callers of a JDK interface rely on its frame, whatever implements it. */
  private void mayWrite(Lambda made) {
    Contract declared = laterCalls.declaredByJdk(made).orElse(null);
    if (declared != null
        && (declared.pure()
            || declared.cases().stream()
                .anyMatch(each -> each.isTotal() && !each.writesEverything()))) {
      checks.require(
          made.site,
          out.any(Reason.NOT_MODELLED, "harmless", Sort.Scalar.BOOL),
          () ->
              made.site
                  .obligation(
                      ProblemKind.FRAME,
                      "this lambda may have side effects, which the contract of "
                          + declared.method()
                          + " does not allow")
                  .help("implement the interface with a class"));
    }
  }
}
