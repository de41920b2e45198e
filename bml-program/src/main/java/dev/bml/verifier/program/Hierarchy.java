package dev.bml.verifier.program;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassSource;
import dev.bml.attributes.classfile.JdkSpecs;
import dev.bml.verifier.program.ClassInfo.Origin;
import dev.bml.verifier.support.Memo;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Finds classes and members, and knows which type is below which. Safe on many threads. */
public final class Hierarchy {
  private static final int MAX_DEPTH = 200;

  private final ClassSource path;

  private final Memo<String, Optional<ClassInfo>> classes = new Memo<>();
  private final Memo<ClassInfo, Set<ClassInfo>> supertypes = new Memo<>();
  private final Map<ClassInfo, List<ClassInfo>> subtypes = new HashMap<>();
  private final Memo<ClassInfo, Set<String>> namesAbove = new Memo<>();
  private final List<ClassInfo> inputs = new ArrayList<>();
  private final Set<ClassInfo> atHand = new LinkedHashSet<>();

  /** Reads every input class. Those that cannot be used are reported and left out. */
  public Hierarchy(ClassSource path, Consumer<Diagnostic> errors) {
    this.path = path;

    for (String name : path.inputClasses()) {
      try {
        inputs.add(register(get(name)));
      } catch (BadInputException e) {
        errors.accept(e.diagnostic());
      }
    }
    // A dependency that cannot be used is reported where the inputs use it.
    path.specifiedDependencies()
        .forEach(
            name ->
                known(new Type.ClassType(name))
                    .filter(type -> !type.isJdk())
                    .ifPresent(this::register));
  }

  private ClassInfo register(ClassInfo type) {
    supertypes(type)
        .forEach(above -> subtypes.computeIfAbsent(above, unused -> new ArrayList<>()).add(type));
    atHand.add(type);
    return type;
  }

  /**
   * The inputs, and the dependencies that ship with specifications. Overrides and lambdas are
   * looked for in these.
   */
  public Set<ClassInfo> atHand() {
    return atHand;
  }

  public boolean isAtHand(ClassInfo type) {
    return atHand.contains(type);
  }

  public List<ClassInfo> inputs() {
    return inputs;
  }

  public Optional<ClassInfo> find(String name) {
    return classes.get(name, this::load);
  }

  public ClassInfo get(String name) {
    return find(name).orElseThrow(() -> new MissingClassException(name));
  }

  /** The class whose members a value of the type has. */
  public ClassInfo classOf(Type type) {
    return get(type instanceof Type.ClassType named ? named.name() : Type.ClassType.OBJECT.name());
  }

  private Optional<ClassInfo> load(String name) {
    ClassFile file = path.find(name).orElse(null);
    boolean ours = JavaLang.isModel(name);
    if (ours || (file == null ? JavaLang.isReserved(name) : path.isJdk(name))) {
      Specification spec =
          merge(
              JdkSpecs.find(name).orElse(null), ours ? null : path.librarySpec(name).orElse(null));
      return Optional.of(
          new ClassInfo(
              file == null || ours ? standIn(name) : file.node(), Origin.JDK, name, spec, true));
    } else if (file == null) {
      return Optional.empty();
    }
    Specification own = file.specification().orElse(null);
    boolean input = path.isInput(name);
    Specification stub = own == null && !input ? path.librarySpec(name).orElse(null) : null;
    return Optional.of(
        new ClassInfo(
            file.node(),
            input ? Origin.INPUT : Origin.DEPENDENCY,
            file.origin(),
            own != null ? own : stub,
            stub != null));
  }

  /** A user's stub may add contracts of methods to ours, and nothing else. */
  private static @Nullable Specification merge(
      @Nullable Specification ours, @Nullable Specification users) {
    if (ours == null || users == null) {
      return ours != null ? ours : users;
    }
    Map<Signature, MethodSpec> methods = new HashMap<>(users.methods());
    methods.putAll(ours.methods());
    return new Specification(ours.className(), ours.type(), methods, Map.of());
  }

  /** A class of a later JDK than the running one, or of our model. It has no members of its own. */
  private static ClassNode standIn(String name) {
    ClassNode node = new ClassNode();
    boolean exception = name.equals(JavaLang.MATCH_EXCEPTION.name());
    node.name = name;
    node.access = exception ? Opcodes.ACC_FINAL : Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;
    node.superName = exception ? JavaLang.RUNTIME_EXCEPTION.name() : Type.ClassType.OBJECT.name();
    return node;
  }

  /** The class and all above it: first it and its superclasses in order, then the interfaces. */
  public Set<ClassInfo> supertypes(ClassInfo type) {
    return supertypes(type, new ArrayDeque<>());
  }

  private Set<ClassInfo> supertypes(ClassInfo type, Deque<ClassInfo> below) {
    return supertypes.get(
        type,
        unused -> {
          if (below.contains(type) || below.size() > MAX_DEPTH) {
            throw new BadInputException(
                type.location(),
                type.type().sourceName()
                    + (below.contains(type)
                        ? " inherits from itself"
                        : " has more than " + MAX_DEPTH + " levels of subtypes"));
          }
          below.push(type);
          Set<ClassInfo> all = new LinkedHashSet<>(List.of(type));
          for (String name :
              Stream.concat(
                      Stream.ofNullable(type.node().superName), type.node().interfaces.stream())
                  .toList()) {
            all.addAll(
                supertypes(
                    find(name)
                        .orElseThrow(
                            () ->
                                new BadInputException(
                                    type.location(),
                                    "its supertype " + MissingClassException.describe(name))),
                    below));
          }
          below.pop();
          return all;
        });
  }

  /** The classes at hand that are this one or below it. */
  public List<ClassInfo> subtypes(ClassInfo type) {
    return subtypes.getOrDefault(type, List.of());
  }

  public boolean isSubtype(ClassInfo sub, ClassInfo of) {
    return supertypes(sub).contains(of);
  }

  /** Whether one type is known to be the other or below it. A class that is missing is not. */
  public boolean isSubtype(Type sub, Type of) {
    if (sub.equals(of)
        || (sub.isReference() && of.equals(Type.ClassType.OBJECT))
        || (sub == Type.Primitive.NULL && of.isReference())) {
      return true;
    } else if (sub instanceof Type.ArrayType array) {
      return of instanceof Type.ArrayType other
          ? isSubtype(array.element(), other.element())
          : of instanceof Type.ClassType named
              && Set.of(JavaLang.CLONEABLE, JavaLang.SERIALIZABLE).contains(named);
    }
    return sub instanceof Type.ClassType named
        && of instanceof Type.ClassType other
        && known(named)
            .map(
                type ->
                    namesAbove
                        .get(
                            type,
                            unused ->
                                supertypes(type).stream()
                                    .map(ClassInfo::name)
                                    .collect(Collectors.toSet()))
                        .contains(other.name()))
            .orElse(false);
  }

  /** The class of a type, if it and everything above it are at hand. */
  public Optional<ClassInfo> known(Type type) {
    try {
      Optional<ClassInfo> found =
          type instanceof Type.ClassType named ? find(named.name()) : Optional.empty();
      return found.filter(present -> !supertypes(present).isEmpty());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** The nearest common superclass. */
  public Type join(Type a, Type b) {
    if (isSubtype(a, b) || isSubtype(b, a)) {
      return isSubtype(a, b) ? b : a;
    } else if (a instanceof Type.ArrayType x
        && b instanceof Type.ArrayType y
        && x.element().isReference()
        && y.element().isReference()) {
      return new Type.ArrayType(join(x.element(), y.element()));
    }
    return known(a).stream()
        .flatMap(type -> supertypes(type).stream())
        .filter(type -> !type.is(Opcodes.ACC_INTERFACE))
        .<Type>map(ClassInfo::type)
        .filter(type -> isSubtype(b, type))
        .findFirst()
        .orElse(Type.ClassType.OBJECT);
  }

  /** Field resolution, as in JVMS 5.4.3.2. */
  public FieldInfo field(String owner, String name) {
    FieldInfo found = field(get(owner), name);
    if (found == null) {
      throw new Unsupported(
          "the field "
              + new Type.ClassType(owner).sourceName()
              + "."
              + name
              + ", which is not on the class path");
    }
    return found;
  }

  private @Nullable FieldInfo field(ClassInfo type, String name) {
    FieldInfo found = supertypes(type).isEmpty() ? null : type.field(name);
    for (String above :
        Stream.concat(type.node().interfaces.stream(), Stream.ofNullable(type.node().superName))
            .toList()) {
      found = found != null ? found : field(get(above), name);
    }
    return found;
  }

  public FieldInfo field(FieldRef ref) {
    return field(ref.owner(), ref.name());
  }

  /**
   * Method resolution, as in JVMS 5.4.3.3: superclasses first, then the most specific interface.
   */
  public @Nullable MethodInfo resolve(ClassInfo type, Signature signature) {
    MethodInfo best = null;
    for (ClassInfo above : supertypes(type)) {
      MethodInfo found = above.method(signature);
      if (found == null) {
        continue;
      }
      if (above.equals(type) || !above.is(Opcodes.ACC_INTERFACE)) {
        return found;
      } else if (found.isVirtual()
          && (best == null
              || isSubtype(above, best.owner())
              || (!best.hasCode() && found.hasCode() && !isSubtype(best.owner(), above)))) {
        best = found;
      }
    }
    return best;
  }

  /** The ghost field that stands for the state of the JDK's mutable objects. */
  public Optional<FieldInfo> objectState() {
    return Optional.ofNullable(get(Type.ClassType.OBJECT.name()).field("objectState"));
  }

  /** Whether one object can have both types. */
  public boolean mayBeBoth(Type a, Type b) {
    return isSubtype(a, b)
        || isSubtype(b, a)
        || (Stream.of(a, b).allMatch(Type.ClassType.class::isInstance)
            && Stream.of(a, b)
                .anyMatch(
                    type ->
                        known(type).filter(known -> known.is(Opcodes.ACC_INTERFACE)).isPresent())
            && Stream.of(a, b)
                .noneMatch(
                    type -> known(type).filter(known -> known.is(Opcodes.ACC_FINAL)).isPresent()));
  }

  /** The types that an object of this one can have, as far as its class is at hand. */
  public Set<ClassInfo> related(ClassInfo type) {
    Set<ClassInfo> related = new LinkedHashSet<>(supertypes(type));
    subtypes(type).forEach(below -> related.addAll(supertypes(below)));
    return related;
  }
}
