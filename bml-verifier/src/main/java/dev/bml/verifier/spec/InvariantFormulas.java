package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.theory.Background;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * The invariants of objects and classes, as formulas.
 *
 * <p>All of them hold in a visible state: at entry, and after a call that could see the object.
 * That is stated for each object as it is used, rather than by a quantifier.
 */
public final class InvariantFormulas {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final Background background;
  private final Evaluator evaluator;
  private final Typing typing;

  private final Map<List<Object>, List<Applicable>> gathered = new HashMap<>();

  InvariantFormulas(
      Task task,
      Program program,
      Hierarchy hierarchy,
      Emitter out,
      Heap heap,
      Background background,
      Evaluator evaluator,
      Typing typing) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
    this.background = background;
    this.evaluator = evaluator;
    this.typing = typing;
  }

  /** A clause and the class that has it. */
  public record Applicable(ClassInfo owner, Clause clause) {}

  /**
   * The clauses of a class and those above it and, if asked for, of the classes at hand below it.
   */
  public List<Applicable> clauses(
      ClassInfo type, ClauseKind kind, boolean isStatic, boolean below) {
    return gathered.computeIfAbsent(
        List.of(type, kind, isStatic, below),
        unused -> {
          Set<ClassInfo> owners = new LinkedHashSet<>(hierarchy.supertypes(type));
          if (below && !type.isJdk()) {
            hierarchy.subtypes(type).forEach(sub -> owners.addAll(hierarchy.supertypes(sub)));
          }
          return owners.stream()
              .filter(owner -> !owner.isJdk())
              .flatMap(
                  owner ->
                      program
                          .nullity()
                          .withElementClauses(owner, kind, isStatic)
                          .map(clause -> new Applicable(owner, clause)))
              .toList();
        });
  }

  /** When a clause speaks of an object that is not null. */
  public Term applies(Applicable clause, Value object) {
    return hierarchy.isSubtype(object.type(), clause.owner().type())
        ? Terms.TRUE
        : Symbols.is(object.term(), clause.owner().type());
  }

  /** The names in a clause about an object, or with no object in a static one. */
  public Env env(Applicable clause, @Nullable Value object, Env outer) {
    Value self =
        object == null || hierarchy.isSubtype(object.type(), clause.owner().type())
            ? object
            : new Value(object.term(), clause.owner().type());
    return outer.enter(self, List.of()).since(outer.old).with(env -> env.inInvariant = true);
  }

  /** The formula that an object's invariants hold. */
  public Term hold(Value object, Env env) {
    return hold(object, env, (expr, inner) -> evaluator.evaluate(expr, inner).term());
  }

  private Term hold(Value object, Env env, BiFunction<Expr, Env, Term> evaluation) {
    List<Applicable> clauses =
        hierarchy
            .known(object.type())
            .map(type -> clauses(type, ClauseKind.INVARIANT, false, !isSelf(object, env)))
            .orElse(List.of());
    if (Collections.frequency(env.unfolding, this) > 2) {
      // An invariant that says \invariant_for of an object of its own class goes on for ever.
      return clauses.isEmpty()
          ? Terms.TRUE
          : background.uninterpreted(
              Reason.NOT_MODELLED,
              Gap.limit("an \\invariant_for that is unfolded only a few steps"),
              Symbol.of("invariant", Sort.Scalar.BOOL, Sort.Scalar.REF, Sort.Scalar.TOKEN),
              List.of(object.term(), env.state.get(Heap.VERSION)));
    }
    return and(
        clauses.stream()
            .map(
                clause ->
                    implies(
                        applies(clause, object),
                        evaluation.apply(
                            clause.clause().expr(), env(clause, object, env).unfold(this))))
            .toList());
  }

  private static boolean isSelf(Value object, Env env) {
    Value self = env.context.self;
    return self != null && self.term().equals(object.term());
  }

  /** States that an object's invariants held in the visible states so far. */
  public void touch(Value object, Env env) {
    ProofContext context = env.context;
    ClassInfo type = hierarchy.known(object.type()).orElse(null);
    if (type == null
        || context.helper
        || isSelf(object, env)
        || !object.term().loose().isEmpty()
        || Collections.frequency(env.unfolding, this) > 1
        || clauses(type, ClauseKind.INVARIANT, false, true).isEmpty()
        || !out.isUnstated(List.of(object.term(), type), env.depth())) {
      return;
    }
    Term other =
        and(
            Terms.ne(object.term(), Terms.NULL),
            Symbols.is(object.term(), object.type()),
            context.self == null ? Terms.TRUE : Terms.ne(object.term(), context.self.term()));
    // What the JDK has allocated since a visible state is none of the program's objects.
    Term ofProgram =
        and(typing.exists(object.term(), env.state), Terms.bool(!type.is(Opcodes.ACC_INTERFACE)));
    out.assume(
        Reason.ALLOCATION,
        implies(
            and(other, ofProgram), Arithmetic.lt(object.term(), heap.programObjects(env.state))));
    inVisibleStates(
        type,
        env,
        (inner, valid) -> {
          out.assume(
              Reason.ALLOCATION,
              implies(
                  valid,
                  Arithmetic.le(
                      heap.programObjects(inner.state), inner.state.get(Heap.ALLOCATED))));
          out.assume(
              Reason.INVARIANT,
              implies(
                  and(valid, other, typing.exists(object.term(), inner.state)),
                  hold(object, inner, evaluator::weakened)));
        });
  }

  /** The same for the static invariants of a class. */
  public void touchStatics(ClassInfo type, Env env) {
    List<Applicable> clauses = clauses(type, ClauseKind.INVARIANT, true, false);
    if (clauses.isEmpty()
        || env.context.helper
        || clauses.stream().anyMatch(clause -> clause.owner().equals(task.initializing()))
        || env.inInvariant
        || !out.isUnstated(type, 0)) {
      return;
    }
    inVisibleStates(
        type,
        env,
        (inner, valid) ->
            clauses.forEach(
                clause ->
                    out.assume(
                        Reason.INVARIANT,
                        implies(
                            valid,
                            evaluator.weakened(
                                clause.clause().expr(), env(clause, null, inner).unfold(this))))));
  }

  private void inVisibleStates(ClassInfo type, Env env, BiConsumer<Env, Term> action) {
    ProofContext context = env.context;
    action.accept(env.in(context.old).visible(true), Terms.TRUE);
    ProofContext.Visible last =
        context.visible.computeIfAbsent(
            type,
            unused ->
                new ProofContext.Visible(
                    heap.movingSnapshot(), out.variable("visible", Sort.Scalar.BOOL)));
    if (context.passedVisibleState) {
      action.accept(env.in(last.heap()).visible(false), last.valid());
    }
  }

  /**
   * The formula that a call with these operands, which reads these fields, meets nothing broken.
   */
  Term intact(List<Value> operands, List<FieldInfo> read, Env env) {
    ProofContext context = env.context;
    List<Value> suspects = new ArrayList<>();
    if (context.self != null && env.unfinished.isEmpty()) {
      suspects.add(context.self);
    }
    context.suspects().forEach(suspects::add);
    List<Term> parts = new ArrayList<>(List.of(intact(operands, env)));
    for (FieldInfo field : env.visible ? List.<FieldInfo>of() : read) {
      Type owner = field.owner().type();
      if (field.isStatic()) {
        parts.add(staticsHold(field.owner(), env));
      } else if (!env.inInvariant
          && operands.stream().noneMatch(operand -> hierarchy.mayBeBoth(operand.type(), owner))) {
        suspects.stream()
            .filter(suspect -> hierarchy.mayBeBoth(suspect.type(), owner))
            .forEach(
                suspect ->
                    parts.add(implies(Terms.ne(suspect.term(), Terms.NULL), hold(suspect, env))));
      }
    }
    return and(parts.stream().distinct().toList());
  }

  private Term staticsHold(ClassInfo type, Env env) {
    List<Term> parts = new ArrayList<>();
    for (Applicable clause : clauses(type, ClauseKind.INVARIANT, true, false)) {
      Expr formula = clause.clause().expr();
      boolean circular =
          env.inInvariant
              && new Mentions(program)
                  .add(formula).calls().stream().anyMatch(call -> !call.contract().isJdk());
      parts.add(
          circular ? Terms.FALSE : evaluator.evaluate(formula, env(clause, null, env)).term());
    }
    return and(parts);
  }

  /**
   * The formula that none of the objects is one that this code has left with a broken invariant.
   */
  private Term intact(List<Value> objects, Env env) {
    ProofContext context = env.context;
    List<Term> parts = new ArrayList<>();
    for (Value object : env.visible ? List.<Value>of() : objects) {
      List<Value> suspects = new ArrayList<>(Stream.ofNullable(context.self).toList());
      context.suspects().forEach(each -> suspects.add(new Value(object.term(), each.type())));
      suspects.addAll(context.helper ? List.of(object) : List.of());
      for (Value suspect : suspects) {
        if (hierarchy.mayBeBoth(object.type(), suspect.type())
            && hierarchy
                .known(suspect.type())
                .filter(
                    type ->
                        !clauses(type, ClauseKind.INVARIANT, false, !isSelf(suspect, env))
                            .isEmpty())
                .isPresent()) {
          Term same =
              and(
                  Terms.eq(object.term(), suspect.term()),
                  Symbols.instanceOf(object.term(), suspect.type()));
          parts.add(env.inInvariant ? Terms.not(same) : implies(same, hold(suspect, env)));
        }
      }
    }
    return and(parts);
  }
}
