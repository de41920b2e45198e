package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Statement;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.spec.Value;
import org.objectweb.asm.tree.MethodInsnNode;

/** The first values of fields: Java's defaults, and the initialisers of ghost fields. */
public final class Initializers {

  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final Points points;
  private final Sites sites;

  public Initializers(Hierarchy hierarchy, Emitter out, Heap heap, Points points, Sites sites) {
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
    this.points = points;
    this.sites = sites;
  }

  void atStart(Activation run) {
    MethodInfo method = run.code.method();
    if (!method.isConstructor() && !method.isInitializer()) {
      return;
    }
    Value self = run.env.self();
    out.defer(
        () ->
            heap.fields().stream()
                .filter(
                    field ->
                        field.owner().equals(method.owner())
                            && field.isStatic() == (self == null)
                            && !field.isModel()
                            && !field.isObjectState()
                            && (self != null || field.node() == null || field.node().value == null))
                .forEach(
                    field ->
                        out.assume(
                            Reason.INSTRUCTION,
                            Terms.eq(
                                heap.read(
                                    State.NOW, field, self == null ? Terms.NULL : self.term()),
                                Terms.zero(Sorts.of(field.type()))))));
    if (method.isInitializer()) {
      ghosts(run, false);
    }
  }

  /** After a call of the superclass's constructor, where Java's own initialisers run. */
  void afterSuper(Activation run) {
    ghosts(run, false);
  }

  /** An initialiser that reads Java fields runs last, when those have their values. */
  void atEnd(Activation run) {
    MethodInfo method = run.code.method();
    boolean delegates =
        method.instructions().stream()
            .anyMatch(
                at ->
                    at instanceof MethodInsnNode call
                        && call.name.equals("<init>")
                        && call.owner.equals(method.owner().name())
                        && run.code.isReachable(run.code.index(at))
                        && run.code.operands(run.code.index(at)).get(0).isThis());
    if (method.isInitializer() || (method.isConstructor() && !delegates)) {
      ghosts(run, true);
    }
  }

  private void ghosts(Activation run, boolean late) {
    MethodInfo method = run.code.method();
    for (FieldInfo field : method.owner().fields()) {
      Clause first = field.spec() == null ? null : field.spec().initializer();
      if (first != null
          && field.isStatic() == method.isInitializer()
          && late
              == Exprs.contains(
                  first.expr(),
                  part ->
                      part instanceof Expr.Field read
                          && read.field().owner().equals(method.owner().name())
                          && hierarchy.field(read.field()).node() != null)) {
        Expr receiver = field.isStatic() ? null : new Expr.This(method.owner().type());
        points.translate(
            new Points.Point(run, 0, sites.at(run, 0, run.outer.nesting())),
            new Statement.Assign(new Expr.Field(receiver, field.ref()), first));
      }
    }
  }
}
