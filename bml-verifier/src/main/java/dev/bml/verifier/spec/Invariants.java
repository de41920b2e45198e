package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Mentions;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
public final class Invariants {
  private final Specs specs;
  private final Map<List<Object>, List<Applicable>> gathered = new HashMap<>();

  /** A clause and the class that has it. */
  public record Applicable(ClassInfo owner, Clause clause) {}

  Invariants(Specs specs) {
    this.specs = specs;
  }

  /**
   * The clauses of a class and those above it and, if asked for, of the classes at hand below it.
   */
  public List<Applicable> clauses(
      ClassInfo type, ClauseKind kind, boolean isStatic, boolean below) {
    return gathered.computeIfAbsent(
        List.of(type, kind, isStatic, below),
        unused -> {
          Set<ClassInfo> owners = new LinkedHashSet<>(specs.hierarchy.supertypes(type));
          if (below && !type.isJdk()) {
            specs
                .hierarchy
                .subtypes(type)
                .forEach(sub -> owners.addAll(specs.hierarchy.supertypes(sub)));
          }
          return owners.stream()
              .filter(owner -> !owner.isJdk())
              .flatMap(
                  owner -> own(owner, kind, isStatic).map(clause -> new Applicable(owner, clause)))
              .toList();
        });
  }

  /**
   * Elements that are declared non-null can be written through any alias, so they count as an
   * invariant.
   */
  private Stream<Clause> own(ClassInfo owner, ClauseKind kind, boolean isStatic) {
    Stream<Clause> elements =
        owner.fields().stream()
            .filter(
                field ->
                    kind == ClauseKind.INVARIANT
                        && field.isStatic() == isStatic
                        && field.spec() != null
                        && specs.program.nullity().of(field) > 1)
            .map(
                field ->
                    new Clause(
                        new Expr.NonNullElements(
                            new Expr.Field(
                                isStatic ? null : new Expr.This(owner.type()), field.ref())),
                        Objects.requireNonNull(field.spec()).span()));
    return Stream.concat(elements, owner.clauses(kind, isStatic).stream());
  }

  /** When a clause speaks of an object that is not null. */
  public Term applies(Applicable clause, Value object) {
    return specs.hierarchy.isSubtype(object.type(), clause.owner().type())
        ? Terms.TRUE
        : Symbols.is(object.term(), clause.owner().type());
  }

  /** The names in a clause about an object, or with no object in a static one. */
  public Env env(Applicable clause, @Nullable Value object, Env outer) {
    Value self =
        object == null || specs.hierarchy.isSubtype(object.type(), clause.owner().type())
            ? object
            : new Value(object.term(), clause.owner().type());
    return outer.enter(self, List.of()).since(outer.old).with(env -> env.inInvariant = true);
  }

  /** The formula that an object's invariants hold. */
  public Term hold(Value object, Env env) {
    return hold(object, env, (expr, inner) -> specs.evaluate(expr, inner).term());
  }

  private Term hold(Value object, Env env, BiFunction<Expr, Env, Term> evaluation) {
    List<Applicable> clauses =
        specs
            .hierarchy
            .known(object.type())
            .map(type -> clauses(type, ClauseKind.INVARIANT, false, !isSelf(object)))
            .orElse(List.of());
    if (Collections.frequency(env.unfolding, this) > 2) {
      // An invariant that says \invariant_for of an object of its own class goes on for ever.
      return clauses.isEmpty()
          ? Terms.TRUE
          : Symbol.of("invariant", Sort.Scalar.BOOL, Sort.Scalar.REF, Sort.Scalar.TOKEN)
              .apply(object.term(), env.state.get(Heap.VERSION));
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

  private boolean isSelf(Value object) {
    Value self = specs.standpoint.self;
    return self != null && self.term().equals(object.term());
  }

  /** States that an object's invariants held in the visible states so far. */
  public void touch(Value object, Env env) {
    Standpoint standpoint = specs.standpoint;
    ClassInfo type = specs.hierarchy.known(object.type()).orElse(null);
    if (type == null
        || standpoint.helper
        || isSelf(object)
        || !object.term().loose().isEmpty()
        || Collections.frequency(env.unfolding, this) > 1
        || clauses(type, ClauseKind.INVARIANT, false, true).isEmpty()
        || !specs.out.isNews(List.of(object.term(), type), env.depth())) {
      return;
    }
    Term other =
        and(
            Terms.ne(object.term(), Terms.NULL),
            Symbols.is(object.term(), object.type()),
            standpoint.self == null ? Terms.TRUE : Terms.ne(object.term(), standpoint.self.term()));
    // What the JDK has allocated since a visible state is none of the program's objects.
    Term ofProgram =
        and(
            specs.typing.exists(object.term(), env.state),
            Terms.bool(!type.is(Opcodes.ACC_INTERFACE)));
    specs.out.assume(
        implies(
            and(other, ofProgram),
            Arithmetic.lt(object.term(), specs.heap.programObjects(env.state))));
    inVisibleStates(
        type,
        env,
        (inner, valid) -> {
          specs.out.assume(
              implies(
                  valid,
                  Arithmetic.le(
                      specs.heap.programObjects(inner.state), inner.state.get(Heap.ALLOCATED))));
          specs.out.assume(
              implies(
                  and(valid, other, specs.typing.exists(object.term(), inner.state)),
                  hold(object, inner, specs::weakened)));
        });
  }

  /** The same for the static invariants of a class. */
  public void touchStatics(ClassInfo type, Env env) {
    List<Applicable> clauses = clauses(type, ClauseKind.INVARIANT, true, false);
    if (clauses.isEmpty()
        || specs.standpoint.helper
        || clauses.stream().anyMatch(clause -> clause.owner().equals(specs.initializing))
        || env.inInvariant
        || !specs.out.isNews(type, 0)) {
      return;
    }
    inVisibleStates(
        type,
        env,
        (inner, valid) ->
            clauses.forEach(
                clause ->
                    specs.out.assume(
                        implies(
                            valid,
                            specs.weakened(
                                clause.clause().expr(), env(clause, null, inner).unfold(this))))));
  }

  /** The formula that an object existed in one of the visible states so far. */
  public Term wasVisible(Term object, ClassInfo type, Env env) {
    List<Term> ways = new ArrayList<>();
    inVisibleStates(
        type,
        env,
        (inner, valid) -> ways.add(and(valid, specs.typing.exists(object, inner.state))));
    return Terms.or(ways);
  }

  private void inVisibleStates(ClassInfo type, Env env, BiConsumer<Env, Term> action) {
    Standpoint standpoint = specs.standpoint;
    action.accept(env.in(standpoint.old).visible(true), Terms.TRUE);
    Standpoint.Visible last =
        standpoint.visible.computeIfAbsent(
            type,
            unused ->
                new Standpoint.Visible(
                    specs.heap.movingSnapshot(), specs.out.variable("visible", Sort.Scalar.BOOL)));
    if (standpoint.passedVisibleState) {
      action.accept(env.in(last.heap()).visible(false), last.valid());
    }
  }

  /**
   * The formula that a call with these operands, which reads these fields, meets nothing broken.
   */
  Term intact(List<Value> operands, List<FieldInfo> read, Env env) {
    Standpoint standpoint = specs.standpoint;
    List<Value> suspects = new ArrayList<>();
    if (standpoint.self != null && standpoint.unfinished.isEmpty()) {
      suspects.add(standpoint.self);
    }
    standpoint.written.forEach((type, object) -> suspects.add(new Value(object, type.type())));
    List<Term> parts = new ArrayList<>(List.of(intact(operands, env)));
    for (FieldInfo field : env.visible ? List.<FieldInfo>of() : read) {
      Type owner = field.owner().type();
      if (field.isStatic()) {
        parts.add(staticsHold(field.owner(), env));
      } else if (!env.inInvariant
          && operands.stream().noneMatch(operand -> mayBe(operand.type(), owner))) {
        suspects.stream()
            .filter(suspect -> mayBe(suspect.type(), owner))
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
              && new Mentions(specs.program)
                  .add(formula).calls().stream().anyMatch(call -> !call.contract().isJdk());
      parts.add(circular ? Terms.FALSE : specs.evaluate(formula, env(clause, null, env)).term());
    }
    return and(parts);
  }

  /**
   * The formula that none of the objects is one that this code has left with a broken invariant.
   */
  private Term intact(List<Value> objects, Env env) {
    Standpoint standpoint = specs.standpoint;
    List<Term> parts = new ArrayList<>();
    for (Value object : env.visible ? List.<Value>of() : objects) {
      List<Value> suspects = new ArrayList<>(Stream.ofNullable(standpoint.self).toList());
      standpoint.written.forEach(
          (type, variable) -> suspects.add(new Value(object.term(), type.type())));
      suspects.addAll(standpoint.helper ? List.of(object) : List.of());
      for (Value suspect : suspects) {
        if (mayBe(object.type(), suspect.type())
            && specs
                .hierarchy
                .known(suspect.type())
                .filter(
                    type -> !clauses(type, ClauseKind.INVARIANT, false, !isSelf(suspect)).isEmpty())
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

  /** Whether one object can have both types. */
  public boolean mayBe(Type a, Type b) {
    return specs.hierarchy.isSubtype(a, b)
        || specs.hierarchy.isSubtype(b, a)
        || (Stream.of(a, b).allMatch(Type.ClassType.class::isInstance)
            && Stream.of(a, b)
                .anyMatch(
                    type ->
                        specs
                            .hierarchy
                            .known(type)
                            .filter(known -> known.is(Opcodes.ACC_INTERFACE))
                            .isPresent())
            && Stream.of(a, b)
                .noneMatch(
                    type ->
                        specs
                            .hierarchy
                            .known(type)
                            .filter(known -> known.is(Opcodes.ACC_FINAL))
                            .isPresent()));
  }
}
