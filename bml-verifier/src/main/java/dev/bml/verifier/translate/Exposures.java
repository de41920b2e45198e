package dev.bml.verifier.translate;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Expr;
import dev.bml.verifier.code.Loan;
import dev.bml.verifier.code.Mentions;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Invariants;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * Invariants around calls. Only this object and those that the method wrote can be broken, so only
 * they are checked, and only before a call that could see them.
 */
final class Exposures {
  private final Translation t;
  private final IdentityHashMap<Exposure, Term> escapedBefore = new IdentityHashMap<>();

  /** When a waived check before the call has failed, so that the call restores nothing. */
  private final IdentityHashMap<Exposure, Term> unmet = new IdentityHashMap<>();

  Exposures(Translation t) {
    this.t = t;
  }

  void begin(Scope scope, ClassInfo type) {
    Standpoint standpoint = scope.standpoint;
    for (ClassInfo written : t.hints.written) {
      standpoint.written.put(written, t.out.variable("written", Sort.Scalar.REF));
    }
    standpoint.written.values().forEach(variable -> t.out.assign(variable, NULL));
    t.out.assign(scope.escaped, Terms.FALSE);
    t.out.assign(scope.published, Terms.FALSE);
    t.out.defer(
        () -> standpoint.visible.values().forEach(last -> t.out.assign(last.valid(), Terms.FALSE)));
    scope.statics.addAll(t.hierarchy.supertypes(type));
    scope.statics.addAll(t.hints.writtenStatics);
    scope.statics.removeIf(each -> !hasClauses(each, true));
  }

  private boolean hasClauses(ClassInfo type, boolean isStatic) {
    return Stream.of(ClauseKind.INVARIANT, ClauseKind.CONSTRAINT)
        .flatMap(kind -> t.specs.invariants.clauses(type, kind, isStatic, !isStatic).stream())
        .anyMatch(clause -> !isStatic || clause.owner().equals(type));
  }

  /**
   * Notes that an object was written. One variable stands for any of them, by a free choice at each
   * write.
   */
  void written(Site site, Value object) {
    Standpoint standpoint = site.scope().standpoint;
    ClassInfo type = t.hierarchy.known(object.type()).orElse(null);
    if (site.rigor() == Site.Rigor.TRUSTED
        || type == null
        || !hasClauses(type, false)
        || (standpoint.self != null && standpoint.self.term().equals(object.term()))) {
      return;
    }
    Term.Var variable = standpoint.written.get(type);
    if (variable == null) {
      t.hints.written.add(type);
      throw new Translation.Restart();
    }
    t.out.assign(
        variable, Terms.ite(t.out.any("chosen", Sort.Scalar.BOOL), object.term(), variable));
  }

  /** If the part that an instruction takes out of its holder is then written, so is the holder. */
  void lends(Step step, @Nullable Value holder) {
    if (step.site.rigor() == Site.Rigor.TRUSTED
        || (holder != null && step.slots.get(0).isThis() && !step.site.inlined())) {
      return;
    }
    ClassInfo type =
        step.at instanceof FieldInsnNode read && holder == null
            ? t.hierarchy.field(read.owner, read.name).owner()
            : holder == null ? null : t.hierarchy.known(holder.type()).orElse(null);
    if (type == null || type.isJdk() || (holder != null && !hasClauses(type, false))) {
      return;
    }
    for (Loan loan : step.run.loans(step.at)) {
      if (holder == null) {
        writtenStatic(step.site, type);
        readersOf(step.site, loan.field());
      } else if (endangers(loan, type)) {
        t.specs.invariants.touch(holder, step.site.scope().env);
        written(step.site, holder);
      }
    }
  }

  void writtenStatic(Site site, ClassInfo type) {
    if (site.rigor() != Site.Rigor.TRUSTED
        && hasClauses(type, true)
        && !site.scope().statics.contains(type)) {
      t.hints.writtenStatics.add(type);
      throw new Translation.Restart();
    }
  }

  /** A write to a static field counts as one to every object whose invariant reads the field. */
  void readersOf(Site site, FieldInfo field) {
    if (field.owner().equals(t.specs.initializing)) {
      return;
    }
    t.analysis.invariantsReading(field, false).forEach(type -> writtenAny(site, type));
    t.analysis.invariantsReading(field, true).forEach(type -> writtenStatic(site, type));
  }

  /** Notes that any object of the class may be written. */
  void writtenAny(Site site, ClassInfo type) {
    if (hasClauses(type, false)) {
      Value any = new Value(t.specs.typing.any("written", type.type()), type.type());
      t.out.assume(t.specs.invariants.wasVisible(any.term(), type, site.scope().env));
      t.specs.invariants.touch(any, site.scope().env);
      written(site, any);
    }
  }

  private Term sees(Exposure exposure, ClassInfo type) {
    return exposure.classes().stream()
            .anyMatch(
                seen ->
                    t.hierarchy.isSubtype(seen, type)
                        || (t.hierarchy.isSubtype(type, seen) && !seen.isJdk()))
        ? Terms.TRUE
        : exposure.all();
  }

  /** An object under construction can be seen only by code that has been given it. */
  private Term seesSelf(Scope scope, Exposure exposure, Value self) {
    if (exposure.helper()) {
      return and(
          exposure.reliesOn(self.term()),
          within(scope, exposure),
          sees(exposure, t.hierarchy.classOf(self.type())));
    }
    if (exposure.passesThis()) {
      return exposure.owner() != null && exposure.owner().isJdk()
          ? sees(exposure, t.hierarchy.classOf(self.type()))
          : Terms.TRUE;
    }
    return and(within(scope, exposure), sees(exposure, t.hierarchy.classOf(self.type())));
  }

  /**
   * Whether the object was within reach as the call began: what was not checked then is not
   * restored.
   */
  private Term within(Scope scope, Exposure exposure) {
    return scope.constructor
        ? escapedBefore.computeIfAbsent(exposure, unused -> t.out.keep(scope.escaped))
        : Terms.TRUE;
  }

  private Term seesStatics(Exposure exposure, ClassInfo type) {
    if (type.equals(t.specs.initializing)) {
      // Code elsewhere takes initialisation as finished; the class's own methods are held to more.
      return Terms.bool(
          exposure.classes().contains(type)
              && !(exposure.helper() && type.equals(exposure.owner())));
    }
    return exposure.owner() != null && t.hierarchy.isSubtype(exposure.owner(), type)
        ? Terms.bool(!exposure.helper())
        : sees(exposure, type);
  }

  void before(Site site, Exposure exposure, String callee) {
    before(site, exposure, callee, false);
  }

  /**
   * With {@code midChange}, the clauses about the lent parts are being restored, and need not hold.
   */
  void before(Site site, Exposure exposure, String callee, boolean midChange) {
    if (site.rigor() == Site.Rigor.TRUSTED) {
      return;
    }
    Scope scope = site.scope();
    Value self = scope.standpoint.self;
    Function<String, Obligation> broken =
        whose ->
            site.obligation(
                ProblemKind.INVARIANT,
                "this invariant"
                    + whose
                    + " can be broken when "
                    + callee
                    + " is called, which may rely on it");
    if (self != null) {
      Term seen = seesSelf(scope, exposure, self);
      if (!scope.standpoint.unfinished.isEmpty()
          && scope.standpoint.unfinished.get(0).object().equals(self.term())) {
        t.types.checkFieldsSet(
            t.task.method().owner(),
            self.term(),
            seen,
            field ->
                site.obligation(
                        ProblemKind.NULLITY,
                        "the field "
                            + field.name()
                            + " is declared non-null, but can still be null when "
                            + callee
                            + " is called")
                    .help("set the field before this call, or declare the callee /*@ helper @*/"));
      }
      boolean partly = exposure.upTo() != null && !exposure.all().equals(Terms.TRUE);
      t.types.checkOwn(
          scope,
          partly ? new Value(self.term(), Objects.requireNonNull(exposure.upTo()).type()) : self,
          scope.below() && !partly,
          formula -> !midChange || !isLent(exposure, formula),
          seen,
          () -> broken.apply(""));
    }
    scope.standpoint.written.forEach(
        (type, object) ->
            t.types.check(
                ClauseKind.INVARIANT,
                new Value(object, type.type()),
                true,
                scope.env,
                and(
                    Terms.ne(object, NULL),
                    self == null ? Terms.TRUE : Terms.ne(object, self.term()),
                    exposure.reliesOn(object),
                    sees(exposure, type)),
                () -> broken.apply(" of another " + type.simpleName())));
    for (Value object : scope.standpoint.helper ? exposure.trusted() : List.<Value>of()) {
      t.types.check(
          ClauseKind.INVARIANT,
          object,
          true,
          scope.env,
          Terms.ne(object.term(), NULL),
          () -> broken.apply(""));
    }
    scope.statics.forEach(
        type ->
            t.types.checkStatics(
                ClauseKind.INVARIANT,
                type,
                scope.env,
                seesStatics(exposure, type),
                () -> broken.apply("")));
    unmet.put(exposure, t.out.unmet());
  }

  /** After a call, normal or not, all that it could see is in order again. */
  void after(Site site, Exposure exposure) {
    if (site.rigor() != Site.Rigor.TRUSTED) {
      t.out.choose(
          unmet.getOrDefault(exposure, Terms.FALSE), () -> {}, () -> restore(site, exposure));
    }
  }

  private void restore(Site site, Exposure exposure) {
    Scope scope = site.scope();
    Env env = scope.env.visible(false);
    Value self = scope.standpoint.self;
    if (self != null) {
      Term seen = seesSelf(scope, exposure, self);
      ClassInfo known =
          exposure.upTo() != null ? exposure.upTo() : t.hierarchy.classOf(self.type());
      boolean all =
          seen.equals(Terms.TRUE)
              && exposure.upTo() == null
              && exposure.lent().isEmpty()
              && (exposure.vague().equals(Terms.TRUE)
                  || exposure.handed().stream()
                      .anyMatch(value -> value.term().equals(self.term())));
      restored(
          exposure,
          t.specs.invariants.clauses(
              known, ClauseKind.INVARIANT, false, scope.below() && exposure.upTo() == null),
          self,
          env.visible(all),
          seen);
      if (scope.constructor) {
        t.out.assume(
            Terms.implies(
                seen,
                and(
                    t.types
                        .unsetFields(t.task.type(), false)
                        .map(field -> Terms.ne(t.heap.read(State.NOW, field, self.term()), NULL))
                        .toList())));
      }
    }
    scope.standpoint.written.forEach(
        (type, object) ->
            restored(
                exposure,
                t.specs.invariants.clauses(type, ClauseKind.INVARIANT, false, true),
                new Value(object, type.type()),
                env,
                and(
                    Terms.ne(object, NULL),
                    self == null ? Terms.TRUE : Terms.ne(object, self.term()),
                    exposure.reliesOn(object),
                    sees(exposure, type))));
    for (Value object : scope.standpoint.helper ? exposure.trusted() : List.<Value>of()) {
      t.types.assume(ClauseKind.INVARIANT, object, true, env, Terms.ne(object.term(), NULL));
    }
    scope.statics.forEach(
        type ->
            restored(
                exposure,
                t.types.statics(ClauseKind.INVARIANT, type).toList(),
                null,
                env,
                seesStatics(exposure, type)));
    visible(scope, exposure);
  }

  /**
   * A callee keeps what a clause says of other objects only if it knows the holder. If it does not,
   * its frame has to show that; only where that says nothing are parts taken to be out of its
   * reach.
   */
  private void restored(
      Exposure exposure,
      List<Invariants.Applicable> clauses,
      @Nullable Value object,
      Env env,
      Term seen) {
    for (Invariants.Applicable clause : clauses) {
      Expr formula = clause.clause().expr();
      if (!isLent(exposure, formula)) {
        Term known =
            !Mentions.readsOtherObjects(t.program, formula)
                ? Terms.TRUE
                : Terms.or(
                    exposure.vague(),
                    object == null
                        ? Terms.bool(
                            exposure.owner() != null
                                && t.hierarchy.isSubtype(exposure.owner(), clause.owner()))
                        : Terms.or(
                            exposure.handed().stream()
                                .map(value -> Terms.eq(value.term(), object.term()))
                                .toList()));
        t.clauses.assumeChecked(
            clause.clause(),
            t.specs.invariants.env(clause, object, env),
            and(
                seen,
                known,
                object == null ? Terms.TRUE : t.specs.invariants.applies(clause, object)));
      }
    }
  }

  /** A callee that throws before it writes leaves the clauses about its parts as they were. */
  void unharmed(Site site, Exposure exposure, State before) {
    Scope scope = site.scope();
    Value self = scope.standpoint.self;
    if (self == null || site.rigor() == Site.Rigor.TRUSTED) {
      return;
    }
    for (Invariants.Applicable clause :
        t.specs.invariants.clauses(t.task.type(), ClauseKind.INVARIANT, false, false)) {
      if (isLent(exposure, clause.clause().expr())) {
        t.types.assumeKept(clause, self, scope.env, before);
      }
    }
  }

  private boolean isLent(Exposure exposure, Expr formula) {
    return exposure.lent().stream().anyMatch(loan -> loan.affects(t.analysis, formula));
  }

  /** Whether a write to the part may break a clause of the class that holds it. */
  boolean endangers(Loan loan, ClassInfo holder) {
    boolean isStatic = loan.field().isStatic();
    return Stream.of(ClauseKind.INVARIANT, ClauseKind.CONSTRAINT)
        .flatMap(kind -> t.specs.invariants.clauses(holder, kind, isStatic, !isStatic).stream())
        .anyMatch(clause -> loan.affects(t.analysis, clause.clause().expr()));
  }

  /** Takes the present heap as a visible state for the classes that the callee could see. */
  void visible(Scope scope, Exposure exposure) {
    if (!exposure.classes().isEmpty() || !exposure.all().equals(Terms.FALSE)) {
      visible(
          scope,
          type ->
              (exposure.helper() && mayBeHanded(exposure, type))
                      || exposure.lent().stream().anyMatch(loan -> endangers(loan, type))
                  ? Terms.FALSE
                  : sees(exposure, type));
    }
  }

  private boolean mayBeHanded(Exposure exposure, ClassInfo type) {
    return Stream.concat(
            exposure.handed().stream().map(Value::type),
            Stream.ofNullable(exposure.owner()).map(ClassInfo::type))
        .anyMatch(handed -> t.specs.invariants.mayBe(handed, type.type()));
  }

  void visible(Scope scope, Function<ClassInfo, Term> valid) {
    Standpoint standpoint = scope.standpoint;
    boolean midConstruction =
        standpoint.unfinished.stream()
            .anyMatch(
                each -> standpoint.self == null || !each.object().equals(standpoint.self.term()));
    standpoint.passedVisibleState = true;
    t.out.defer(
        () ->
            standpoint.visible.forEach(
                (type, last) -> {
                  if (!midConstruction && !valid.apply(type).equals(Terms.FALSE)) {
                    last.heap().copy();
                    t.out.assign(last.valid(), valid.apply(type));
                  }
                }));
  }
}
