package dev.bml.verifier.invariant;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Expr;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Hints;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.ProofContext;
import dev.bml.verifier.spec.Value;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Invariants around calls: those that may be broken are checked before a call that could see them,
 * and are assumed after it.
 */
final class CallBoundaries {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final Aliasing aliasing;
  private final Emitter out;
  private final Heap heap;
  private final ClauseChecks clauseChecks;
  private final InvariantFormulas invariantFormulas;
  private final TypeClauses typeClauses;
  private final Hints hints;

  private final IdentityHashMap<Exposure, Term> escapedBefore = new IdentityHashMap<>();

  /** When a waived check before the call has failed, so that the call restores nothing. */
  private final IdentityHashMap<Exposure, Term> unmet = new IdentityHashMap<>();

  CallBoundaries(
      Task task,
      Program program,
      Hierarchy hierarchy,
      Aliasing aliasing,
      Emitter out,
      Heap heap,
      ClauseChecks clauseChecks,
      InvariantFormulas invariantFormulas,
      TypeClauses typeClauses,
      Hints hints) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.aliasing = aliasing;
    this.out = out;
    this.heap = heap;
    this.clauseChecks = clauseChecks;
    this.invariantFormulas = invariantFormulas;
    this.typeClauses = typeClauses;
    this.hints = hints;
  }

  private Term sees(Exposure exposure, ClassInfo type) {
    return exposure.classes().stream()
            .anyMatch(
                seen ->
                    hierarchy.isSubtype(seen, type)
                        || (hierarchy.isSubtype(type, seen) && !seen.isJdk()))
        ? Terms.TRUE
        : exposure.all();
  }

  /** An object under construction can be seen only by code that has been given it. */
  private Term seesSelf(Routine routine, Exposure exposure, Value self) {
    if (exposure.helper()) {
      return and(
          exposure.reliesOn(self.term()),
          within(routine, exposure),
          sees(exposure, hierarchy.classOf(self.type())));
    }
    if (exposure.passesThis()) {
      return exposure.owner() != null && exposure.owner().isJdk()
          ? sees(exposure, hierarchy.classOf(self.type()))
          : Terms.TRUE;
    }
    return and(within(routine, exposure), sees(exposure, hierarchy.classOf(self.type())));
  }

  /**
   * Whether the object was within reach as the call began: what was not checked then is not
   * restored.
   */
  private Term within(Routine routine, Exposure exposure) {
    return routine.constructor
        ? escapedBefore.computeIfAbsent(exposure, unused -> out.keep(routine.escaped))
        : Terms.TRUE;
  }

  private Term seesStatics(Exposure exposure, ClassInfo type) {
    if (type.equals(task.initializing())) {
      // Code elsewhere takes initialisation as finished; the class's own methods are held to more.
      return Terms.bool(
          exposure.classes().contains(type)
              && !(exposure.helper() && type.equals(exposure.owner())));
    }
    return exposure.owner() != null && hierarchy.isSubtype(exposure.owner(), type)
        ? Terms.bool(!exposure.helper())
        : sees(exposure, type);
  }

  void before(Site site, Exposure exposure, String callee) {
    // To hand the program's own method a broken object is a fault whatever the method does with it.
    boolean handed =
        exposure.passesThis()
            && !exposure.helper()
            && exposure.owner() != null
            && !exposure.owner().isJdk();
    out.runOwing(handed ? null : out.gap(), () -> checkBefore(site, exposure, callee));
  }

  private void checkBefore(Site site, Exposure exposure, String callee) {
    if (site.rigor() == Site.Rigor.TRUSTED) {
      return;
    }
    Routine routine = site.routine();
    Value self = routine.context.self;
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
      Term seen = seesSelf(routine, exposure, self);
      if (!site.env().unfinished().isEmpty()
          && site.env().unfinished().get(0).object().equals(self.term())) {
        typeClauses.checkFieldsSet(
            task.method().owner(),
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
      typeClauses.checkOwn(
          routine,
          site.env(),
          partly ? new Value(self.term(), Objects.requireNonNull(exposure.upTo()).type()) : self,
          routine.below() && !partly,
          formula ->
              !exposure.breaks(formula)
                  || aliasing.reliesOn(site.at().inner(), task.type(), formula),
          seen,
          () -> broken.apply(""));
    }
    routine.context.written.forEach(
        (type, object) ->
            typeClauses.check(
                ClauseKind.INVARIANT,
                new Value(object, type.type()),
                true,
                site.env(),
                and(
                    Terms.ne(object, NULL),
                    self == null ? Terms.TRUE : Terms.ne(object, self.term()),
                    exposure.reliesOn(object),
                    sees(exposure, type)),
                () -> broken.apply(" of another " + type.simpleName())));
    for (Value object : routine.context.helper ? exposure.trusted() : List.<Value>of()) {
      typeClauses.check(
          ClauseKind.INVARIANT,
          object,
          true,
          site.env(),
          Terms.ne(object.term(), NULL),
          () -> broken.apply(""));
    }
    routine.statics.forEach(
        type ->
            typeClauses.checkStatics(
                ClauseKind.INVARIANT,
                type,
                site.env(),
                seesStatics(exposure, type),
                () -> broken.apply("")));
    unmet.put(exposure, out.unmet());
  }

  /** After a call, normal or not, all that it could see is in order again. */
  void after(Site site, Exposure exposure) {
    if (site.rigor() != Site.Rigor.TRUSTED) {
      out.choose(
          unmet.getOrDefault(exposure, Terms.FALSE), () -> {}, () -> restore(site, exposure));
    }
  }

  private void restore(Site site, Exposure exposure) {
    Routine routine = site.routine();
    Env env = site.env().visible(false);
    Value self = routine.context.self;
    if (self != null) {
      Term seen = seesSelf(routine, exposure, self);
      ClassInfo known = exposure.upTo() != null ? exposure.upTo() : hierarchy.classOf(self.type());
      boolean all =
          seen.equals(Terms.TRUE)
              && exposure.upTo() == null
              && exposure.breaches().isEmpty()
              && (exposure.unbounded().equals(Terms.TRUE)
                  || exposure.handed().stream()
                      .anyMatch(value -> value.term().equals(self.term())));
      restored(
          exposure,
          invariantFormulas.clauses(
              known, ClauseKind.INVARIANT, false, routine.below() && exposure.upTo() == null),
          self,
          env.visible(all),
          seen);
      if (routine.constructor) {
        out.assume(
            Reason.NON_NULL,
            Terms.implies(
                seen,
                and(
                    typeClauses
                        .unsetFields(task.type(), false)
                        .map(field -> Terms.ne(heap.read(State.NOW, field, self.term()), NULL))
                        .toList())));
      }
    }
    routine.context.written.forEach(
        (type, object) ->
            restored(
                exposure,
                invariantFormulas.clauses(type, ClauseKind.INVARIANT, false, true),
                new Value(object, type.type()),
                env,
                and(
                    Terms.ne(object, NULL),
                    self == null ? Terms.TRUE : Terms.ne(object, self.term()),
                    exposure.reliesOn(object),
                    sees(exposure, type))));
    for (Value object : routine.context.helper ? exposure.trusted() : List.<Value>of()) {
      typeClauses.assume(ClauseKind.INVARIANT, object, true, env, Terms.ne(object.term(), NULL));
    }
    routine.statics.forEach(
        type ->
            restored(
                exposure,
                typeClauses.statics(ClauseKind.INVARIANT, type).toList(),
                null,
                env,
                seesStatics(exposure, type)));
    visible(site, exposure);
  }

  /**
   * A callee keeps each clause, unless it writes a part that it is passed. Where it has a frame and
   * is not given the holder, the frame shows what it leaves alone.
   */
  private void restored(
      Exposure exposure,
      List<InvariantFormulas.Applicable> clauses,
      @Nullable Value object,
      Env env,
      Term seen) {
    for (InvariantFormulas.Applicable clause : clauses) {
      Expr formula = clause.clause().expr();
      if (!exposure.breaks(formula)) {
        Term known =
            !aliasing.readsParts(clause.owner(), formula)
                ? Terms.TRUE
                : Terms.or(
                    exposure.unbounded(),
                    object == null
                        ? Terms.bool(
                            exposure.owner() != null
                                && hierarchy.isSubtype(exposure.owner(), clause.owner()))
                        : Terms.or(
                            exposure.handed().stream()
                                .map(value -> Terms.eq(value.term(), object.term()))
                                .toList()));
        clauseChecks.assumeChecked(
            whyRestored(exposure, clause.owner()),
            clause.clause(),
            invariantFormulas.env(clause, object, env),
            and(
                seen,
                known,
                object == null ? Terms.TRUE : invariantFormulas.applies(clause, object)));
      }
    }
  }

  /** A callee that throws before it writes leaves the clauses about its parts as they were. */
  void unharmed(Site site, Exposure exposure, State before) {
    Routine routine = site.routine();
    Value self = routine.context.self;
    if (self == null || site.rigor() == Site.Rigor.TRUSTED) {
      return;
    }
    for (InvariantFormulas.Applicable clause :
        invariantFormulas.clauses(task.type(), ClauseKind.INVARIANT, false, false)) {
      if (exposure.breaks(clause.clause().expr())) {
        typeClauses.assumeKept(clause, self, site.env(), before);
      }
    }
  }

  /** Takes the present heap as a visible state for the classes that the callee could see. */
  void visible(Site site, Exposure exposure) {
    if (!exposure.classes().isEmpty() || !exposure.all().equals(Terms.FALSE)) {
      visible(
          site,
          type ->
              (exposure.helper() && mayBeHanded(exposure, type))
                      || exposure.breaches().stream()
                          .anyMatch(
                              breach ->
                                  hierarchy.mayBeBoth(breach.holder().type.type(), type.type()))
                  ? Terms.FALSE
                  : sees(exposure, type));
    }
  }

  private boolean mayBeHanded(Exposure exposure, ClassInfo type) {
    return Stream.concat(
            exposure.handed().stream().map(Value::type),
            Stream.ofNullable(exposure.owner()).map(ClassInfo::type))
        .anyMatch(handed -> hierarchy.mayBeBoth(handed, type.type()));
  }

  void visible(Site site, Function<ClassInfo, Term> valid) {
    ProofContext context = site.routine().context;
    boolean midConstruction =
        site.env().unfinished().stream()
            .anyMatch(each -> context.self == null || !each.object().equals(context.self.term()));
    context.passedVisibleState = true;
    out.defer(
        () ->
            context.visible.forEach(
                (type, last) -> {
                  if (!midConstruction && !valid.apply(type).equals(Terms.FALSE)) {
                    last.heap().copy();
                    out.assign(last.valid(), and(valid.apply(type), isPaid(context, type)));
                  }
                }));
  }

  private Reason whyRestored(Exposure exposure, ClassInfo holder) {
    ClassInfo callee = exposure.owner();
    if (callee == null || !program.policy().governs(callee)) {
      return Reason.OUTSIDE_CODE;
    }
    return aliasing.openings().of(holder).isEmpty() ? Reason.INVARIANT : Reason.SHARED_PARTS;
  }

  /** When no object of the class waits for the caller to look at it. */
  private Term isPaid(ProofContext context, ClassInfo type) {
    return and(
        Terms.bool(!hints.owedStatics.contains(type)),
        and(
            context.owed.entrySet().stream()
                .filter(owed -> hierarchy.mayBeBoth(owed.getKey().type(), type.type()))
                .map(owed -> Terms.eq(owed.getValue(), NULL))
                .toList()));
  }

  /**
   * The holder of a part that was passed in and written has to be in order before anything relies
   * on it.
   */
  void checkOwed(Site site, AbstractInsnNode at) {

    Function<ClassInfo, Obligation> broken =
        type ->
            site.obligation(
                    ProblemKind.INVARIANT,
                    "this invariant of "
                        + type.simpleName()
                        + " can be broken by a write to something that was passed in, and this call may rely on it")
                .help(
                    "make this call before the write, or let "
                        + type.simpleName()
                        + " keep a copy of its own");
    site.routine()
        .context
        .owed
        .forEach(
            (type, object) -> {
              if (aliasing.reliesOnParts(at, type)) {
                typeClauses.check(
                    ClauseKind.INVARIANT,
                    new Value(object, type.type()),
                    true,
                    site.env(),
                    Terms.ne(object, NULL),
                    () -> broken.apply(type));
                out.assign(object, NULL);
              }
            });
    hints.owedStatics.stream()
        .filter(type -> aliasing.reliesOnParts(at, type))
        .forEach(
            type ->
                typeClauses.checkStatics(
                    ClauseKind.INVARIANT, type, site.env(), Terms.TRUE, () -> broken.apply(type)));
  }
}
