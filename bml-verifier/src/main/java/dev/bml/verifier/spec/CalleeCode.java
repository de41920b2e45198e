package dev.bml.verifier.spec;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.verifier.effect.Decompiler;
import dev.bml.verifier.effect.Definitions;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Shapes;
import dev.bml.verifier.support.Unsupported;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls in clauses whose callee is known by its body rather than by a contract. */
public final class CalleeCode {

  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final Recursion recursion;
  private final Definitions definitions;
  private final ProofNotes notes;
  private final Evaluator evaluator;
  private final FieldReads fieldReads;

  CalleeCode(
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Recursion recursion,
      Definitions definitions,
      ProofNotes notes,
      Evaluator evaluator,
      FieldReads fieldReads) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.recursion = recursion;
    this.definitions = definitions;
    this.notes = notes;
    this.evaluator = evaluator;
    this.fieldReads = fieldReads;
  }

  /** The value of a call whose callee is known by its body rather than by a function, or null. */
  public @Nullable Value byDefinition(Program.Target target, Env callee) {
    Contract contract = target.contract();
    ClassSpec.ModelMethod model = target.method().model();
    if (contract.getter() != null && callee.self != null) {
      notes.derived(target.method() + "() returns " + contract.getter().name());
      return new Value(
          fieldReads.read(contract.getter(), callee.self, callee),
          target.method().signature().returnType());
    } else if (model != null
        && model.body() != null
        && contract.cases().isEmpty()
        && hasOneBody(target)
        && new Mentions(program)
            .add(contract).calls().stream()
                .noneMatch(call -> recursion.contractLeadsTo(call.method(), contract))) {
      return evaluator.evaluate(model.body().expr(), callee.unfold(target.method()));
    }
    return contract.cases().isEmpty() || Policy.isRecordMember(target.method())
        ? byCode(target, callee)
        : null;
  }

  /** A condition under which the callee's code is seen to return. */
  Term returnsByCode(Program.Target target, Env callee) {
    // What the code calls in turn may throw.
    boolean plain =
        target.isTransparent()
            && analysis.effects(target.method()).has(Effects.Flag.THROWS)
            && definitions.of(target.method()).stream()
                .flatMap(code -> Stream.of(code.value(), code.returns()))
                .noneMatch(
                    expr ->
                        Exprs.contains(
                            expr, part -> part instanceof Expr.Call || part instanceof Expr.New));
    Value value = plain ? byCode(target, callee) : null;
    return value == null ? Terms.FALSE : value.defined();
  }

  @Nullable Value byCode(Program.Target target, Env callee) {
    FieldInfo gotten =
        target.method().owner().isJdk() ? null : Shapes.gotten(target.method(), hierarchy);
    boolean sameEverywhere =
        gotten != null
            && program.dispatch().bodies(target.contract().type(), target.method()).stream()
                .allMatch(body -> body.method().equals(target.method()))
            && target
                .contract()
                .promises()
                .anyMatch(
                    promise ->
                        promise instanceof Expr.Binary is
                            && is.operator() == Expr.BinaryOperator.EQUAL
                            && is.left() instanceof Expr.Result
                            && is.right() instanceof Expr.Field field
                            && field.field().equals(gotten.ref()));
    Decompiler.Definition definition =
        (target.isTransparent() || sameEverywhere) && !target.method().isConstructor()
            ? definitions.of(target.method()).orElse(null)
            : null;
    if (definition == null) {
      return null;
    }
    try {
      Env inner = callee.unfold(target.method());
      Value value = evaluator.evaluate(definition.value(), inner);
      return new Value(value.term(), target.method().signature().returnType(), value.defined())
          .needing(evaluator.evaluate(definition.returns(), inner).term());
    } catch (Unsupported e) {
      return null;
    }
  }

  /** Whether a model method's body is the one for every receiver. */
  boolean hasOneBody(Program.Target target) {
    return target.fixed()
        || hierarchy.subtypes(target.contract().type()).stream()
            .allMatch(
                below ->
                    target.method().equals(hierarchy.resolve(below, target.method().signature())));
  }
}
