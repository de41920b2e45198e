package dev.bml.runtime.support;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;

/**
 * Links what the JVM would not let a check use directly. A clause may name any private member, and
 * an inherited one is compiled into another class.
 */
public final class Access {
  private Access() {}

  /** What a call site does. */
  public enum Use {
    GET_FIELD,
    GET_STATIC,
    PUT_FIELD,
    PUT_STATIC,
    VIRTUAL,
    STATIC,
    NEW,
    CLASS,
    /** A call through {@code super}, in a method of the owner. */
    SUPER
  }

  /** The bootstrap method. The owner is a descriptor, and the use is the call site's name. */
  public static CallSite link(
      MethodHandles.Lookup caller,
      String use,
      MethodType type,
      String owner,
      String name,
      String descriptor) {
    ClassLoader loader = caller.lookupClass().getClassLoader();
    try {
      return new ConstantCallSite(
          find(caller, Use.valueOf(use), classOf(owner, loader), name, descriptor)
              .asFixedArity()
              .asType(type));
    } catch (ReflectiveOperationException | TypeNotPresentException e) {
      return new ConstantCallSite(
          undecided(type, "it cannot reach " + name + ": " + e.getMessage()));
    }
  }

  private static MethodHandle find(
      MethodHandles.Lookup caller, Use use, Class<?> owner, String name, String descriptor)
      throws ReflectiveOperationException {
    ClassLoader loader = caller.lookupClass().getClassLoader();
    return switch (use) {
      case CLASS -> MethodHandles.constant(Class.class, owner);
      case GET_FIELD -> inside(owner, caller).findGetter(owner, name, classOf(descriptor, loader));
      case GET_STATIC ->
          inside(owner, caller).findStaticGetter(owner, name, classOf(descriptor, loader));
      case PUT_FIELD -> inside(owner, caller).findSetter(owner, name, classOf(descriptor, loader));
      case PUT_STATIC ->
          inside(owner, caller).findStaticSetter(owner, name, classOf(descriptor, loader));
      case VIRTUAL -> inside(owner, caller).findVirtual(owner, name, typeOf(descriptor, loader));
      case STATIC -> inside(owner, caller).findStatic(owner, name, typeOf(descriptor, loader));
      case NEW -> inside(owner, caller).findConstructor(owner, typeOf(descriptor, loader));
      case SUPER ->
          inside(owner, caller)
              .findSpecial(
                  Objects.requireNonNullElse(owner.getSuperclass(), Object.class),
                  name,
                  typeOf(descriptor, loader),
                  owner);
    };
  }

  /** The JDK's packages are not open, but their public members need no more. */
  static MethodHandles.Lookup inside(Class<?> owner, MethodHandles.Lookup caller) {
    try {
      return MethodHandles.privateLookupIn(owner, caller);
    } catch (IllegalAccessException closed) {
      return caller;
    }
  }

  static MethodHandle undecided(MethodType type, String reason) {
    MethodHandle thrower =
        MethodHandles.throwException(type.returnType(), Undecided.class)
            .bindTo(new Undecided(reason));
    return MethodHandles.dropArguments(thrower, 0, type.parameterList());
  }

  private static Class<?> classOf(String descriptor, ClassLoader loader) {
    return typeOf("()" + descriptor, loader).returnType();
  }

  private static MethodType typeOf(String descriptor, ClassLoader loader) {
    return MethodType.fromMethodDescriptorString(descriptor, loader);
  }
}
