package dev.bml.verifier.invariant;

import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.MadeLambdas;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.CallBacks;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Calls that would run code before the state that it relies on has been set up. */
final class ConstructionChecks {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final CallBacks callBacks;
  private final Recursion recursion;
  private final Emitter out;
  private final Heap heap;
  private final Checks checks;
  private final Exposures exposures;
  private final MadeLambdas madeLambdas;
  private final TypeClauses typeClauses;

  ConstructionChecks(
      Task task,
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      CallBacks callBacks,
      Recursion recursion,
      Emitter out,
      Heap heap,
      Checks checks,
      Exposures exposures,
      MadeLambdas madeLambdas,
      TypeClauses typeClauses) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.callBacks = callBacks;
    this.recursion = recursion;
    this.out = out;
    this.heap = heap;
    this.checks = checks;
    this.exposures = exposures;
    this.madeLambdas = madeLambdas;
    this.typeClauses = typeClauses;
  }

  /** The callee's own verification does not reckon with the object under construction. */
  void checkInlined(Call call) {
    Site site = call.site();
    Value self = site.routine().context.self;
    if (site.routine().constructor
        && self != null
        && program.policy().answersForItself(call.method())) {
      subclasses(call, self);
      foreignHelper(call, self);
    }
  }

  /** For a callee that is not inlined. */
  void check(Call call) {
    Site site = call.site();
    Value self = site.routine().context.self;
    if (site.routine().constructor && self != null) {
      subclasses(call, self);
      foreignHelper(call, self);
    }
    ClassInfo initializing = task.initializing();
    if (initializing != null && site.routine().host == null) {
      statics(call, initializing);
    }
  }

  /**
   * A constructor that calls an overridable method runs the override before the subclass has set
   * its fields.
   */
  private void subclasses(Call call, Value self) {
    if (call.chains() || hierarchy.subtypes(task.type()).size() <= 1) {
      return;
    }
    Term given =
        call.passesThis()
                || lambdas(call).stream().anyMatch(lambda -> exposures.of(lambda).passesThis())
            ? Terms.TRUE
            : call.contract().isJdk() ? Terms.FALSE : call.site().routine().escaped;
    for (MethodInfo body :
        given.equals(Terms.FALSE) ? List.<MethodInfo>of() : reached(call, self)) {
      ClassInfo below = body.owner();
      if (body.isVirtual()
          && body.hasCode()
          && !below.equals(task.type())
          && hierarchy.isSubtype(below, task.type())
          && hierarchy.supertypes(below).stream()
              .filter(between -> !hierarchy.isSubtype(task.type(), between))
              .anyMatch(
                  between ->
                      !between.clauses(ClassSpec.ClauseKind.INVARIANT, false).isEmpty()
                          || typeClauses
                              .unsetFields(between, false)
                              .anyMatch(
                                  field ->
                                      !field.is(Opcodes.ACC_SYNTHETIC) && isReadBy(body, field)))) {
        isNot(call, self, below, given, "run " + body);
      }
    }
    for (ClassInfo below :
        call.passesThis() && !call.contract().isJdk()
            ? analysis.implementations(call.target()).sees()
            : Set.<ClassInfo>of()) {
      if (!below.equals(task.type())
          && hierarchy.isSubtype(below, task.type())
          && !below.clauses(ClassSpec.ClauseKind.INVARIANT, false).isEmpty()) {
        isNot(call, self, below, given, "rely on the invariants of " + below.simpleName());
      }
    }
  }

  private void isNot(Call call, Value self, ClassInfo below, Term given, String what) {
    Site site = call.site();
    checks.require(
        site,
        Terms.not(Terms.and(given, Symbols.is(self.term(), below.type()))),
        () ->
            site.obligation(
                    ProblemKind.INVARIANT,
                    "this call can "
                        + what
                        + " before "
                        + below.simpleName()
                        + " has set its fields")
                .help("make the method final or private, or call it after construction"));
  }

  private List<MethodInfo> reached(Call call, Value self) {
    Value receiver = call.receiver();
    boolean dispatched =
        !call.contract().isJdk() || (receiver != null && receiver.term().equals(self.term()));
    return Stream.concat(
            dispatched ? recursion.reachedBy(call.target()).stream() : Stream.empty(),
            Stream.concat(
                callBacks.called(call.contract(), call.types()).stream(),
                lambdas(call).stream().flatMap(this::reachedBy)))
        .toList();
  }

  private List<Lambda> lambdas(Call call) {
    Stream<Lambda> called =
        Stream.ofNullable(call.receiver())
            .flatMap(receiver -> Stream.ofNullable(madeLambdas.of(receiver)));
    return Stream.concat(
            called, call.contract().isJdk() ? madeLambdas.reachedBy(call).stream() : Stream.empty())
        .toList();
  }

  private boolean isReadBy(MethodInfo method, FieldInfo field) {
    return analysis.effects(method).has(Effects.Flag.SEES_ALL)
        || method.instructions().stream()
            .anyMatch(
                at ->
                    at instanceof MethodInsnNode
                        || (at instanceof FieldInsnNode read
                            && read.getOpcode() == Opcodes.GETFIELD
                            && read.name.equals(field.name())));
  }

  /** Only the helpers of its own classes reckon with an object under construction. */
  private void foreignHelper(Call call, Value self) {
    if (call.contract().isHelper()
        && call.passesThis()
        && !hierarchy.isSubtype(task.type(), call.method().owner())) {
      typeClauses.checkFieldsSet(
          task.type(),
          self.term(),
          Terms.TRUE,
          field -> unset(call, field, "set the field before this call"));
    }
  }

  /** Other methods are verified as if static initialisation had finished. */
  private void statics(Call call, ClassInfo type) {
    List<MethodInfo> reached =
        Stream.concat(
                recursion.reachedBy(call.target()).stream().filter(method -> !method.isLambda()),
                lambdas(call).stream().flatMap(this::reachedBy))
            .toList();
    Set<String> named =
        reached.stream()
            .flatMap(method -> method.instructions().stream())
            .filter(at -> at.getOpcode() == Opcodes.GETSTATIC)
            .map(at -> ((FieldInsnNode) at).name)
            .collect(Collectors.toSet());
    typeClauses
        .unsetFields(type, true)
        .filter(field -> named.contains(field.name()))
        .filter(field -> reached.stream().anyMatch(method -> readsFirst(method, field)))
        .forEach(field -> staticIsSet(call.site(), field, call.callee()));
  }

  /** Whether the method gets the field, unless it has set it before its first jump. */
  private boolean readsFirst(MethodInfo method, FieldInfo field) {
    boolean straight = true;
    for (AbstractInsnNode at : method.instructions()) {
      boolean access =
          at instanceof FieldInsnNode named
              && named.name.equals(field.name())
              && hierarchy.field(named.owner, named.name).equals(field);
      if (access && (straight || at.getOpcode() == Opcodes.GETSTATIC)) {
        return at.getOpcode() == Opcodes.GETSTATIC;
      }
      straight &=
          !(at instanceof JumpInsnNode
              || at instanceof TableSwitchInsnNode
              || at instanceof LookupSwitchInsnNode);
    }
    return false;
  }

  void staticIsSet(Site site, FieldInfo field, String reader) {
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

  private Obligation unset(Call call, FieldInfo field, String help) {
    return call.site()
        .obligation(
            ProblemKind.NULLITY,
            "the field "
                + field.name()
                + " is declared non-null, but can still be null when "
                + call.callee()
                + " is called")
        .help(help);
  }

  /** The methods at hand that a lambda may run. */
  private Stream<MethodInfo> reachedBy(Lambda lambda) {
    return lambda.target == null ? Stream.empty() : recursion.reachedBy(lambda.target).stream();
  }

  /** An inlined callee may read a static field that the initialiser has yet to set. */
  void readsStatic(Site site, FieldInfo field) {
    if (site.inlined()
        && site.routine().host == null
        && field.owner().equals(task.initializing())
        && typeClauses.unsetFields(field.owner(), true).anyMatch(field::equals)) {
      List<MethodInfo> callees = site.nesting().callees();
      staticIsSet(site, field, callees.get(callees.size() - 1).toString());
    }
  }

  /** Notes that other code gets hold of the object under construction, if the operand is that. */
  void handedOn(Routine routine, Term operand, boolean lasting) {
    Value self = Objects.requireNonNull(routine.context.self);
    for (Var flag :
        lasting ? List.of(routine.escaped, routine.published) : List.of(routine.escaped)) {
      out.assign(flag, Terms.or(flag, Terms.eq(operand, self.term())));
    }
  }
}
