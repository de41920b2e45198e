package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Value;
import java.util.List;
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
final class Unready {
  private final Translation t;
  private final Call call;
  private final Site site;

  Unready(Translation t, Call call) {
    this.t = t;
    this.call = call;
    this.site = call.site();
  }

  /** The callee's own verification does not reckon with the object under construction. */
  void checkInlined() {
    Value self = site.scope().standpoint.self;
    if (site.scope().constructor
        && self != null
        && t.program.policy().answersForItself(call.method())) {
      subclasses(self);
      foreignHelper(self);
    }
  }

  /** For a callee that is not inlined. */
  void check() {
    Value self = site.scope().standpoint.self;
    if (site.scope().constructor && self != null) {
      subclasses(self);
      foreignHelper(self);
    }
    ClassInfo initializing = t.specs.initializing;
    if (initializing != null && site.scope().host == null) {
      statics(initializing);
    }
  }

  /**
   * A constructor that calls an overridable method runs the override before the subclass has set
   * its fields.
   */
  private void subclasses(Value self) {
    if (call.chains() || t.hierarchy.subtypes(t.task.type()).size() <= 1) {
      return;
    }
    Term given =
        call.passesThis() || lambdas().stream().anyMatch(lambda -> lambda.exposure().passesThis())
            ? Terms.TRUE
            : call.contract().isJdk() ? Terms.FALSE : site.scope().escaped;
    for (MethodInfo body : given.equals(Terms.FALSE) ? List.<MethodInfo>of() : reached(self)) {
      ClassInfo below = body.owner();
      if (body.isVirtual()
          && body.hasCode()
          && !below.equals(t.task.type())
          && t.hierarchy.isSubtype(below, t.task.type())
          && t.hierarchy.supertypes(below).stream()
              .filter(between -> !t.hierarchy.isSubtype(t.task.type(), between))
              .anyMatch(
                  between ->
                      !between.clauses(ClassSpec.ClauseKind.INVARIANT, false).isEmpty()
                          || t.types
                              .unsetFields(between, false)
                              .anyMatch(
                                  field ->
                                      !field.is(Opcodes.ACC_SYNTHETIC) && isReadBy(body, field)))) {
        isNot(self, below, given, "run " + body);
      }
    }
    for (ClassInfo below :
        call.passesThis() && !call.contract().isJdk()
            ? t.analysis.implementations(call.target()).sees()
            : Set.<ClassInfo>of()) {
      if (!below.equals(t.task.type())
          && t.hierarchy.isSubtype(below, t.task.type())
          && !below.clauses(ClassSpec.ClauseKind.INVARIANT, false).isEmpty()) {
        isNot(self, below, given, "rely on the invariants of " + below.simpleName());
      }
    }
  }

  private void isNot(Value self, ClassInfo below, Term given, String what) {
    site.require(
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

  private List<MethodInfo> reached(Value self) {
    Value receiver = call.receiver();
    boolean dispatched =
        !call.contract().isJdk() || (receiver != null && receiver.term().equals(self.term()));
    return Stream.concat(
            dispatched ? t.analysis.recursion().reachedBy(call.target()).stream() : Stream.empty(),
            Stream.concat(
                t.analysis.calledBack(call.contract(), call.types()).stream(),
                lambdas().stream().flatMap(Lambdas::reached)))
        .toList();
  }

  private List<Lambdas> lambdas() {
    Stream<Lambdas> called =
        Stream.ofNullable(call.receiver())
            .flatMap(receiver -> Stream.ofNullable(t.lambdas.of(receiver)));
    return Stream.concat(
            called, call.contract().isJdk() ? t.lambdas.reachedBy(call).stream() : Stream.empty())
        .toList();
  }

  private boolean isReadBy(MethodInfo method, FieldInfo field) {
    return t.analysis.effects(method).has(Effects.Flag.SEES_ALL)
        || method.instructions().stream()
            .anyMatch(
                at ->
                    at instanceof MethodInsnNode
                        || (at instanceof FieldInsnNode read
                            && read.getOpcode() == Opcodes.GETFIELD
                            && read.name.equals(field.name())));
  }

  /** Only the helpers of its own classes reckon with an object under construction. */
  private void foreignHelper(Value self) {
    if (call.contract().isHelper()
        && call.passesThis()
        && !t.hierarchy.isSubtype(t.task.type(), call.method().owner())) {
      t.types.checkFieldsSet(
          t.task.type(),
          self.term(),
          Terms.TRUE,
          field -> unset(field, "set the field before this call"));
    }
  }

  /** Other methods are verified as if static initialisation had finished. */
  private void statics(ClassInfo type) {
    List<MethodInfo> reached =
        Stream.concat(
                t.analysis.recursion().reachedBy(call.target()).stream()
                    .filter(method -> !method.isLambda()),
                lambdas().stream().flatMap(Lambdas::reached))
            .toList();
    Set<String> named =
        reached.stream()
            .flatMap(method -> method.instructions().stream())
            .filter(at -> at.getOpcode() == Opcodes.GETSTATIC)
            .map(at -> ((FieldInsnNode) at).name)
            .collect(Collectors.toSet());
    t.types
        .unsetFields(type, true)
        .filter(field -> named.contains(field.name()))
        .filter(field -> reached.stream().anyMatch(method -> readsFirst(method, field)))
        .forEach(field -> staticIsSet(site, field, call.callee()));
  }

  /** Whether the method gets the field, unless it has set it before its first jump. */
  private boolean readsFirst(MethodInfo method, FieldInfo field) {
    boolean straight = true;
    for (AbstractInsnNode at : method.instructions()) {
      boolean access =
          at instanceof FieldInsnNode named
              && named.name.equals(field.name())
              && t.hierarchy.field(named.owner, named.name).equals(field);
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

  static void staticIsSet(Site site, FieldInfo field, String reader) {
    Translation t = site.t();
    t.out.check(
        Terms.ne(t.heap.of(field), Terms.NULL),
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

  private Obligation unset(FieldInfo field, String help) {
    return site.obligation(
            ProblemKind.NULLITY,
            "the field "
                + field.name()
                + " is declared non-null, but can still be null when "
                + call.callee()
                + " is called")
        .help(help);
  }
}
