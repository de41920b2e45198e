package dev.bml.compiler.symbols;

import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.compiler.symbols.JavaType.Declared;
import dev.bml.compiler.symbols.JavaType.TypeVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A class as its class file declares it. There is one symbol for each class of a run. */
public final class ClassSymbol {
  private final ClassNode node;
  private final Symbols symbols;
  private @Nullable GenericSignature generics;

  ClassSymbol(ClassNode node, Symbols symbols) {
    this.node = node;
    this.symbols = symbols;
  }

  public ClassNode node() {
    return node;
  }

  public String name() {
    return node.name;
  }

  public boolean isInterface() {
    return (node.access & Opcodes.ACC_INTERFACE) != 0;
  }

  public boolean isEnum() {
    return (node.access & Opcodes.ACC_ENUM) != 0;
  }

  private GenericSignature generics() {
    if (generics == null) {
      StringBuilder erased = new StringBuilder();
      erased.append('L').append(Objects.requireNonNullElse(node.superName, node.name)).append(';');
      node.interfaces.forEach(name -> erased.append('L').append(name).append(';'));
      String signature = node.signature != null ? node.signature : erased.toString();
      generics = GenericSignature.read(signature, this::variableAround);
    }
    return generics;
  }

  public List<TypeVariable> typeParameters() {
    return generics().typeParameters;
  }

  /** The type of {@code this}. */
  public Declared type() {
    return new Declared(node.name, List.copyOf(typeParameters()));
  }

  /** The superclass, which for an interface is Object, and then the interfaces. */
  public List<Declared> supertypes() {
    return node.superName == null
        ? List.of()
        : generics().supertypes.stream().map(Declared.class::cast).toList();
  }

  private Optional<InnerClassNode> nesting() {
    return node.innerClasses.stream().filter(inner -> inner.name.equals(node.name)).findFirst();
  }

  /** The class whose body holds this one's declaration. */
  public Optional<ClassSymbol> outer() {
    return nesting()
        .map(inner -> inner.outerName)
        .or(() -> Optional.ofNullable(node.outerClass))
        .map(symbols::require);
  }

  /** Whether this is a member class whose constructors take an enclosing instance. */
  public boolean isInnerMember() {
    return nesting()
        .filter(inner -> inner.outerName != null && (inner.access & Opcodes.ACC_STATIC) == 0)
        .isPresent();
  }

  public boolean isLocal() {
    return node.outerClass != null;
  }

  /** The internal names of the member classes that this class declares, by simple name. */
  public Map<String, String> memberClasses() {
    Map<String, String> members = new HashMap<>();
    for (InnerClassNode inner : node.innerClasses) {
      if (node.name.equals(inner.outerName) && inner.innerName != null) {
        members.put(inner.innerName, inner.name);
      }
    }
    return members;
  }

  /** A type variable of this class or of a class or method around it; Object if none is known. */
  public JavaType variable(String name) {
    return GenericSignature.find(typeParameters(), name, this::variableAround);
  }

  private JavaType variableAround(String name) {
    return GenericSignature.find(
        enclosingMethodVariables(),
        name,
        unused -> outer().map(outer -> outer.variable(name)).orElse(Declared.OBJECT));
  }

  /** The type parameters of the method that declares this local class. */
  public List<TypeVariable> enclosingMethodVariables() {
    if (node.outerMethod == null) {
      return List.of();
    }
    ClassSymbol outer = symbols.require(node.outerClass);
    return outer.node.methods.stream()
        .filter(m -> m.name.equals(node.outerMethod) && m.desc.equals(node.outerMethodDesc))
        .flatMap(m -> outer.method(m).typeParameters().stream())
        .toList();
  }

  public FieldSymbol field(FieldNode field) {
    Type erased = Type.ofDescriptor(field.desc);
    JavaType type =
        field.signature == null
            ? JavaType.of(erased)
            : GenericSignature.type(field.signature, this::variable);
    FieldRef ref = new FieldRef(node.name, field.name, erased);
    return new FieldSymbol(ref, type, FieldSpec.Kind.JAVA, field.access, field.value);
  }

  /** How many parameters a compiler puts in front of a method's own, except in a local class. */
  public int hiddenParameters(String methodName) {
    return !methodName.equals("<init>") ? 0 : isEnum() ? 2 : isInnerMember() ? 1 : 0;
  }

  public MethodSymbol method(MethodNode method) {
    int all = new Signature(method.name, method.desc).parameterTypes().size();
    int hidden = Math.min(all, hiddenParameters(method.name));
    return method(method, hidden, all - hidden);
  }

  /** A method whose source declares so many parameters, from that index of its descriptor on. */
  public MethodSymbol method(MethodNode method, int first, int count) {
    Signature signature = new Signature(method.name, method.desc);
    List<TypeVariable> variables = List.of();
    List<JavaType> parameters =
        signature.parameterTypes().stream().skip(first).limit(count).map(JavaType::of).toList();
    JavaType result = JavaType.of(signature.returnType());
    if (method.signature != null) {
      GenericSignature generic = GenericSignature.read(method.signature, this::variable);
      variables = generic.typeParameters;
      parameters = generic.parameters.size() == count ? generic.parameters : parameters;
      result = generic.result;
    }
    List<Type.ClassType> thrown = method.exceptions.stream().map(Type.ClassType::new).toList();
    return new MethodSymbol(
        node.name, signature, variables, parameters, result, thrown, method.access);
  }

  /** The fields of that name that the source could see: Java's, then ghost and model ones. */
  public Optional<FieldSymbol> field(String name) {
    return node.fields.stream()
        .filter(f -> f.name.equals(name) && (f.access & Opcodes.ACC_SYNTHETIC) == 0)
        .map(this::field)
        .findFirst()
        .or(() -> extras().fields().stream().filter(f -> f.ref().name().equals(name)).findFirst());
  }

  /** The Java methods of that name, without those that a compiler made up. */
  public List<MethodSymbol> javaMethods(String name) {
    return node.methods.stream()
        .filter(m -> m.name.equals(name) && (m.access & Opcodes.ACC_SYNTHETIC) == 0)
        .map(this::method)
        .toList();
  }

  /** The Java and model methods of that name. */
  public List<MethodSymbol> methods(String name) {
    Stream<MethodSymbol> models = extras().methods().stream().filter(m -> m.name().equals(name));
    return Stream.concat(javaMethods(name).stream(), models).toList();
  }

  public List<String> fieldNames() {
    return Stream.concat(
            node.fields.stream().map(f -> f.name),
            extras().fields().stream().map(f -> f.ref().name()))
        .toList();
  }

  public List<String> methodNames() {
    return Stream.concat(
            node.methods.stream().map(m -> m.name),
            extras().methods().stream().map(MethodSymbol::name))
        .toList();
  }

  private ModelMembers extras() {
    return symbols.modelMembers(this);
  }
}
