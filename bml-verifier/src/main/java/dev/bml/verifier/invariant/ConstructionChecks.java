package dev.bml.verifier.invariant;

import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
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
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Calls that would run code before the state that it relies on has been set up. */
final class ConstructionChecks {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;

  private final Recursion recursion;
  private final Emitter out;

  private final Checks checks;

  private final TypeClauses typeClauses;

  ConstructionChecks(
      Task task,
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Recursion recursion,
      Emitter out,
      Checks checks,
      TypeClauses typeClauses) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;

    this.recursion = recursion;
    this.out = out;

    this.checks = checks;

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
  }

  /**
   * A constructor that calls an overridable method runs the override before the subclass has set
   * its fields.
   */
  private void subclasses(Call call, Value self) {
    // A dependency was verified without this class and those below it.
    boolean intoDependency =
        call.chains() && call.method().owner().origin() == ClassInfo.Origin.DEPENDENCY;
    if (!intoDependency && (call.chains() || hierarchy.subtypes(task.type()).size() <= 1)) {
      return;
    }
    ClassInfo constructed = intoDependency ? call.method().owner() : task.type();
    Term given = intoDependency || call.passesThis() ? Terms.TRUE : call.site().routine().escaped;
    Set<Body> run = run(call);
    for (MethodInfo body : reached(call, self, run)) {
      if (overridesTooEarly(body, constructed) && hierarchy.isSubtype(body.owner(), task.type())) {
        isNot(call, self, body.owner(), given, "run " + body);
      }
    }
    run.stream()
        .flatMap(body -> body.ops(Operation.Kind.READ))
        .filter(read -> readsTooEarly(read, constructed))
        .filter(read -> !overridesTooEarly(read.body.method, constructed))
        .forEach(read -> isNot(call, self, read.field().owner(), given, "run " + read.who()));
    for (ClassInfo below :
        (call.passesThis() || intoDependency) && !call.contract().isJdk()
            ? analysis.implementations(call.target()).sees()
            : Set.<ClassInfo>of()) {
      if (!below.equals(constructed)
          && hierarchy.isSubtype(below, task.type())
          && !below.clauses(ClassSpec.ClauseKind.INVARIANT, false).isEmpty()) {
        isNot(call, self, below, given, "rely on the invariants of " + below.simpleName());
      }
    }
  }

  /**
   * Whether the op can read a non-null field of the object under construction that only a class
   * below sets.
   */
  private boolean readsTooEarly(Operation read, ClassInfo constructed) {
    FieldInfo field = read.field();
    Body constructor = analysis.pointsTo().solution().body(task.method());
    return !field.isStatic()
        && !field.is(Opcodes.ACC_SYNTHETIC)
        && !field.owner().equals(constructed)
        && hierarchy.isSubtype(field.owner(), task.type())
        && program.nullity().of(field) > 0
        && !(read.body.method.isConstructor()
            && read.sources(0).stream().allMatch(read.body::isThis))
        && (constructor == null
            || !task.method().isConstructor()
            || constructor.parameters.get(0).things().stream()
                .anyMatch(thing -> thing.mayBeAmong(read.things(0))));
  }

  /**
   * Whether the method is one of a class below the given one, and needs what only the constructors
   * below that set up.
   */
  private boolean overridesTooEarly(MethodInfo body, ClassInfo constructed) {
    ClassInfo below = body.owner();
    return body.isVirtual()
        && body.hasCode()
        && !below.equals(constructed)
        && hierarchy.isSubtype(below, constructed)
        && hierarchy.supertypes(below).stream()
            .filter(between -> !hierarchy.isSubtype(constructed, between))
            .anyMatch(
                between ->
                    !between.clauses(ClassSpec.ClauseKind.INVARIANT, false).isEmpty()
                        || typeClauses
                            .unsetFields(between, false)
                            .anyMatch(
                                field ->
                                    !field.is(Opcodes.ACC_SYNTHETIC) && isReadBy(body, field)));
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

  /** All the code at hand that can run during the call. */
  private Set<Body> run(Call call) {
    PointsTo pointsTo = analysis.pointsTo();
    Operation op = pointsTo.solution().call(call.instruction());
    return op == null
        ? Set.of()
        : pointsTo.calls().reachedFrom(pointsTo.calls().runs(op), hierarchy.atHand());
  }

  private List<MethodInfo> reached(Call call, Value self, Set<Body> run) {
    Value receiver = call.receiver();
    boolean dispatched =
        !call.contract().isJdk() || (receiver != null && receiver.term().equals(self.term()));

    return Stream.concat(
            dispatched ? recursion.reachedBy(call.target()).stream() : Stream.empty(),
            run.stream().filter(body -> !body.isLambda()).map(body -> body.method))
        .distinct()
        .toList();
  }

  private boolean isReadBy(MethodInfo method, FieldInfo field) {
    return analysis.effects(method).has(Effects.Flag.SEES_ALL)
        || method.instructions().stream()
            .anyMatch(
                at ->
                    at instanceof MethodInsnNode
                        || at instanceof InvokeDynamicInsnNode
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

  /** Notes that other code gets hold of the object under construction, if the operand is that. */
  void handedOn(Routine routine, Term operand, boolean lasting) {
    Value self = Objects.requireNonNull(routine.context.self);
    for (Var flag :
        lasting ? List.of(routine.escaped, routine.published) : List.of(routine.escaped)) {
      out.assign(flag, Terms.or(flag, Terms.eq(operand, self.term())));
    }
  }
}
