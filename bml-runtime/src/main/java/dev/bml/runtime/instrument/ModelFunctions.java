package dev.bml.runtime.instrument;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Formulas;
import dev.bml.runtime.compile.Functions;
import dev.bml.runtime.compile.Host;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.compile.Lowering;
import dev.bml.runtime.compile.NotExecutable;
import dev.bml.runtime.compile.Repr;
import dev.bml.runtime.compile.SpecMembers;
import dev.bml.runtime.support.Undecided;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Gives a class the functions for its model fields and methods, and for {@code \invariant_for}. */
final class ModelFunctions {
  private final Hierarchy hierarchy;
  private final Host host;
  private final Functions functions;
  private final Emitter emitter;

  ModelFunctions(Host host, Functions functions, Emitter emitter) {
    this.hierarchy = host.hierarchy();
    this.host = host;
    this.functions = functions;
    this.emitter = emitter;
  }

  void add(List<Conjunct> invariants) {
    if (!invariants.isEmpty()) {
      Expr broken =
          Formulas.not(Formulas.all(invariants.stream().map(Conjunct::condition).toList()));
      add(SpecMembers.IS_BROKEN, false, broken);
    }
    Specification spec = host.type().specification();
    if (spec == null) {
      return;
    }
    Set<FieldInfo> represented = new HashSet<>();
    for (ClassSpec.Represents clause : spec.type().represents()) {
      FieldInfo field = hierarchy.field(clause.field());
      Conjunct shown =
          Conjunct.whole(
              "represents " + field.name() + (clause.suchThat() ? " \\such_that" : " ="),
              clause.clause());
      Expr value =
          clause.suchThat()
              ? new Expr.Unmodelled("\\such_that gives " + field.name() + " no value", field.type())
              : shown.condition();
      if (represented.add(field)) {
        define(
            shown.with(value), () -> SpecMembers.function(field), field.isStatic(), field.type());
      }
    }
    for (MethodInfo method : host.type().methods()) {
      ClassSpec.ModelMethod model = method.model();
      if (model != null) {
        Type result = model.signature().returnType();
        for (SpecCase each : model.spec().cases()) {
          emitter.leaveOut(
              Listing.key(each.span(), "the contract of " + method),
              "a model method's contract is only proved");
        }
        if (result == Type.Primitive.VOID) {
          continue;
        }
        Expr value =
            model.body() != null
                ? model.body().expr()
                : new Expr.Unmodelled(
                    "the model method "
                        + method
                        + (model.hasBody() ? " has a loop" : " has no body"),
                    result);
        define(
            new Conjunct(Listing.key(model.spec().span(), "model " + method.name()), value),
            () -> SpecMembers.function(method),
            method.isStatic(),
            result);
      }
    }
  }

  private void define(Conjunct value, Supplier<Signature> function, boolean isStatic, Type type) {
    Signature signature = emitter.tried(value.key(), function);
    String reason =
        signature == null
            ? null
            : add(signature, isStatic, Formulas.storedAs(type, value.condition()));
    if (reason != null) {
      emitter.leaveOut(value.key(), reason);
    }
  }

  /**
   * If the value cannot be computed, the function says so when it is called, and why is returned.
   */
  private @Nullable String add(Signature signature, boolean isStatic, Expr value) {
    MethodNode method = Host.method(signature.name(), signature.descriptor());
    Assembler out = new Assembler(method, method.instructions);
    List<Local> parameters = new ArrayList<>();
    for (Type type : signature.parameterTypes()) {
      parameters.add(
          out.newLocal(type.descriptor().equals(Repr.BIG.descriptor()) ? Repr.BIG : Repr.of(type)));
    }
    host.add(method);
    try {
      Function<Expr, Local> locals =
          variable ->
              parameters.get(
                  variable instanceof Expr.Parameter parameter
                      ? parameter.index() + (isStatic ? 0 : 1)
                      : 0);
      functions.push(out, Lowering.ofPresent(hierarchy).lower(value), locals);
      out.op(Repr.of(signature.returnType()).opcode(Opcodes.IRETURN));
      return null;
    } catch (NotExecutable | Unsupported | MissingClassException e) {
      method.instructions.clear();
      out.constant(String.valueOf(e.getMessage()));
      out.call(Undecided.class, "because");
      out.op(Opcodes.ATHROW);
      return e.getMessage();
    }
  }
}
