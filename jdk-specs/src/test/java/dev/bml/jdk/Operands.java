package dev.bml.jdk;

import static java.lang.reflect.Modifier.isStatic;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Type;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Chooses the operands of a call, also where a parameter's class says too little. */
final class Operands {
  /** Their signatures let an array be of a narrower type than what is stored in it. */
  private static final Set<String> STORES = Set.of("fill", "toArray");

  private Operands() {}

  /** The receiver, or null, and then the arguments. */
  static List<Object> generate(
      MethodRef method, Executable executable, MethodSpec spec, Inputs from) {
    List<Object> values = new ArrayList<>();
    boolean instance = executable instanceof Method && !isStatic(executable.getModifiers());
    values.add(instance ? from.object(Values.load(Type.ofInternalName(method.owner()))) : null);
    Class<?>[] types = executable.getParameterTypes();
    List<Class<?>> arrays =
        List.of(
            from.pick(
                List.of(
                    int[].class,
                    long[].class,
                    byte[].class,
                    char[].class,
                    short[].class,
                    boolean[].class,
                    float[].class,
                    double[].class,
                    Object[].class,
                    String[].class)),
            Object[].class);
    for (int i = 0; i < types.length; i++) {
      Class<?> type = types[i];
      if (type == Iterable.class && method.signature().name().equals("join")) {
        values.add(from.keep(Arrays.asList((Object[]) from.array(String.class))));
        continue;
      } else if (type == Object[].class
          && STORES.contains(method.signature().name())
          && from.below(3) == 0) {
        values.add(from.keep(new String[from.below(3)]));
        continue;
      } else if (type == Class.class && method.signature().name().startsWith("copyOf")) {
        values.add(Object[].class);
        continue;
      } else if (type == Object.class && method.signature().name().equals("arraycopy")) {
        type = arrays.get(from.below(8) / 7);
      } else if (type == Object.class
          && instance
          && method.signature().name().equals("equals")
          && from.below(3) > 0) {
        type = Values.load(Type.ofInternalName(method.owner()));
      }
      values.add(
          from.argument(
              executable.getParameters()[i],
              type,
              spec.parameters().get(i).nullness().at(0) == Nullness.Mark.NULLABLE));
    }
    return values;
  }
}
