package dev.bml.verifier.invariant;

import static dev.bml.verifier.il.Terms.NULL;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.alias.SharedPart;
import dev.bml.verifier.check.Hints;
import dev.bml.verifier.check.Restart;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.ProofContext;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of the objects and classes whose invariants the code may have broken. Only those, and
 * its own object, have to be checked.
 */
final class WrittenObjects {

  private final Task task;
  private final Hints hints;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final Aliasing aliasing;
  private final Emitter out;
  private final InvariantFormulas invariantFormulas;
  private final Typing typing;

  WrittenObjects(
      Task task,
      Hints hints,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Aliasing aliasing,
      Emitter out,
      InvariantFormulas invariantFormulas,
      Typing typing) {
    this.task = task;
    this.hints = hints;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.aliasing = aliasing;
    this.out = out;
    this.invariantFormulas = invariantFormulas;
    this.typing = typing;
  }

  void begin(Routine routine, ClassInfo type) {
    ProofContext context = routine.context;
    for (ClassInfo written : hints.written) {
      context.written.put(written, out.variable("written", Sort.Scalar.REF));
    }
    context.written.values().forEach(variable -> out.assign(variable, NULL));
    out.assign(routine.escaped, Terms.FALSE);
    out.assign(routine.published, Terms.FALSE);
    out.defer(
        () -> context.visible.values().forEach(last -> out.assign(last.valid(), Terms.FALSE)));
    routine.statics.addAll(hierarchy.supertypes(type));
    routine.statics.addAll(hints.writtenStatics);
    routine.statics.removeIf(each -> !hasClauses(each, true));
  }

  private boolean hasClauses(ClassInfo type, boolean isStatic) {
    return Stream.of(ClauseKind.INVARIANT, ClauseKind.CONSTRAINT)
        .flatMap(kind -> invariantFormulas.clauses(type, kind, isStatic, !isStatic).stream())
        .anyMatch(clause -> !isStatic || clause.owner().equals(type));
  }

  /**
   * Notes that an object was written. One variable stands for any of them, by a free choice at each
   * write.
   */
  void written(Site site, Value object) {
    ProofContext context = site.routine().context;
    ClassInfo type = hierarchy.known(object.type()).orElse(null);
    if (site.rigor() == Site.Rigor.TRUSTED
        || type == null
        || !hasClauses(type, false)
        || (context.self != null && context.self.term().equals(object.term()))) {
      return;
    }
    Term.Var variable = context.written.get(type);
    if (variable == null) {
      hints.written.add(type);
      throw new Restart();
    }
    out.assign(
        variable,
        Terms.ite(out.any(Reason.WITNESS, "chosen", Sort.Scalar.BOOL), object.term(), variable));
  }

  void writtenStatic(Site site, ClassInfo type) {
    if (site.rigor() != Site.Rigor.TRUSTED
        && hasClauses(type, true)
        && !site.routine().statics.contains(type)) {
      hints.writtenStatics.add(type);
      throw new Restart();
    }
  }

  /** A write to a static field counts as one to every object whose invariant reads the field. */
  void readersOf(Site site, FieldInfo field) {
    if (field.owner().equals(task.initializing())) {
      return;
    }
    analysis.invariantsReading(field, false).forEach(type -> writtenAny(site, type));
    analysis.invariantsReading(field, true).forEach(type -> writtenStatic(site, type));
  }

  /** Notes that any object of the class may be written. */
  void writtenAny(Site site, ClassInfo type) {
    if (hasClauses(type, false)) {
      Value any =
          new Value(
              out.owing(
                  Gap.limit("some " + type.simpleName() + " that the values do not show"),
                  () -> typing.any(Reason.CHOICE, "written", type.type())),
              type.type());
      out.assume(Reason.CHOICE, invariantFormulas.wasVisible(any.term(), type, site.env()));
      invariantFormulas.touch(any, site.env());
      written(site, any);
    }
  }

  /** Whether a write to the part may break a clause of the class that holds it. */
  boolean endangers(SharedPart part, ClassInfo holder) {
    boolean isStatic = part.field().isStatic();
    return Stream.of(ClauseKind.INVARIANT, ClauseKind.CONSTRAINT)
        .flatMap(kind -> invariantFormulas.clauses(holder, kind, isStatic, !isStatic).stream())
        .anyMatch(clause -> aliasing.affects(part, clause.clause().expr()));
  }

  /** If a part that is taken out of its holder is then written, so is the holder. */
  void partTaken(
      Site site,
      @Nullable Value holder,
      @Nullable FieldInfo field,
      Supplier<List<SharedPart>> written) {
    ClassInfo type =
        holder != null
            ? hierarchy.known(holder.type()).orElse(null)
            : field == null ? null : field.owner();
    if (site.rigor() == Site.Rigor.TRUSTED
        || type == null
        || type.isJdk()
        || (holder != null && !hasClauses(type, false))) {
      return;
    }
    for (SharedPart part : written.get()) {
      if (holder == null) {
        writtenStatic(site, type);
        readersOf(site, part.field());
      } else if (endangers(part, type)) {
        aboutToWrite(site, holder);
      }
    }
  }

  /** The invariants that may break are those of the state before the write. */
  void aboutToWrite(Site site, Value object) {
    invariantFormulas.touch(object, site.env());
    written(site, object);
  }

  /** The object is null for a static field. */
  void write(Site site, FieldInfo field, @Nullable Value object) {
    if (object == null) {
      writtenStatic(site, field.owner());
      readersOf(site, field);
    } else {
      aboutToWrite(site, object);
    }
  }
}
