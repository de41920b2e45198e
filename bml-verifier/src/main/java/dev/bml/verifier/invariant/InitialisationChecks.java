package dev.bml.verifier.invariant;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Definitions;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Code that runs while a class is being initialised. All other code is verified as if that had
 * finished, so the initialiser has to set what such code reads. That includes the initialisers
 * which it starts, and those of its superclasses.
 */
final class InitialisationChecks {
  private final Task task;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final Emitter out;
  private final Heap heap;
  private final TypeClauses typeClauses;

  InitialisationChecks(
      Task task,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Emitter out,
      Heap heap,
      TypeClauses typeClauses) {
    this.task = task;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.out = out;
    this.heap = heap;
    this.typeClauses = typeClauses;
  }

  /**
   * The class that is being initialised when the site runs. A lambda is checked for a later time.
   */
  private @Nullable ClassInfo initializing(Site site) {
    return site.routine().host == null ? task.initializing() : null;
  }

  void beforeInstruction(Site site) {
    ClassInfo type = initializing(site);
    if (type == null) {
      return;
    }
    AbstractInsnNode at = site.at().inner();
    List<Body> started = new ArrayList<>(analysis.initialisers().startedBy(at));
    if (task.method().instructions().get(0).equals(at)) {
      started.addAll(analysis.pointsTo().calls().initializers(type, Set.of(type)));
    }
    started.stream()
        .filter(body -> !body.method.owner().equals(type))
        .forEach(
            body ->
                check(
                    site,
                    type,
                    List.of(body),
                    "the static initialiser of " + body.method.owner().simpleName()));
    Operation op = analysis.pointsTo().solution().at(at);
    if (op != null && op.mayEnumerate(hierarchy, type)) {
      areMade(site, type, op.who());
    }
    Stream.ofNullable(op)
        .flatMap(call -> call.callees.stream())
        .filter(body -> Policy.isEnumMember(body.method))
        .forEach(body -> check(site, type, List.of(body), body.method.toString()));
  }

  /** For a callee that is not inlined. */
  void check(Call call) {
    ClassInfo type = initializing(call.site());
    Operation op = type == null ? null : analysis.pointsTo().solution().call(call.instruction());
    if (type != null && op != null) {
      check(
          call.site(),
          type,
          analysis.pointsTo().calls().runs(op).stream()
              .filter(body -> !body.method.isInitializer() || body.isLambda())
              .toList(),
          call.callee());
    }
  }

  /** An inlined callee may read a static field that the initialiser has yet to set. */
  void readsStatic(Site site, FieldInfo field) {
    if (site.inlined()
        && field.owner().equals(initializing(site))
        && assumedSet(field.owner()).anyMatch(field::equals)) {
      List<MethodInfo> callees = site.nesting().callees();
      isSet(site, field, callees.get(callees.size() - 1).toString());
    }
  }

  private void check(Site site, ClassInfo type, Collection<Body> run, String who) {
    Set<Body> reached = analysis.pointsTo().calls().reachedFrom(run, Set.of(type));
    assumedSet(type)
        .filter(field -> reached.stream().anyMatch(body -> readsFirst(body, field)))
        .forEach(field -> isSet(site, field, who));
    if (reached.stream()
        .anyMatch(
            body ->
                (body.method.owner().equals(type) && Policy.isEnumMember(body.method))
                    || body.ops.stream().anyMatch(op -> op.mayEnumerate(hierarchy, type)))) {
      areMade(site, type, who);
    }
    if (reached.stream().anyMatch(body -> reliesOnStatics(body, type))) {
      typeClauses.checkStatics(
          ClauseKind.INVARIANT,
          type,
          site.env(),
          Terms.TRUE,
          () ->
              site.obligation(
                  ProblemKind.INVARIANT,
                  "this invariant can be broken when " + who + " is called, which may rely on it"));
    }
  }

  /** The non-null fields, and the constants whose value other code takes for granted. */
  private Stream<FieldInfo> assumedSet(ClassInfo type) {
    return Stream.concat(
            typeClauses.unsetFields(type, true),
            type.fields().stream()
                .filter(
                    field ->
                        field.type().isReference()
                            && new Definitions(analysis).of(field).isPresent()))
        .distinct();
  }

  private void areMade(Site site, ClassInfo type, String who) {
    type.fields().stream()
        .filter(
            field ->
                field.is(Opcodes.ACC_SYNTHETIC)
                    && field.type().equals(new Type.ArrayType(type.type())))
        .forEach(
            values ->
                out.check(
                    Terms.ne(heap.of(values), Terms.NULL),
                    () ->
                        new Obligation(
                                ProblemKind.NULLITY,
                                site.place(),
                                who
                                    + " can ask for the constants of "
                                    + type.simpleName()
                                    + " while they are being made")
                            .help("move the code to a static block, which runs after them")));
  }

  private boolean reliesOnStatics(Body body, ClassInfo type) {
    return !body.method.has(Modifier.HELPER)
        && (body.isLambda() || !Policy.isGenerated(body.method))
        && body.ops(Operation.Kind.READ)
            .anyMatch(read -> read.field().isStatic() && read.field().owner().equals(type));
  }

  /** Whether the body gets the field, unless it has set it before its first jump. */
  private boolean readsFirst(Body body, FieldInfo field) {
    if (body.ops(Operation.Kind.READ).noneMatch(read -> read.field().equals(field))) {
      return false;
    }
    for (AbstractInsnNode at : body.method.instructions()) {
      if (!Objects.requireNonNull(body.method.node()).tryCatchBlocks.isEmpty()
          || at instanceof JumpInsnNode
          || at instanceof TableSwitchInsnNode
          || at instanceof LookupSwitchInsnNode) {
        break;
      } else if (Instructions.accesses(hierarchy, at, field)) {
        return at.getOpcode() == Opcodes.GETSTATIC;
      }
    }
    return true;
  }

  private void isSet(Site site, FieldInfo field, String reader) {
    out.check(
        Terms.ne(heap.of(field), Terms.NULL),
        () ->
            new Obligation(
                    ProblemKind.NULLITY,
                    site.place(),
                    reader
                        + " can read "
                        + field.name()
                        + " before static initialisation has set it")
                .help(
                    "initialise "
                        + field.name()
                        + " earlier: static fields are set in the order of the source, after enum constants"));
  }
}
