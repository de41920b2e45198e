package dev.bml.runtime.instrument;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Host;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.compile.Lowering;
import dev.bml.runtime.compile.Repr;
import dev.bml.runtime.compile.SpecMembers;
import dev.bml.runtime.support.AddedNames;
import dev.bml.runtime.support.Occasion;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What a class says of its objects and of itself: invariants, constraints and non-null fields. */
final class TypeChecks {
  private static final Signature CHECK_STATICS =
      new Signature(AddedNames.CHECK_STATICS, "(Ljava/lang/String;)V");

  private final Program program;
  private final Host host;
  private final ClassInfo type;
  private final Emitter emitter;
  private final boolean ownDefaults;
  private final List<Conjunct> invariants = new ArrayList<>();
  private final List<Conjunct> staticInvariants = new ArrayList<>();

  /** With {@code ownDefaults}, the class's own fields are non-null by default. */
  TypeChecks(Program program, Host host, Emitter emitter, boolean ownDefaults) {
    this.program = program;
    this.host = host;
    this.type = host.type();
    this.emitter = emitter;
    this.ownDefaults = ownDefaults;
    for (ClassInfo above : program.hierarchy().supertypes(type)) {
      invariants.addAll(nonNullElements(above, false));
    }
    invariants.addAll(inherited(ClauseKind.INVARIANT));
    staticInvariants.addAll(nonNullElements(type, true));
    staticInvariants.addAll(own(ClauseKind.INVARIANT));
  }

  /** The clauses about each instance of a class, with the inherited ones. */
  static List<Clause> clauses(Hierarchy hierarchy, ClassInfo type, ClauseKind kind) {
    List<Clause> clauses = new ArrayList<>();
    for (ClassInfo above : hierarchy.supertypes(type)) {
      if (!above.isStub() && above.specification() != null) {
        clauses.addAll(above.clauses(kind, false));
      }
    }
    return clauses;
  }

  private List<Conjunct> inherited(ClauseKind kind) {
    return Conjunct.of(
        kind.name().toLowerCase(Locale.ROOT), clauses(program.hierarchy(), type, kind));
  }

  private List<Conjunct> own(ClauseKind kind) {
    return Conjunct.of(
        (kind == ClauseKind.AXIOM ? "" : "static ") + kind.name().toLowerCase(Locale.ROOT),
        type.clauses(kind, true));
  }

  /** Elements can be written through any alias, so their nullity counts as an invariant. */
  private List<Conjunct> nonNullElements(ClassInfo owner, boolean isStatic) {
    List<Conjunct> conjuncts = new ArrayList<>();
    for (FieldInfo field : owner.isStub() ? List.<FieldInfo>of() : owner.fields()) {
      if (field.isStatic() == isStatic
          && field.spec() != null
          && field.type() instanceof Type.ArrayType
          && program.nullity().of(field) > 1) {
        Expr read = new Expr.Field(isStatic ? null : new Expr.This(owner.type()), field.ref());
        conjuncts.add(
            Conjunct.whole(
                isStatic ? "static invariant" : "invariant",
                new Clause(new Expr.NonNullElements(read), field.spec().span())));
      }
    }
    return conjuncts;
  }

  List<Conjunct> invariants() {
    return invariants;
  }

  /** Adds the methods that all of the class's methods call. */
  void addShared() {
    shared(SpecMembers.CHECK_INVARIANTS, invariants);
    shared(CHECK_STATICS, staticInvariants);
    MethodNode mark = Host.method(AddedNames.CHECKED, "()V");
    new Assembler(mark, mark.instructions).op(Opcodes.RETURN);
    host.add(mark);
  }

  private void shared(Signature signature, List<Conjunct> conjuncts) {
    if (conjuncts.isEmpty()) {
      return;
    }
    MethodNode method = Host.method(signature.name(), signature.descriptor());
    Assembler out = new Assembler(method, method.instructions);
    List<Local> parameters = new ArrayList<>();
    signature.parameterTypes().forEach(unused -> parameters.add(out.newLocal(Repr.REFERENCE)));
    for (Conjunct conjunct : conjuncts) {
      emitter.require(
          out,
          self -> parameters.get(0),
          conjunct,
          Lowering.ofPresent(program.hierarchy()),
          () -> out.load(parameters.get(parameters.size() - 1)));
    }
    out.op(Opcodes.RETURN);
    host.add(method);
  }

  /** Whether a class without an initialiser needs one, for its checks. */
  boolean speaksOfInitialisation() {
    return !staticInvariants.isEmpty()
        || !own(ClauseKind.INITIALLY).isEmpty()
        || !nonNullFields(true).isEmpty();
  }

  void atEntry(Assembler out, Body body, boolean helper) {
    MethodInfo method = body.info();
    if (method.isInitializer()) {
      return;
    }
    require(
        out,
        body,
        own(ClauseKind.AXIOM),
        Occasions.onceInitialised(
            body.occasions().ofAssumption("this axiom is false when %s is called")));
    if (!helper) {
      Occasion broken =
          body.occasions()
              .ofCaller(ProblemKind.INVARIANT, "this invariant is broken when %s is called");
      statics(out, Occasions.onceInitialised(broken));
      if (!method.isStatic() && !method.isConstructor()) {
        invariants(out, body, broken);
      }
    }
  }

  /** The end of a constructor or static initialiser, which has to set the non-null fields. */
  void initialised(Assembler out, Body body, boolean helper) {
    MethodInfo method = body.info();
    Occasion unset =
        body.occasions()
            .ofMethod(ProblemKind.NULLITY, "%s leaves null in a field that is declared non-null");
    for (FieldInfo field : nonNullFields(method.isStatic())) {
      if (!field.isStatic()) {
        out.load(body.locals().self());
      }
      out.add(
          new FieldInsnNode(
              field.isStatic() ? Opcodes.GETSTATIC : Opcodes.GETFIELD,
              type.name(),
              field.name(),
              field.type().descriptor()));
      Emitter.requireNonNull(out, 1, field.name(), unset, method.place());
    }
    if (!helper) {
      require(
          out,
          body,
          method.isStatic() ? own(ClauseKind.INITIALLY) : inherited(ClauseKind.INITIALLY),
          body.occasions()
              .ofMethod(ProblemKind.POSTCONDITION, "%s does not establish this initially clause"));
    }
  }

  private List<FieldInfo> nonNullFields(boolean isStatic) {
    List<FieldInfo> fields = new ArrayList<>();
    for (FieldInfo field : type.fields()) {
      if (ownDefaults
          && field.isStatic() == isStatic
          && field.node() != null
          && field.node().value == null
          && !field.is(Opcodes.ACC_SYNTHETIC)
          && program.nullity().of(field) > 0) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** For a method that is no helper. An object whose constructor throws has no invariants yet. */
  void atExit(Assembler out, Body body, boolean normal) {
    MethodInfo method = body.info();
    String when = normal ? "when %s returns" : "when %s throws";
    Occasion broken =
        body.occasions().ofMethod(ProblemKind.INVARIANT, "this invariant is broken " + when);
    Occasion violated =
        body.occasions().ofMethod(ProblemKind.CONSTRAINT, "this constraint is violated " + when);
    if (method.isInitializer()) {
      if (normal) {
        statics(out, broken);
      }
      return;
    } else if (method.isConstructor() && normal) {
      require(out, body, invariants, broken);
    } else if (!method.isConstructor() && !method.isStatic()) {
      invariants(out, body, broken);
      require(out, body, inherited(ClauseKind.CONSTRAINT), violated);
    }
    statics(out, Occasions.onceInitialised(broken));
    require(out, body, own(ClauseKind.CONSTRAINT), Occasions.onceInitialised(violated));
  }

  private void invariants(Assembler out, Body body, Occasion occasion) {
    if (!invariants.isEmpty()) {
      out.load(body.locals().self());
      out.constant(occasion.encode());
      host.call(
          out, SpecMembers.CHECK_INVARIANTS.name(), SpecMembers.CHECK_INVARIANTS.descriptor());
    }
  }

  private void statics(Assembler out, Occasion occasion) {
    if (!staticInvariants.isEmpty()) {
      out.constant(occasion.encode());
      host.call(out, CHECK_STATICS.name(), CHECK_STATICS.descriptor());
    }
  }

  private void require(Assembler out, Body body, List<Conjunct> conjuncts, Occasion occasion) {
    for (Conjunct conjunct : conjuncts) {
      emitter.require(
          out,
          body.locals()::local,
          body.meaning(program.hierarchy(), conjunct),
          body.lowering(),
          occasion);
    }
  }
}
