package dev.bml.runtime.instrument;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Formulas;
import dev.bml.runtime.compile.Host;
import dev.bml.runtime.compile.Intrinsics;
import dev.bml.runtime.compile.Lowering;
import dev.bml.runtime.compile.Repr;
import dev.bml.runtime.compile.SpecMembers;
import dev.bml.runtime.support.Ghosts;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;

/** Executes {@code set} statements, and the initialisers of ghost fields. */
final class GhostWrites {
  private final Hierarchy hierarchy;
  private final Host host;
  private final Emitter emitter;
  private final SpecMembers members;
  private final boolean checksValues;

  /** With {@code checksValues}, a value that is undefined is a violation. */
  GhostWrites(Host host, Emitter emitter, boolean checksValues) {
    this.hierarchy = host.hierarchy();
    this.host = host;
    this.emitter = emitter;
    this.members = new SpecMembers(host);
    this.checksValues = checksValues;
  }

  static Conjunct shown(Statement.Assign set) {
    return Conjunct.whole("set " + BmlPrinter.print(set.target()) + " =", set.value());
  }

  /** A value that cannot be computed is stored as unknown, and spoils only what reads it. */
  void assign(Assembler out, Body body, Statement.Assign set) {
    Conjunct shown = shown(set);
    Expr target = set.target();
    Expr stored = Formulas.storedAs(target.type(), shown.condition());
    if (target instanceof Expr.Element element) {
      while (target instanceof Expr.Element outer) {
        target = outer.array();
      }
      stored =
          Intrinsics.call(
              Ghosts.class,
              "updated",
              target,
              element.array(),
              Formulas.storedAs(Type.Primitive.INT, element.index()),
              Intrinsics.box(stored));
    }
    Expr box = body.locals().fresh(Type.ClassType.OBJECT);
    emitter.evaluate(out, body.locals()::local, shown.with(stored), body.lowering());
    out.store(body.locals().local(box));
    if (checksValues) {
      emitter.requireDefined(
          out,
          body.locals()::local,
          shown,
          box,
          body.lowering(),
          body.occasions().ofMethod(ProblemKind.UNDEFINED_SPEC, ""));
    }
    store(out, body, shown, target, box);
  }

  /** For a statement that does not run, so that nothing relies on what it would have written. */
  void spoil(Assembler out, Body body, Statement.Assign set) {
    if (set.target() instanceof Expr.Field field
        && (field.receiver() == null || field.receiver() instanceof Expr.This)) {
      Conjunct shown = shown(set);
      Expr box = body.locals().fresh(Type.ClassType.OBJECT);
      Emitter.pushUnknown(out, shown.key());
      out.store(body.locals().local(box));
      store(out, body, shown, field, box);
    }
  }

  private void store(Assembler out, Body body, Conjunct shown, Expr target, Expr box) {
    if (target instanceof Expr.Ghost ghost) {
      out.load(body.locals().local(box));
      out.store(body.locals().local(Lowering.boxOf(ghost)));
    } else if (target instanceof Expr.Field field) {
      emitter.evaluate(
          out, body.locals()::local, shown.with(Intrinsics.store(field, box)), body.lowering());
      out.op(Opcodes.POP);
    }
  }

  /** The fields that hold the class's ghost state. Serialization passes over them. */
  List<FieldNode> fields() {
    List<FieldNode> fields = new ArrayList<>();
    for (FieldInfo ghost :
        host.type().is(Opcodes.ACC_INTERFACE) ? List.<FieldInfo>of() : ghosts()) {
      int access =
          Opcodes.ACC_PRIVATE
              | Opcodes.ACC_SYNTHETIC
              | (ghost.isStatic() ? Opcodes.ACC_STATIC : Opcodes.ACC_TRANSIENT);
      fields.add(
          new FieldNode(
              access, SpecMembers.storage(ghost), Repr.REFERENCE.descriptor(), null, null));
    }
    return fields;
  }

  boolean hasStaticInitialisers() {
    return ghosts().stream().anyMatch(ghost -> ghost.isStatic() && initialiser(ghost) != null);
  }

  /** Gives a new object's ghost fields their defaults. It may stand before the call of super. */
  void clear(Assembler out, Body body) {
    for (FieldInfo ghost : ghosts()) {
      if (!ghost.isStatic()) {
        out.load(body.locals().self());
        members.writeGhost(out, ghost, body.locals().cleared(Repr.REFERENCE));
      }
    }
  }

  /** The same for those of its interfaces, which need the call of super to be over. */
  void clearInherited(Assembler out, Body body) {
    for (ClassInfo above : hierarchy.supertypes(host.type())) {
      for (FieldInfo field :
          above.is(Opcodes.ACC_INTERFACE) && !above.isStub()
              ? above.fields()
              : List.<FieldInfo>of()) {
        if (field.node() == null && !field.isModel() && !field.isStatic()) {
          out.load(body.locals().self());
          SpecMembers.startGhost(out, field);
        }
      }
    }
  }

  /** Those that read the class's Java fields run late, when those have their values. */
  void initialise(Assembler out, Body body, boolean late) {
    for (FieldInfo ghost : ghosts()) {
      Clause first = initialiser(ghost);
      if (first != null
          && ghost.isStatic() == body.info().isInitializer()
          && late == Exprs.contains(first.expr(), this::readsOwnField)) {
        Expr receiver = ghost.isStatic() ? null : new Expr.This(host.type().type());
        assign(out, body, new Statement.Assign(new Expr.Field(receiver, ghost.ref()), first));
      }
    }
  }

  private boolean readsOwnField(Expr expr) {
    return expr instanceof Expr.Field read
        && read.field().owner().equals(host.type().name())
        && hierarchy.field(read.field()).node() != null;
  }

  private static @Nullable Clause initialiser(FieldInfo ghost) {
    return ghost.spec() == null ? null : ghost.spec().initializer();
  }

  private List<FieldInfo> ghosts() {
    List<FieldInfo> ghosts = new ArrayList<>();
    for (FieldInfo field : host.type().fields()) {
      if (field.node() == null && !field.isModel()) {
        ghosts.add(field);
      }
    }
    return ghosts;
  }
}
