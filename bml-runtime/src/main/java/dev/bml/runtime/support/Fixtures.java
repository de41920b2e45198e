package dev.bml.runtime.support;

import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.record.Journal;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For tests that set up an object's state by hand. Those that {@code bml reproduce} writes call
 * these methods by name, so the names have to stay.
 */
public final class Fixtures {
  private static final ClassValue<List<Method>> ADDED =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> added = new ArrayList<>();
          for (Method method : type.getDeclaredMethods()) {
            if (method.getName().startsWith(Finding.PREFIX)
                && method.getReturnType() == void.class) {
              added.add(method);
            }
          }
          return added;
        }
      };

  private Fixtures() {}

  /** Whether the class runs with all of its checks, and not only with its preconditions. */
  public static boolean isChecked(Class<?> type) {
    return added(type, AddedNames.CHECKED) != null;
  }

  /**
   * Checks an object's invariants or, given a class, its static ones.
   *
   * @throws ContractViolation if one is broken
   */
  public static void checkInvariants(@Nullable Object subject) throws ReflectiveOperationException {
    if (subject == null) {
      return;
    }
    Class<?> type = subject instanceof Class<?> named ? named : subject.getClass();
    Method check = subject == type ? added(type, AddedNames.CHECK_STATICS) : invariantsOf(type);
    if (check == null) {
      return;
    }
    String occasion =
        new Occasion(
                "invariant",
                ContractViolation.Fault.METHOD,
                type.getName() + "#",
                "that ran last",
                "this invariant is broken",
                false)
            .encode();
    try {
      check.setAccessible(true);
      check.invoke(
          null, subject == type ? new Object[] {occasion} : new Object[] {subject, occasion});
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  /**
   * The same for inputs. A broken invariant is no violation then, but a reason not to use them.
   *
   * @throws IllegalArgumentException if one is broken
   */
  public static void assumeInvariants(Object subject) throws ReflectiveOperationException {
    try {
      checkInvariants(subject);
    } catch (ContractViolation violation) {
      Journal.get().withdraw(violation);
      throw new IllegalArgumentException("the inputs break " + violation.clause());
    }
  }

  /** The lowest type that has the check has the inherited invariants too. */
  private static @Nullable Method invariantsOf(@Nullable Class<?> type) {
    if (type == null || type.getClassLoader() == null) {
      return null;
    }
    Method found = added(type, AddedNames.CHECK_INVARIANTS);
    found = found != null ? found : invariantsOf(type.getSuperclass());
    for (Class<?> face : type.getInterfaces()) {
      found = found != null ? found : invariantsOf(face);
    }
    return found;
  }

  private static @Nullable Method added(Class<?> type, String name) {
    return ADDED.get(type).stream()
        .filter(each -> each.getName().equals(name))
        .findFirst()
        .orElse(null);
  }

  /**
   * A ghost field's value, which is null for a number that was never set. A static one has no
   * holder.
   */
  public static @Nullable Object getGhost(Class<?> owner, @Nullable Object holder, String name)
      throws ReflectiveOperationException {
    return Ghosts.fromStatic(
        owner.isInterface()
            ? Ghosts.get(holder == null ? Ghosts.initialised(owner) : holder, key(owner, name))
            : storage(owner, name).get(holder));
  }

  /** Sets a ghost field, as a {@code set} statement does. */
  public static void setGhost(
      Class<?> owner, @Nullable Object holder, String name, @Nullable Object value)
      throws ReflectiveOperationException {
    if (owner.isInterface()) {
      Ghosts.set(
          holder == null ? Ghosts.initialised(owner) : holder,
          Ghosts.toField(value),
          key(owner, name));
    } else {
      storage(owner, name).set(holder, Ghosts.toField(value));
    }
  }

  private static String key(Class<?> owner, String name) {
    return owner.getName().replace('.', '/') + "." + name;
  }

  private static Field storage(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(AddedNames.GHOST + name);
    field.setAccessible(true);
    return field;
  }

  /**
   * Whether the error is a violation that blames a call in this class. If so, it no longer fails
   * the build.
   */
  public static boolean withdrawIfCausedBy(AssertionError error, Class<?> caller) {
    boolean blamed =
        error instanceof ContractViolation violation
            && violation.fault() == ContractViolation.Fault.CALLER
            && String.valueOf(violation.getMessage())
                .contains("\n  at fault: the caller, " + caller.getName() + ".");
    if (blamed) {
      Journal.get().withdraw(error);
    }
    return blamed;
  }
}
