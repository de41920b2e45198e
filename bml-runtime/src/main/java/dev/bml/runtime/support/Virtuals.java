package dev.bml.runtime.support;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Dispatches on an object's class to what checks have added there: a model member, or its
 * invariants. Those are private and static, so that the class looks the same from outside.
 */
public final class Virtuals extends ClassValue<MethodHandle> {
  private final MethodHandles.Lookup caller;
  private final String name;
  private final MethodHandle otherwise;
  private final MutableCallSite site;
  private boolean linked;

  private Virtuals(MethodHandles.Lookup caller, String name, MethodHandle otherwise) {
    this.caller = caller;
    this.name = name;
    this.otherwise = otherwise;
    this.site = new MutableCallSite(otherwise.type());
  }

  /**
   * The bootstrap method. The first argument of a call is the object.
   *
   * @param absent why a class without the method gives no value; if empty, it gives zero or false
   */
  public static CallSite link(
      MethodHandles.Lookup caller, String name, MethodType type, String absent)
      throws ReflectiveOperationException {
    Virtuals table =
        new Virtuals(
            caller,
            name,
            absent.isEmpty() ? MethodHandles.empty(type) : Access.undecided(type, absent));
    MethodHandle select =
        MethodHandles.lookup()
            .findVirtual(
                Virtuals.class, "select", MethodType.methodType(MethodHandle.class, Object.class))
            .bindTo(table);
    table.site.setTarget(MethodHandles.foldArguments(MethodHandles.exactInvoker(type), select));
    return table.site;
  }

  /** The first class that is seen gets a test of its own, which the JIT compiler can inline. */
  MethodHandle select(Object object) throws ReflectiveOperationException {
    MethodHandle found = get(object.getClass());
    if (!linked) {
      linked = true;
      MethodHandle test =
          MethodHandles.lookup()
              .findStatic(
                  Virtuals.class,
                  "isOf",
                  MethodType.methodType(boolean.class, Class.class, Object.class));
      site.setTarget(
          MethodHandles.guardWithTest(test.bindTo(object.getClass()), found, site.getTarget()));
    }
    return found;
  }

  static boolean isOf(Class<?> type, Object object) {
    return object.getClass() == type;
  }

  /** The method of the lowest type that has one. */
  @Override
  protected MethodHandle computeValue(Class<?> type) {
    MethodHandle best = otherwise;
    Class<?> owner = null;
    Deque<Class<?>> open = new ArrayDeque<>(List.of(type));
    while (!open.isEmpty()) {
      Class<?> next = open.remove();
      MethodHandle own = owner == null || owner.isAssignableFrom(next) ? declared(next) : null;
      if (own != null) {
        best = own;
        owner = next;
      }
      if (next.getSuperclass() != null) {
        open.addFirst(next.getSuperclass());
      }
      open.addAll(List.of(next.getInterfaces()));
    }
    return best;
  }

  private @Nullable MethodHandle declared(Class<?> type) {
    try {
      MethodHandles.Lookup inside = Access.inside(type, caller);
      MethodHandle found = inside.findStatic(type, name, otherwise.type());
      return inside.revealDirect(found).getDeclaringClass() == type ? found : null;
    } catch (NoSuchMethodException | IllegalAccessException absent) {
      return null;
    }
  }
}
