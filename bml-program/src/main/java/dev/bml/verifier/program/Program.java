package dev.bml.verifier.program;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The classes at hand, and the ways to ask about them. */
public record Program(
    Hierarchy hierarchy, Dispatch dispatch, Policy policy, Nullity nullity, Contracts contracts) {
  public static Program of(Hierarchy hierarchy, Policy.Settings settings) {
    Dispatch dispatch = new Dispatch(hierarchy);
    Policy policy = new Policy(hierarchy, settings);
    Nullity nullity = new Nullity(hierarchy, policy);
    return new Program(
        hierarchy, dispatch, policy, nullity, new Contracts(hierarchy, dispatch, policy, nullity));
  }

  /**
   * What a call reaches, or null if the class has no such method.
   *
   * @param receiver the receiver's type as far as it is known, which may be below the named owner
   * @param dispatched false for static, constructor and {@code super} calls
   */
  public @Nullable Target target(MethodRef method, @Nullable Type receiver, boolean dispatched) {
    Type owner = Type.ofInternalName(method.owner());
    ClassInfo type = hierarchy.classOf(owner);
    MethodInfo resolved = dispatch.resolve(type, method.signature());
    if (resolved != null
        && resolved.isVirtual()
        && dispatched
        && receiver instanceof Type.ClassType
        && hierarchy.isSubtype(receiver, owner)) {
      MethodInfo nearer = dispatch.resolve(hierarchy.classOf(receiver), method.signature());
      if (nearer != null && resolved.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) {
        type = hierarchy.classOf(receiver);
        resolved = nearer;
      }
    }
    return resolved == null
        ? null
        : new Target(
            contracts.of(type, resolved),
            !dispatched || dispatch.isFixed(type, resolved),
            !dispatched && resolved.isVirtual());
  }

  /**
   * The callee of a call.
   *
   * @param fixed whether no override can run instead
   * @param viaSuper whether it is a virtual method that is called without dispatch
   */
  public record Target(Contract contract, boolean fixed, boolean viaSuper) {
    public MethodInfo method() {
      return contract.method();
    }

    /** Whether this very code runs, and may be looked at. The JDK's differs between releases. */
    public boolean isTransparent() {
      return fixed
          && method().hasCode()
          && !contract.isJdk()
          && !(method().owner().isStub() && method().spec() != null);
    }
  }

  /** The method that a call names, and the overrides at hand that it may run instead. */
  public Stream<MethodInfo> bodies(Target target) {
    return Stream.concat(
        Stream.of(target.method()),
        target.fixed()
            ? Stream.empty()
            : dispatch().bodies(target.contract().type(), target.method()).stream()
                .map(Dispatch.Body::method));
  }
}
