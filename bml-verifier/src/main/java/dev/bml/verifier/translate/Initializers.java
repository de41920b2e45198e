package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Statement;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.spec.Value;
import org.objectweb.asm.tree.MethodInsnNode;

/** The first values of fields: Java's defaults, and the initialisers of ghost fields. */
final class Initializers {
  private final Activation run;
  private final Translation t;
  private final MethodInfo method;

  Initializers(Activation run) {
    this.run = run;
    this.t = run.t;
    this.method = run.code.method();
  }

  void atStart() {
    if (!method.isConstructor() && !method.isInitializer()) {
      return;
    }
    Value self = run.env.self();
    t.out.defer(
        () ->
            t.heap.fields().stream()
                .filter(
                    field ->
                        field.owner().equals(method.owner())
                            && field.isStatic() == (self == null)
                            && !field.isModel()
                            && !field.isObjectState()
                            && (self != null || field.node() == null || field.node().value == null))
                .forEach(
                    field ->
                        t.out.assume(
                            Terms.eq(
                                t.heap.read(
                                    State.NOW, field, self == null ? Terms.NULL : self.term()),
                                Terms.zero(Sorts.of(field.type()))))));
    if (method.isInitializer()) {
      ghosts(false);
    }
  }

  /** After a call of the superclass's constructor, where Java's own initialisers run. */
  void afterSuper() {
    ghosts(false);
  }

  /** An initialiser that reads Java fields runs last, when those have their values. */
  void atEnd() {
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
      ghosts(true);
    }
  }

  private void ghosts(boolean late) {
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
                          && t.hierarchy.field(read.field()).node() != null)) {
        Expr receiver = field.isStatic() ? null : new Expr.This(method.owner().type());
        new Points(run, 0)
            .translate(new Statement.Assign(new Expr.Field(receiver, field.ref()), first));
      }
    }
  }
}
