package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.runtime.support.Lookups;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;

/**
 * Compiles the use of a field or method, be it Java's, a specification's, or one of the checks'
 * own.
 */
final class Uses {
  private final Host host;
  private final Assembler out;
  private final Operands operands;
  private final Allocations allocations;
  private final Members members;
  private final SpecMembers specMembers;

  Uses(Host host, Assembler out, Operands operands, Allocations allocations) {
    this.host = host;
    this.out = out;
    this.operands = operands;
    this.allocations = allocations;
    this.members = new Members(host, out, operands);
    this.specMembers = new SpecMembers(host);
  }

  Repr field(Expr.Field e) {
    FieldInfo field = host.hierarchy().field(e.field());
    if (field.node() != null) {
      members.read(e, field);
      return Repr.of(e.type());
    }
    SpecMembers.requireInstrumented(field.owner(), field.name());
    if (e.receiver() != null) {
      operands.pushAs(e.receiver(), field.owner().type());
    }
    if (field.isModel()) {
      specMembers.call(
          out, field.owner(), SpecMembers.function(field), !field.isStatic(), field.name());
      return erased(e.type());
    }
    specMembers.readGhost(out, field);
    allocations.unbox(e.type(), operands.reprOf(e));
    return operands.reprOf(e);
  }

  Repr call(Expr.Call e) {
    if (Intrinsics.isSupport(e.method().owner()) || Accessors.isCopy(e)) {
      return intrinsic(e);
    }
    if (e.receiver() != null && asksForNull(e)) {
      return intrinsic(
          (Expr.Call) Intrinsics.call(Lookups.class, e.method().signature().name(), e.receiver()));
    }
    MethodInfo method = resolve(e.method());
    if (method.model() == null) {
      members.call(e, method);
      return Repr.of(e.type());
    }
    SpecMembers.requireInstrumented(method.owner(), method.name());
    if (e.receiver() != null) {
      operands.push(e.receiver());
    }
    members.arguments(e.method().signature(), e.arguments());
    specMembers.call(
        out,
        method.owner(),
        SpecMembers.function(method),
        method.isVirtual() && !e.special(),
        method.name());
    return erased(e.type());
  }

  void create(Expr.New e) {
    members.create(e, resolve(e.constructor()));
  }

  private boolean asksForNull(Expr.Call e) {
    return !e.special()
        && e.arguments().equals(List.of(new Expr.NullLiteral()))
        && Domains.isMembership(host.hierarchy(), e);
  }

  private Repr intrinsic(Expr.Call e) {
    if (Intrinsics.is(e, Intrinsics.BOX)) {
      allocations.box(e.arguments().get(0));
    } else if (Intrinsics.is(e, Intrinsics.UNBOX)) {
      operands.push(e.arguments().get(0));
      allocations.unbox(e.type(), operands.reprOf(e));
    } else if (Intrinsics.is(e, Intrinsics.STORE)) {
      store((Expr.Field) e.arguments().get(0), e.arguments().get(1));
    } else {
      members.support(e);
    }
    return operands.reprOf(e);
  }

  private void store(Expr.Field target, Expr box) {
    FieldInfo field = host.hierarchy().field(target.field());
    SpecMembers.requireInstrumented(field.owner(), field.name());
    if (target.receiver() != null) {
      operands.pushAs(target.receiver(), field.owner().type());
    }
    specMembers.writeGhost(out, field, operands.local(box));
    out.push(1);
  }

  private MethodInfo resolve(MethodRef method) {
    Hierarchy hierarchy = host.hierarchy();
    MethodInfo found =
        hierarchy.resolve(
            hierarchy.classOf(Type.ofInternalName(method.owner())), method.signature());
    if (found == null) {
      throw new NotExecutable(
          ClassInfo.simpleName(Type.ofInternalName(method.owner()))
              + "."
              + method.signature().name()
              + " is no method of the running program");
    }
    return found;
  }

  /** After a call of a function that takes and gives Object for any reference. */
  private Repr erased(Type type) {
    operands.castIfOther(Host.OBJECT, type);
    return Repr.of(type);
  }
}
