package dev.bml.verifier.run;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.alias.Breach;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** Lists what has to be shown for a class. */
public final class Tasks {
  private final EffectAnalysis analysis;
  private final Aliasing aliasing;
  private final Program program;
  private final Policy policy;

  public Tasks(EffectAnalysis analysis, Aliasing aliasing) {
    this.aliasing = aliasing;
    this.analysis = analysis;
    this.program = analysis.program();
    this.policy = program.policy();
  }

  public List<Task> of(ClassInfo type) {
    List<Task> tasks = new ArrayList<>();
    boolean governed = policy.governs(type);
    for (MethodInfo method : type.methods()) {
      ClassSpec.ModelMethod model = method.model();
      if (governed
          && (method.hasCode()
              ? isVerified(method)
              : model != null
                  && model.hasBody()
                  && (model.steps() != null
                      || !program.contracts().of(method).cases().isEmpty()
                      || method.has(Modifier.FUNCTION)))) {
        tasks.add(new Task(type, method, Task.Kind.OWN));
      } else if (governed
          && !method.hasCode()
          && method.cases().stream()
              .anyMatch(spec -> model == null || !spec.premises().isEmpty())) {
        tasks.add(new Task(type, method, Task.Kind.CONTRACT));
      } else if (!(governed && method.isLambda()) && makesBoundLambda(method)) {
        tasks.add(new Task(type, method, Task.Kind.LAMBDAS));
      }
    }
    if (governed && needsInitializer(type)) {
      tasks.add(new Task(type, MethodInfo.emptyInitializer(type), Task.Kind.OWN));
    }
    if (governed) {
      inherited(type).forEach(method -> tasks.add(new Task(type, method, Task.Kind.INHERITED)));
      reachedBySuper(type).forEach(method -> tasks.add(new Task(type, method, Task.Kind.SUPER)));
    }
    return tasks;
  }

  /** A generated member is left out only if no declaration in scope makes a promise for it. */
  private boolean isVerified(MethodInfo method) {
    return !Policy.isGenerated(method)
        || (Dispatch.bridged(method) == null
            && (!method.cases().isEmpty()
                || program.dispatch().declarations(method.owner(), method).stream()
                    .skip(1)
                    .anyMatch(
                        above ->
                            policy.governs(above.owner())
                                && (!method.isProtocol() || !above.cases().isEmpty()))));
  }

  private boolean makesBoundLambda(MethodInfo method) {
    return method.instructions().stream()
        .map(LambdaSite::of)
        .filter(Objects::nonNull)
        .anyMatch(lambda -> isBound(program.hierarchy(), lambda));
  }

  /** Whether the lambda's interface has a specification. */
  static boolean isBound(Hierarchy hierarchy, LambdaSite lambda) {
    return hierarchy
        .known(lambda.type())
        .filter(type -> !type.isJdk())
        .filter(
            type ->
                hierarchy.supertypes(type).stream()
                    .anyMatch(above -> !above.isJdk() && above.specification() != null))
        .isPresent();
  }

  private boolean needsInitializer(ClassInfo type) {
    return type.method(new Signature("<clinit>", "()V")) == null
        && (!type.clauses(ClassSpec.ClauseKind.INVARIANT, true).isEmpty()
            || !type.clauses(ClassSpec.ClauseKind.INITIALLY, true).isEmpty()
            || (type.is(Opcodes.ACC_INTERFACE) && definesFramed(type))
            || type.fields().stream()
                .anyMatch(
                    field ->
                        field.isStatic()
                            && !field.isModel()
                            && program.nullity().of(field) > 0
                            && (field.node() == null || field.node().value == null)));
  }

  /** An interface has no constructor to answer for a footprint. */
  private boolean definesFramed(ClassInfo type) {
    return program.hierarchy().supertypes(type).stream()
            .flatMap(above -> Stream.ofNullable(above.specification()))
            .anyMatch(spec -> !spec.type().footprints().isEmpty())
        && Stream.ofNullable(type.specification())
            .anyMatch(spec -> !spec.type().represents().isEmpty());
  }

  /** The bodies that the class inherits, and of which it asks more than any class above it does. */
  private List<MethodInfo> inherited(ClassInfo type) {
    Mentions own = newClauses(type);
    return program.hierarchy().supertypes(type).stream()
        .skip(1)
        .flatMap(above -> above.methods().stream())
        .filter(
            method ->
                method.hasCode()
                    && (method.isVirtual()
                        ? Dispatch.bridged(method) == null
                            && method.equals(program.dispatch().resolve(type, method.signature()))
                        : isPrivateStep(method)))
        .filter(
            method ->
                meetsNewContract(type, method)
                    || mayBreak(own, type, method)
                    || reachesDown(own, type, method))
        .toList();
  }

  private Mentions newClauses(ClassInfo type) {
    Mentions own = new Mentions(program);
    Stream.of(ClassSpec.ClauseKind.INVARIANT, ClassSpec.ClauseKind.CONSTRAINT)
        .flatMap(kind -> newSupertypes(type).flatMap(each -> each.clauses(kind, false).stream()))
        .forEach(clause -> own.add(clause.expr()));
    return own;
  }

  /**
   * The overridden bodies that may call back into the class while an invariant of its is broken.
   */
  private List<MethodInfo> reachedBySuper(ClassInfo type) {
    Mentions own = newClauses(type);
    return program.hierarchy().supertypes(type).stream()
        .filter(above -> !above.isJdk() && !(own.parts().isEmpty() && own.calls().isEmpty()))
        .flatMap(above -> above.methods().stream())
        .flatMap(method -> method.instructions().stream())
        .filter(
            at ->
                at.getOpcode() == Opcodes.INVOKESPECIAL
                    && !((MethodInsnNode) at).name.equals("<init>"))
        .flatMap(
            at ->
                Stream.ofNullable(
                    program.target(Instructions.method((MethodInsnNode) at), null, false)))
        .filter(Program.Target::viaSuper)
        .map(Program.Target::method)
        .distinct()
        .filter(
            method ->
                method.hasCode()
                    && policy.answersForItself(method)
                    && !method.equals(program.dispatch().resolve(type, method.signature()))
                    && mayBreak(own, type, method)
                    && analysis.effects(method).has(Effects.Flag.SEES_ALL))
        .toList();
  }

  /** Whether the method is private, yet its callers take it to restore the invariants. */
  private boolean isPrivateStep(MethodInfo method) {
    return !method.isStatic()
        && !method.isConstructor()
        && !method.has(Modifier.HELPER)
        && policy.answersForItself(method);
  }

  /** The class, and the interfaces that its superclass does not have. */
  private Stream<ClassInfo> newSupertypes(ClassInfo type) {
    Set<ClassInfo> old =
        type.node().superName == null
            ? Set.of()
            : program.hierarchy().supertypes(program.hierarchy().get(type.node().superName));
    return program.hierarchy().supertypes(type).stream().filter(above -> !old.contains(above));
  }

  private boolean meetsNewContract(ClassInfo type, MethodInfo method) {
    List<MethodInfo> demanding =
        program.dispatch().declarations(type, method).stream()
            .skip(1)
            .filter(
                above ->
                    !above.owner().isJdk()
                        && ((above.spec() != null
                                && (!above.cases().isEmpty()
                                    || above.has(Modifier.PURE)
                                    || above.has(Modifier.HELPER)))
                            || (policy.governs(above.owner())
                                && !method.owner().isJdk()
                                && (!method.cases().isEmpty()
                                    || method.signature().parameterTypes().stream()
                                        .anyMatch(Type::isReference)
                                    || method.signature().returnType().isReference()))))
            .toList();
    return !demanding.isEmpty()
        && !(type.is(Opcodes.ACC_INTERFACE) && method.owner().isJdk())
        && Stream.concat(Stream.ofNullable(type.node().superName), type.node().interfaces.stream())
            .map(program.hierarchy()::get)
            .noneMatch(
                above ->
                    policy.governs(above)
                        && method.equals(program.dispatch().resolve(above, method.signature()))
                        && (!above.is(Opcodes.ACC_INTERFACE) || !method.owner().isJdk())
                        && program.dispatch().declarations(above, method).containsAll(demanding));
  }

  /**
   * Inherited code gets at the class's own state through a cast, or through an override that hands
   * out a part or is a helper.
   */
  private boolean reachesDown(Mentions clauses, ClassInfo type, MethodInfo method) {
    if (method.owner().isJdk()
        || type.is(Opcodes.ACC_INTERFACE)
        || !policy.answersForItself(method)
        || (clauses.parts().isEmpty() && clauses.calls().isEmpty())) {
      return false;
    }
    Set<ClassInfo> added = newSupertypes(type).collect(Collectors.toSet());
    added.removeIf(each -> program.hierarchy().isSubtype(method.owner(), each));
    return withLambdas(analysis.pointsTo().solution().body(method))
        .anyMatch(
            op ->
                aliasing.breaches(op.at).stream()
                        .anyMatch(
                            breach ->
                                !breach.holder().isStatic
                                    && breach.whose() != Breach.Whose.CALLER
                                    && added.contains(breach.holder().type))
                    || (op.kind == Operation.Kind.WRITE && added.contains(op.field().owner()))
                    || op.callees.stream()
                        .anyMatch(
                            callee ->
                                added.contains(callee.method.owner())
                                    && !callee.isLambda()
                                    && program.contracts().of(callee.method).isHelper()
                                    && !analysis.effects(callee.method).writesNothing()));
  }

  private Stream<Operation> withLambdas(@Nullable Body body) {
    return body == null
        ? Stream.empty()
        : body.ops.stream()
            .flatMap(
                op ->
                    Stream.concat(
                        Stream.of(op),
                        op.kind == Operation.Kind.LAMBDA
                            ? withLambdas(
                                analysis
                                    .pointsTo()
                                    .solution()
                                    .lambda(Objects.requireNonNull(op.at)))
                            : Stream.empty()));
  }

  /** A new invariant may speak of inherited fields. */
  private boolean mayBreak(Mentions clauses, ClassInfo type, MethodInfo method) {
    boolean indirect =
        clauses.calls().stream()
            .anyMatch(
                call ->
                    !call.contract().isJdk()
                        && program.hierarchy().isSubtype(type, call.contract().type()));
    List<FieldInfo> inherited =
        clauses.parts().stream()
            .filter(Part.Field.class::isInstance)
            .map(part -> ((Part.Field) part).field())
            .filter(
                field ->
                    !field.owner().equals(type)
                        && program.hierarchy().isSubtype(type, field.owner()))
            .toList();
    if (method.owner().isJdk()
        || type.is(Opcodes.ACC_INTERFACE)
        || (!indirect && inherited.isEmpty())) {
      return false;
    }
    Effects effects = analysis.effects(method);
    return !effects.writesNothing()
        && (indirect
            || effects.has(Effects.Flag.WRITES_ALL)
            || inherited.stream()
                .anyMatch(
                    field ->
                        field.isModel()
                            || field.type().isReference()
                            || effects.writes().contains(new Part.Field(field))));
  }
}
