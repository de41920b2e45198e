package dev.bml.verifier.alias;

import dev.bml.attributes.Expr;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Lazy;
import dev.bml.verifier.support.Memo;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What follows for invariants and fields from where references go. Safe on many threads. */
public final class Aliasing {
  private final EffectAnalysis analysis;
  private final Program program;
  private final PointsTo pointsTo;
  private final Memo<FieldInfo, Optional<Ownership>> ownerships = new Memo<>();
  private final Lazy<PartIndex> parts;
  private final Reliance reliance;
  private final Construction construction;
  private final Ghosts ghosts;
  private final Lazy<Breaches> breaches;
  private final Lazy<Openings> open;

  public Aliasing(EffectAnalysis analysis, Codes codes) {
    this.analysis = analysis;
    this.program = analysis.program();
    this.pointsTo = analysis.pointsTo();
    this.construction = new Construction(analysis);
    this.ghosts = new Ghosts(program, pointsTo);
    this.parts = new Lazy<>(() -> new PartIndex(program, pointsTo, construction));
    this.reliance = new Reliance(program, pointsTo);
    this.breaches =
        new Lazy<>(
            () ->
                new Breaches(
                    program,
                    pointsTo,
                    codes,
                    parts.get(),
                    reliance,
                    field -> ownership(field).filter(Ownership::exclusive).isPresent()));
    this.open = new Lazy<>(() -> new Openings(program, pointsTo, parts.get()));
  }

  /** What holds of a field because all code that sets it stores a new object. */
  public Optional<Ownership> ownership(FieldInfo field) {
    return ownerships.get(field, unused -> Ownership.of(analysis, field));
  }

  /** The clauses that an instruction, or the code that it runs, can break by writing a part. */
  public List<Breach> breaches(@Nullable AbstractInsnNode write) {
    return write == null ? List.of() : breaches.get().by(write);
  }

  /** The same for the later writes to a part that the instruction takes out of its holder. */
  public List<Breach> breachesAfter(AbstractInsnNode read) {
    return breaches.get().after(read);
  }

  /** Whether the instruction can run code that relies on what the class says of its parts. */
  public boolean reliesOnParts(@Nullable AbstractInsnNode call, ClassInfo type) {
    Operation op = pointsTo.solution().at(call);
    return op == null
        ? call instanceof MethodInsnNode
        : program.hierarchy().related(type).stream()
            .flatMap(each -> parts.get().of(each).stream())
            .anyMatch(holder -> reliance.relies(op, holder, Set.of()));
  }

  /** The same, or on any field that the clause reads. */
  public boolean reliesOn(@Nullable AbstractInsnNode call, ClassInfo type, Expr clause) {
    Operation op = pointsTo.solution().at(call);
    Mentions mentions = new Mentions(program).add(clause);
    mentions.classesAtAnyDepth();
    Set<FieldInfo> fields =
        program.hierarchy().related(type).stream()
            .flatMap(each -> each.fields().stream())
            .filter(
                field -> mentions.isIndirect() || mentions.parts().contains(new Part.Field(field)))
            .collect(Collectors.toSet());
    return reliesOnParts(call, type)
        || (op != null
            && program.hierarchy().related(type).stream()
                .flatMap(each -> parts.get().of(each).stream())
                .anyMatch(holder -> reliance.reliesOnFields(op, holder, fields)));
  }

  /**
   * The classes that have an instance or static clause which reads a ghost field of other objects.
   */
  public List<Holder> readers(FieldInfo field) {
    return parts.get().holders.stream()
        .filter(holder -> holder.reads.stream().anyMatch(read -> field.equals(read.field())))
        .toList();
  }

  /** Whether a clause of the class reads more than the fields of its own object. */
  public boolean readsParts(ClassInfo type, Expr clause) {
    return parts.get().of(type).stream()
        .anyMatch(
            holder ->
                holder.reads.stream()
                    .anyMatch(
                        read ->
                            read.clause().equals(clause)
                                && (read.field() == null || !read.field().isStatic())));
  }

  public Openings openings() {
    return open.get();
  }

  public Construction construction() {
    return construction;
  }

  /**
   * Whether only this field ever holds its objects, and no code outside the inputs can get at them.
   */
  public boolean isConfined(FieldInfo field) {
    return !PointsTo.isFollowed(field.type())
        || (ownership(field).filter(Ownership::exclusive).isPresent()
            && pointsTo.solution().things(field).stream()
                .noneMatch(pointsTo.exposed()::isChangeable));
  }

  public Ghosts ghosts() {
    return ghosts;
  }
}
