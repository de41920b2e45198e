package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;
import static dev.bml.verifier.il.Terms.ne;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.idiom.EnumArguments;
import dev.bml.verifier.effect.Definitions;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;

/** Reads fields, and states what is known of each value that is read. */
public final class FieldReads {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final Codes codes;
  private final Definitions definitions;
  private final Aliasing aliasing;
  private final Emitter out;
  private final Heap heap;
  private final Evaluator evaluator;
  private final ConstantFacts constantFacts;
  private final InvariantFormulas invariantFormulas;
  private final ModelFields modelFields;
  private final NewObjects newObjects;
  private final OwnedFields ownedFields;
  private final Lawfulness lawfulness;
  private final Typing typing;

  FieldReads(
      Task task,
      Program program,
      Hierarchy hierarchy,
      Codes codes,
      Definitions definitions,
      Aliasing aliasing,
      Emitter out,
      Heap heap,
      Evaluator evaluator,
      ConstantFacts constantFacts,
      InvariantFormulas invariantFormulas,
      ModelFields modelFields,
      NewObjects newObjects,
      OwnedFields ownedFields,
      Lawfulness lawfulness,
      Typing typing) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.codes = codes;
    this.definitions = definitions;
    this.aliasing = aliasing;
    this.out = out;
    this.heap = heap;
    this.evaluator = evaluator;
    this.constantFacts = constantFacts;
    this.invariantFormulas = invariantFormulas;
    this.modelFields = modelFields;
    this.newObjects = newObjects;
    this.ownedFields = ownedFields;
    this.lawfulness = lawfulness;
    this.typing = typing;
  }

  /** The object is null for a static field. */
  public Term read(FieldInfo field, @Nullable Value object, Env env) {
    FieldNode node = field.node();
    Expr constant =
        node == null || node.value == null || !field.isStatic() || !field.isFinal()
            ? null
            : Instructions.literal(node.value);
    if (constant != null) {
      return evaluator.evaluate(Expressions.as(field.type(), constant), env).term();
    } else if (field.is(Opcodes.ACC_ENUM)
        && field.owner().isEnum()
        && !field.owner().equals(task.initializing())) {
      return Symbols.enumConstant(
          field.owner().type(), field.owner().enumConstants().indexOf(field));
    } else if (object == null) {
      invariantFormulas.touchStatics(field.owner(), env);
    } else if (!field.isObjectState()) {
      invariantFormulas.touch(object, env);
    }
    if (field.isModel() && field.footprint() != null) {
      return modelFields.framed(field, object, env);
    }
    Term stored = stored(field, object == null ? NULL : object.term(), env);
    return field.isModel() ? modelFields.represented(field, object, stored, env) : stored;
  }

  private Term stored(FieldInfo field, Term object, Env env) {
    Term value = heap.read(env.state, field, object);
    if (field.isObjectState() || !out.isUnstated(value, 0)) {
      return value;
    }
    out.assume(Reason.TYPE, typing.hasType(value, field.type()));
    if (!field.owner().equals(task.initializing()) && env.unfinished.isEmpty()) {
      EnumArguments.of(codes, field)
          .forEach(
              (ordinal, literal) ->
                  out.assume(
                      Reason.INITIALISED,
                      implies(
                          eq(object, Symbols.enumConstant(field.owner().type(), ordinal)),
                          eq(value, evaluator.evaluate(literal, env).term()))));
    }
    if (Sorts.isObject(field.type()) || field.type() instanceof Type.ValueType) {
      typing.pointsToOlder(object, field.type(), env, state -> heap.read(state, field, object));
    }
    if (Sorts.isObject(field.type())) {
      lawfulness.state(field, value);

      // What a pure method has just made is complete, although it does not count as allocated.
      Term holder =
          field.isStatic()
              ? Terms.TRUE
              : and(
                  ne(object, NULL),
                  newObjects.mayBeNew(object) ? Terms.TRUE : typing.exists(object, env.state));
      if (program.nullity().of(field) > 0) {
        Term sound = Terms.not(heap.nullStored());
        out.assume(
            Reason.NON_NULL,
            implies(and(holder, isFinished(field, object, env), sound), ne(value, NULL)));
        if (!sound.equals(Terms.TRUE)) {
          wasNonNull(field, object, env);
        }
      }
      if (!field.owner().equals(task.initializing()) && !env.unfolding.contains(field)) {
        definitions
            .of(field)
            .ifPresent(
                made ->
                    out.assume(Reason.INITIALISED, constantFacts.about(field, made, value, env)));
      }
      aliasing
          .ownership(field)
          .ifPresent(
              ownership ->
                  out.assume(
                      Reason.OWNERSHIP,
                      implies(
                          and(
                              holder,
                              Terms.not(heap.nullStored()),
                              field.isStatic()
                                  ? Terms.TRUE
                                  : Symbols.is(object, field.owner().type()),
                              ne(value, NULL)),
                          ownedFields.facts(field, ownership, object, value, env))));
    }
    return value;
  }

  /** Whatever has been stored since, the field was not null at entry. */
  private void wasNonNull(FieldInfo field, Term object, Env env) {
    State old = env.context.old;
    Term existed =
        field.isStatic() ? Terms.TRUE : and(ne(object, NULL), typing.exists(object, old));
    out.assume(
        Reason.NON_NULL,
        implies(
            and(existed, isFinished(field, object, env)), ne(heap.read(old, field, object), NULL)));
  }

  private Term isFinished(FieldInfo field, Term object, Env env) {
    if (field.isStatic()) {
      return Terms.bool(!field.owner().equals(task.initializing()));
    }
    return and(
        env.unfinished.stream()
            .filter(each -> hierarchy.isSubtype(field.owner(), each.type()))
            .map(each -> ne(object, each.object()))
            .toList());
  }
}
