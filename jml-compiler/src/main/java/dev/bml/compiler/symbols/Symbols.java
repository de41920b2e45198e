package dev.bml.compiler.symbols;

import dev.bml.attributes.Type;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.compiler.diag.MissingClass;
import dev.bml.compiler.symbols.JavaType.Declared;
import dev.bml.compiler.symbols.JavaType.TypeVariable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.objectweb.asm.Opcodes;

/** The classes of a run, and the relations between types that need them. */
public final class Symbols {
  private static final Set<String> ABOVE_ARRAYS =
      Set.of("java/lang/Object", "java/lang/Cloneable", "java/io/Serializable");

  private final ClassPath classPath;
  private final Function<ClassSymbol, ModelMembers> declared;
  private final Map<String, Optional<ClassSymbol>> classes = new HashMap<>();
  private final Map<String, ModelMembers> modelMembers = new HashMap<>();
  private final Map<Declared, List<Declared>> hierarchies = new HashMap<>();

  /** The function is asked once for each class whose members are looked at. */
  public Symbols(ClassPath classPath, Function<ClassSymbol, ModelMembers> declared) {
    this.classPath = classPath;
    this.declared = declared;
  }

  public Optional<ClassSymbol> find(String internalName) {
    return classes.computeIfAbsent(
        internalName,
        name ->
            classPath
                .find(name)
                .map(ClassFile::node)
                .filter(node -> node.name.equals(name))
                .map(node -> new ClassSymbol(node, this)));
  }

  public ClassSymbol require(String internalName) {
    return find(internalName).orElseThrow(() -> new MissingClass(internalName));
  }

  public boolean isJdk(String internalName) {
    return classPath.isJdk(internalName);
  }

  /** Has the class's ghost and model members declared, if that has not happened yet. */
  public ModelMembers modelMembers(ClassSymbol owner) {
    ModelMembers members = modelMembers.get(owner.name());
    if (members == null) {
      members = declared.apply(owner);
      modelMembers.put(owner.name(), members);
    }
    return members;
  }

  /**
   * The classes whose members a type has, with their type arguments: its own class and that one's
   * superclasses, then the interfaces, and Object last.
   */
  public List<Declared> hierarchy(JavaType type) {
    // A type variable's bounds may still grow, so only classes are remembered.
    return type instanceof Declared named
        ? hierarchies.computeIfAbsent(named, this::climb)
        : climb(type);
  }

  private List<Declared> climb(JavaType type) {
    Map<String, Declared> found = new LinkedHashMap<>();
    Deque<JavaType> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      JavaType next = pending.removeFirst();
      if (next instanceof TypeVariable variable) {
        pending.addAll(variable.bounds());
      } else if (next instanceof Declared declaredType
          && found.putIfAbsent(declaredType.name(), declaredType) == null) {
        Map<TypeVariable, JavaType> values = arguments(declaredType);
        List<Declared> supertypes = require(declaredType.name()).supertypes();
        supertypes.stream().limit(1).forEach(s -> pending.addFirst(s.substitute(values)));
        supertypes.stream().skip(1).forEach(s -> pending.addLast(s.substitute(values)));
      }
    }
    found.remove(Declared.OBJECT.name());
    found.put(Declared.OBJECT.name(), Declared.OBJECT);
    return List.copyOf(found.values());
  }

  /** What a type gives its class's type variables; a raw type gives their erasures. */
  public Map<TypeVariable, JavaType> arguments(Declared type) {
    List<TypeVariable> variables = require(type.name()).typeParameters();
    Map<TypeVariable, JavaType> values = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      boolean given = variables.size() == type.arguments().size();
      values.put(
          variables.get(i),
          given ? type.arguments().get(i) : JavaType.of(variables.get(i).erasure()));
    }
    return values;
  }

  public Optional<Declared> asSuper(JavaType type, String className) {
    return hierarchy(type).stream().filter(above -> above.name().equals(className)).findFirst();
  }

  /** Subtyping of reference types, without regard to type arguments. */
  public boolean isSubtype(JavaType type, Type above) {
    if (type.erasure().equals(above)) {
      return true;
    } else if (!type.erasure().isReference() || !above.isReference()) {
      return false;
    } else if (type.erasure() == Type.Primitive.NULL || above.equals(Type.ClassType.OBJECT)) {
      return true;
    } else if (type instanceof JavaType.Array array) {
      return above instanceof Type.ClassType c
          ? ABOVE_ARRAYS.contains(c.name())
          : above instanceof Type.ArrayType a && isSubtype(array.element(), a.element());
    }
    return above instanceof Type.ClassType c && asSuper(type, c.name()).isPresent();
  }

  public boolean isSubtype(Type type, Type above) {
    return isSubtype(JavaType.of(type), above);
  }

  /** Whether some object could have both reference types. */
  public boolean overlaps(Type a, Type b) {
    if (isSubtype(a, b) || isSubtype(b, a)) {
      return true;
    } else if (a instanceof Type.ArrayType x && b instanceof Type.ArrayType y) {
      return overlaps(x.element(), y.element());
    } else if (a instanceof Type.ClassType x && b instanceof Type.ClassType y) {
      int access = require(x.name()).node().access | require(y.name()).node().access;
      return (access & Opcodes.ACC_INTERFACE) != 0 && (access & Opcodes.ACC_FINAL) == 0;
    }
    return false;
  }

  /** The nearest type above two reference types. */
  public JavaType commonSupertype(JavaType a, JavaType b) {
    if (isSubtype(b, a.erasure())) {
      return a;
    } else if (isSubtype(a, b.erasure())) {
      return b;
    }
    return hierarchy(a).stream()
        .filter(above -> isSubtype(b, above.erasure()))
        .findFirst()
        .map(above -> hierarchy(b).contains(above) ? above : JavaType.of(above.erasure()))
        .orElse(Declared.OBJECT);
  }
}
