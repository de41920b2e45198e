package dev.bml.jdk;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.attributes.classfile.SpecFile;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The compiled contracts in a folder. */
final class Contracts {
  private final Map<String, Specification> classes = new TreeMap<>();
  private final Map<MethodRef, Optional<ClassSpec.ModelMethod>> models = new HashMap<>();
  private final Map<MethodRef, List<MethodSpec>> declarations = new HashMap<>();
  private final Map<MethodRef, Executable> executables = new HashMap<>();
  private final Map<MethodRef, MethodHandle> handles = new HashMap<>();

  Contracts(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".bml")).toList()) {
        Specification spec = SpecFile.decode(file.toString(), Files.readAllBytes(file));
        classes.put(spec.className(), spec);
      }
    }
  }

  Collection<Specification> classes() {
    return classes.values();
  }

  /** The contracts of a method and of those that it overrides. */
  List<MethodSpec> declarations(MethodRef method) {
    return declarations.computeIfAbsent(method, this::inherited);
  }

  private List<MethodSpec> inherited(MethodRef method) {
    Class<?> owner = Values.load(Type.ofInternalName(method.owner()));
    return classes.values().stream()
        .filter(spec -> spec.methods().containsKey(method.signature()))
        .filter(
            spec ->
                method.signature().name().equals("<init>")
                    ? spec.className().equals(method.owner())
                    : Values.load(Type.ofInternalName(spec.className())).isAssignableFrom(owner))
        .map(spec -> spec.methods().get(method.signature()))
        .toList();
  }

  Executable executable(MethodRef method) throws NoSuchMethodException {
    if (!executables.containsKey(method)) {
      executables.put(method, Values.find(method.owner(), method.signature()));
    }
    return executables.get(method);
  }

  MethodHandle handle(MethodRef method) throws ReflectiveOperationException {
    if (!handles.containsKey(method)) {
      Executable executable =
          method.signature().name().equals("arraycopy")
              ? Contracts.class.getDeclaredMethod(
                  "arraycopy", executable(method).getParameterTypes())
              : executable(method);
      MethodHandle handle =
          executable instanceof Method m
              ? MethodHandles.lookup().unreflect(m)
              : MethodHandles.lookup().unreflectConstructor((Constructor<?>) executable);
      handles.put(method, handle.asFixedArity());
    }
    return handles.get(method);
  }

  /** Once hot, a handle to the method itself throws NullPointerException for a bad index. */
  static void arraycopy(Object src, int from, Object dest, int to, int length) {
    System.arraycopy(src, from, dest, to, length);
  }

  Optional<ClassSpec.ModelMethod> modelMethod(MethodRef method) {
    return models.computeIfAbsent(method, this::search);
  }

  private Optional<ClassSpec.ModelMethod> search(MethodRef method) {
    Class<?> owner = Values.load(Type.ofInternalName(method.owner()));
    return classes.values().stream()
        .flatMap(
            spec ->
                spec.type().modelMethods().stream()
                    .filter(model -> model.signature().equals(method.signature()))
                    .filter(
                        model ->
                            Values.load(Type.ofInternalName(spec.className()))
                                .isAssignableFrom(owner)))
        .findFirst();
  }

  /**
   * The expression e, if the method's one postcondition is {@code \result == e}. The one of
   * intact() speaks of states, which cannot be observed.
   */
  static Optional<Expr> definition(ClassSpec.ModelMethod method) {
    if (method.body() != null) {
      return Optional.of(method.body().expr());
    }
    List<Clause> all = method.spec().cases().stream().flatMap(c -> c.ensures().stream()).toList();
    return all.size() == 1
            && all.get(0).expr().conjuncts().get(0) instanceof Expr.Binary equation
            && equation.operator() == Expr.BinaryOperator.EQUAL
            && equation.left() instanceof Expr.Result
            && !method.signature().name().equals("intact")
        ? Optional.of(equation.right())
        : Optional.empty();
  }
}
