package dev.bml.verifier.jvm;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/** Makes some value of a type, for what a counterexample leaves unsaid. */
final class Blanks {
  private static final int MAX_DEPTH = 2;

  private Blanks() {}

  static Object of(Class<?> type) throws ReflectiveOperationException {
    Object value = of(type, 0);
    if (value == null) {
      throw new Interpreter.Beyond("no " + type.getSimpleName() + " can be made");
    }
    return value;
  }

  static Object record(Class<?> type, List<Object> parts) throws ReflectiveOperationException {
    Constructor<?> canonical =
        type.getDeclaredConstructor(
            Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new));
    canonical.setAccessible(true);
    try {
      return canonical.newInstance(parts.toArray());
    } catch (InvocationTargetException e) {
      throw new Interpreter.Beyond("the record refuses these values");
    }
  }

  private static Object of(Class<?> type, int depth) throws ReflectiveOperationException {
    Class<?> unboxed = MethodType.methodType(type).unwrap().returnType();
    if (unboxed.isPrimitive()) {
      return Array.get(Array.newInstance(unboxed, 1), 0);
    } else if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 0);
    } else if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants()).findFirst().orElse(null);
    } else if (!(type.getClassLoader() instanceof Sandbox)) {
      return Stream.of(
              new Object(),
              "",
              new ArrayList<>(),
              new HashSet<>(),
              new HashMap<>(),
              new ArrayDeque<>())
          .filter(type::isInstance)
          .findFirst()
          .orElse(null);
    } else if (Modifier.isAbstract(type.getModifiers()) || type.isRecord() || depth > MAX_DEPTH) {
      return null;
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException | InvocationTargetException e) {
      return withoutConstructor(type, depth);
    }
  }

  private static Object withoutConstructor(Class<?> type, int depth)
      throws ReflectiveOperationException {
    Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
    unsafe.setAccessible(true);
    Object object =
        unsafe.getType().getMethod("allocateInstance", Class.class).invoke(unsafe.get(null), type);
    for (Class<?> owner = type;
        owner.getClassLoader() instanceof Sandbox;
        owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          field.set(object, of(field.getType(), depth + 1));
        }
      }
    }
    return object;
  }
}
