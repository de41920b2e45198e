package dev.bml.verifier.differential;

import dev.bml.verifier.jvm.Primitive;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Makes the arguments of one run. References are often aliases of each other. */
final class Inputs {
  private final Random random;
  private final double small;
  private final List<Object> made = new ArrayList<>();

  Inputs(Random random, double small) {
    this.random = random;
    this.small = small;
  }

  static List<Field> fields(Class<?> type) {
    return Arrays.stream(type.getFields()).sorted(Comparator.comparing(Field::getName)).toList();
  }

  Object[] arguments(Method method, List<String> names) throws ReflectiveOperationException {
    Parameter[] parameters = method.getParameters();
    Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      boolean absent = names.get(i).equals(Terms.NULLABLE) && random.nextInt(6) == 0;
      arguments[i] = absent ? null : value(parameters[i].getType());
    }
    for (Object object : made) {
      for (Field field : fields(object.getClass())) {
        Class<?> type = field.getType();
        field.set(
            object, type.isPrimitive() ? value(type) : random.nextInt(5) == 0 ? null : alias(type));
      }
    }
    return arguments;
  }

  Object value(Class<?> type) throws ReflectiveOperationException {
    if (type.isPrimitive()) {
      return Primitive.of(type).pick(random, small);
    }
    Object value = random.nextBoolean() ? alias(type) : null;
    if (value == null) {
      value = type.isArray() ? array(type.getComponentType()) : type.getConstructor().newInstance();
      made.add(value);
    }
    return value;
  }

  private Object array(Class<?> element) throws ReflectiveOperationException {
    Object array = Array.newInstance(element, random.nextInt(10) == 0 ? 0 : 2);
    for (int i = 0; i < Array.getLength(array); i++) {
      Array.set(array, i, value(element));
    }
    return array;
  }

  private Object alias(Class<?> type) {
    List<Object> fitting = made.stream().filter(type::isInstance).toList();
    return fitting.isEmpty() ? null : fitting.get(random.nextInt(fitting.size()));
  }
}
