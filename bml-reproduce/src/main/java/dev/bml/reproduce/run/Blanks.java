package dev.bml.reproduce.run;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;

/** Makes objects without running a constructor, as deserialisation does. */
final class Blanks {
  private static final MethodHandle ALLOCATE = find();

  private Blanks() {}

  /** By name, since javac warns of each use of the class. */
  private static MethodHandle find() {
    try {
      Field instance = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      return MethodHandles.lookup()
          .unreflect(instance.getType().getMethod("allocateInstance", Class.class))
          .bindTo(instance.get(null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this JVM lacks the module jdk.unsupported", e);
    }
  }

  static Object allocate(Class<?> type) throws InvocationTargetException {
    try {
      return (Object) ALLOCATE.invokeExact(type);
    } catch (Throwable e) {
      throw new InvocationTargetException(e);
    }
  }
}
