package dev.bml.verifier.invariant;

import static dev.bml.verifier.il.Terms.NULL;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.alias.Breach;
import dev.bml.verifier.alias.Holder;
import dev.bml.verifier.check.Hints;
import dev.bml.verifier.check.Restart;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.ProofContext;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Keeps track of the objects and classes whose invariants the code may have broken. Only those, and
 * its own object, have to be checked.
 */
final class WrittenObjects {

  private final Hints hints;
  private final Hierarchy hierarchy;

  private final Aliasing aliasing;
  private final Emitter out;
  private final InvariantFormulas invariantFormulas;
  private final TypeClauses typeClauses;
  private final Typing typing;

  WrittenObjects(
      Hints hints,
      Hierarchy hierarchy,
      Aliasing aliasing,
      Emitter out,
      InvariantFormulas invariantFormulas,
      TypeClauses typeClauses,
      Typing typing) {

    this.hints = hints;
    this.hierarchy = hierarchy;

    this.aliasing = aliasing;
    this.out = out;
    this.invariantFormulas = invariantFormulas;
    this.typeClauses = typeClauses;
    this.typing = typing;
  }

  void begin(Routine routine, ClassInfo type) {
    ProofContext context = routine.context;
    for (ClassInfo written : hints.written) {
      context.written.put(written, out.variable("written", Sort.Scalar.REF));
    }
    hints.owed.forEach(owed -> context.owed.put(owed, out.variable("owed", Sort.Scalar.REF)));
    context.suspects().forEach(object -> out.assign((Term.Var) object.term(), NULL));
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
    note(site, object, site.routine().context.written, hints.written);
  }

  private void note(
      Site site, Value object, Map<ClassInfo, Term.Var> variables, Set<ClassInfo> hinted) {
    Value self = site.routine().context.self;
    ClassInfo type = hierarchy.known(object.type()).orElse(null);
    if (site.rigor() == Site.Rigor.TRUSTED
        || type == null
        || !hasClauses(type, false)
        || (self != null && self.term().equals(object.term()))) {
      return;
    }
    Term.Var variable = variables.get(type);
    if (variable == null) {
      hinted.add(type);
      throw new Restart();
    }
    out.assign(
        variable,
        Terms.ite(out.any(Reason.WITNESS, "chosen", Sort.Scalar.BOOL), object.term(), variable));
  }

  /** Notes that any object of the class may be written. */
  void writtenAny(Site site, ClassInfo type) {
    if (hasClauses(type, false)) {
      written(site, any(site, type, ""));
    }
  }

  /**
   * An object that is broken at some point was in order before the first write that broke it, and
   * is chosen there. So the choice can be limited to those that are in order now.
   */
  private Value any(Site site, ClassInfo type, String help) {
    Value self = site.routine().context.self;
    Value any =
        new Value(
            out.owing(
                Gap.limit("some " + type.simpleName() + " that the values do not show", help),
                () -> typing.any(Reason.CHOICE, "written", type.type())),
            type.type());
    out.assume(Reason.CHOICE, self == null ? Terms.TRUE : Terms.ne(any.term(), self.term()));
    invariantFormulas.touch(any, site.env());
    typeClauses.assume(
        ClauseKind.INVARIANT, any, true, site.env().visible(false), Terms.ne(any.term(), NULL));
    return any;
  }

  /** Notes the holders of the parts that the routine's own instruction is about to write. */
  void partsWritten(Site site, AbstractInsnNode at) {
    Set<ClassInfo> owed = new LinkedHashSet<>(aliasing.openings().passedIn(at));
    Set<Holder> noted = new HashSet<>();
    for (Breach breach : aliasing.breaches(at)) {
      Holder holder = breach.holder();
      if (breach.midway()) {
        out.check(
            out.any(Reason.NOT_MODELLED, "kept", Sort.Scalar.BOOL),
            () ->
                site.obligation(
                        ProblemKind.INVARIANT,
                        "this call can change a part of "
                            + holder.type.simpleName()
                            + ", and then run code that relies on its invariant")
                    .help("write a loop instead, or let the call work on a copy"));
      }
      if (breach.whose() == Breach.Whose.CALLER && !holder.isStatic) {
        owed.add(holder.type);
      } else if (breach.whose() == Breach.Whose.CALLER) {
        if (hints.owedStatics.add(holder.type)) {
          throw new Restart();
        }
      } else if (holder.isStatic) {
        writtenStatic(site, holder.type);
      } else if (breach.whose() == Breach.Whose.ANY && noted.add(holder)) {
        written(
            site,
            any(
                site,
                holder.type,
                breach.shared() == null
                    ? ""
                    : breach.shared() + " can give one part to two objects; give each a copy"));
      }
    }
    owed.forEach(type -> note(site, any(site, type, ""), site.routine().context.owed, hints.owed));
  }

  /** If a part that is taken out of its holder is then written, so is the holder. */
  void partTaken(Site site, Value holder, AbstractInsnNode at) {
    if (!aliasing.breachesAfter(at).isEmpty()) {
      aboutToWrite(site, holder);
    }
  }

  /** The object is null for a static field. */
  void write(Site site, FieldInfo field, @Nullable Value object) {
    if (object == null) {
      writtenStatic(site, field.owner());
    } else {
      aboutToWrite(site, object);
    }
    if (field.node() == null
        && site.rigor() != Site.Rigor.TRUSTED
        && (object == null || !object.equals(site.routine().context.self))) {
      for (Holder reader : aliasing.readers(field)) {
        if (reader.isStatic) {
          writtenStatic(site, reader.type);
        } else {
          writtenAny(site, reader.type);
        }
      }
    }
  }

  void writtenStatic(Site site, ClassInfo type) {
    if (site.rigor() != Site.Rigor.TRUSTED
        && hasClauses(type, true)
        && !site.routine().statics.contains(type)) {
      hints.writtenStatics.add(type);
      throw new Restart();
    }
  }

  /** The invariants that may break are those of the state before the write. */
  void aboutToWrite(Site site, Value object) {
    invariantFormulas.touch(object, site.env());
    written(site, object);
  }
}
