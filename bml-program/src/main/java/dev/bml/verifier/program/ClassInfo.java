package dev.bml.verifier.program;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.attributes.Visibility;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** A class with its specification. There is one object for each class. */
public final class ClassInfo {
  private final ClassNode node;
  private final Origin origin;
  private final String location;
  private final @Nullable Specification specification;
  private final boolean stub;
  private final Map<Signature, MethodInfo> methods = new LinkedHashMap<>();
  private final Map<String, FieldInfo> fields = new LinkedHashMap<>();

  /** Where a class comes from. */
  public enum Origin {
    INPUT,
    DEPENDENCY,
    JDK
  }

  ClassInfo(
      ClassNode node,
      Origin origin,
      String location,
      @Nullable Specification specification,
      boolean stub) {
    this.node = node;
    this.origin = origin;
    this.location = location;
    this.specification = specification;
    this.stub = stub;
    for (MethodNode method : node.methods) {
      Signature signature = new Signature(method.name, method.desc);
      methods.put(signature, new MethodInfo(this, signature, method.access, method, null));
    }
    for (FieldNode field : node.fields) {
      fields.put(
          field.name,
          new FieldInfo(
              this,
              new FieldRef(node.name, field.name, Type.ofDescriptor(field.desc)),
              field,
              null));
    }
    if (specification != null) {
      addSpecified(specification);
    }
  }

  private void addSpecified(Specification specified) {
    for (Signature signature : specified.methods().keySet()) {
      // A stub may speak of an inherited method, or of one that only a later JDK has.
      methods.computeIfAbsent(
          signature, s -> new MethodInfo(this, s, Opcodes.ACC_PUBLIC, null, null));
    }
    for (ClassSpec.ModelMethod model : specified.type().modelMethods()) {
      int access =
          (model.isStatic() ? Opcodes.ACC_STATIC : 0)
              | (model.visibility() == Visibility.PRIVATE
                  ? Opcodes.ACC_PRIVATE
                  : Opcodes.ACC_PUBLIC);
      methods.putIfAbsent(
          model.signature(), new MethodInfo(this, model.signature(), access, null, model));
    }
    for (FieldSpec spec : specified.type().fields()) {
      FieldInfo real = fields.get(spec.field().name());
      if (real != null || spec.kind() != FieldSpec.Kind.JAVA) {
        fields.put(
            spec.field().name(),
            new FieldInfo(
                this,
                real == null ? spec.field() : real.ref(),
                real == null ? null : real.node(),
                spec));
      }
    }
  }

  public String name() {
    return node.name;
  }

  public Type.ClassType type() {
    return new Type.ClassType(node.name);
  }

  public ClassNode node() {
    return node;
  }

  public Origin origin() {
    return origin;
  }

  public boolean isJdk() {
    return origin == Origin.JDK;
  }

  /** The class file, for messages. */
  public String location() {
    return location;
  }

  public @Nullable Specification specification() {
    return specification;
  }

  /** Whether the specification was written apart from the class, so that nobody proves it. */
  public boolean isStub() {
    return stub;
  }

  public boolean is(int access) {
    return (node.access & access) != 0;
  }

  public boolean isRecord() {
    return JavaLang.RECORD.name().equals(node.superName);
  }

  public boolean isEnum() {
    return JavaLang.ENUM.name().equals(node.superName) && is(Opcodes.ACC_ENUM);
  }

  public boolean isAnonymous() {
    return node.innerClasses.stream()
        .anyMatch(inner -> inner.name.equals(node.name) && inner.innerName == null);
  }

  /** Whether code in another file can name the class. */
  public boolean isNameable() {
    return node.outerClass == null
        && node.innerClasses.stream()
            .noneMatch(
                inner -> inner.name.equals(node.name) && (inner.access & Opcodes.ACC_PRIVATE) != 0);
  }

  public boolean has(Modifier modifier) {
    return specification != null && specification.type().modifiers().contains(modifier);
  }

  public Collection<MethodInfo> methods() {
    return methods.values();
  }

  public @Nullable MethodInfo method(Signature signature) {
    return methods.get(signature);
  }

  public Collection<FieldInfo> fields() {
    return fields.values();
  }

  public @Nullable FieldInfo field(String name) {
    return fields.get(name);
  }

  /** The constants of an enum, by ordinal. */
  public List<FieldInfo> enumConstants() {
    return fields.values().stream().filter(field -> field.is(Opcodes.ACC_ENUM)).toList();
  }

  public List<Clause> clauses(ClassSpec.ClauseKind kind, boolean isStatic) {
    return specification == null
        ? List.of()
        : specification.type().clauses().stream()
            .filter(clause -> clause.kind() == kind && clause.isStatic() == isStatic)
            .map(ClassSpec.TypeClause::clause)
            .toList();
  }

  public String packageName() {
    return node.name.substring(0, Math.max(0, node.name.lastIndexOf('/')));
  }

  /** The name without its package, with dots for nesting. */
  public String simpleName() {
    return simpleName(type());
  }

  public static String simpleName(Type type) {
    if (type instanceof Type.ArrayType array) {
      return simpleName(array.element()) + "[]";
    }
    return type instanceof Type.ClassType named
        ? named.name().substring(named.name().lastIndexOf('/') + 1).replace('$', '.')
        : type.sourceName();
  }

  /** The source's path below its root. */
  public String sourceFile() {
    String file =
        node.sourceFile != null ? node.sourceFile : simpleName().replaceAll("\\..*", "") + ".java";
    return packageName().isEmpty() ? file : packageName() + "/" + file;
  }

  /** The line of the declaration or, without a specification, the first line that has code. */
  public int line() {
    if (specification != null && !stub && specification.type().span().file().equals(sourceFile())) {
      return specification.type().span().line();
    }
    return methods.values().stream()
        .mapToInt(MethodInfo::firstCodeLine)
        .filter(line -> line > 0)
        .min()
        .orElse(0);
  }

  @Override
  public String toString() {
    return node.name;
  }
}
