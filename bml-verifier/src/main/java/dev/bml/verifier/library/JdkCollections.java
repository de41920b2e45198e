package dev.bml.verifier.library;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.MethodInsnNode;

/** What the methods of the JDK's collections do with their elements. */
public final class JdkCollections {

  private static final Set<String> FACTORIES =
      Set.of("java/util/List", "java/util/Set", "java/util/Map");

  private JdkCollections() {}

  /** Whether a call makes an unmodifiable collection of its arguments. */
  public static boolean listsElements(MethodInsnNode call) {
    return FACTORIES.contains(call.owner) && call.name.equals("of");
  }

  public static boolean makesUnmodifiable(MethodInsnNode call) {
    return listsElements(call) || (FACTORIES.contains(call.owner) && call.name.equals("copyOf"));
  }

  /** Whether a call on a collection gives a new iterator. */
  public static boolean makesIterator(MethodInsnNode call) {
    return call.name.equals("iterator");
  }

  /** Whether a method is declared beside the collections, in {@code java.util} itself. */
  public static boolean declares(MethodInfo method) {
    return method.owner().packageName().equals("java/util");
  }

  /** Whether a constructor with a parameter of the type adds that one's elements to its object. */
  public static boolean fillsFrom(Type parameter) {
    return parameter.descriptor().matches("Ljava/util/\\w*(Collection|Set|Map);");
  }

  /** The ways to look a key up that are read off the model's tables. */
  public enum Lookup {
    CONTAINS,
    CONTAINS_KEY,
    GET,
    NONE
  }

  public static Lookup lookup(Hierarchy hierarchy, Contract contract) {
    Type type = contract.type().type();
    return switch (contract.method().name()) {
      case "contains" -> hierarchy.isSubtype(type, JdkTypes.SET) ? Lookup.CONTAINS : Lookup.NONE;
      case "containsKey" ->
          hierarchy.isSubtype(type, JdkTypes.MAP) ? Lookup.CONTAINS_KEY : Lookup.NONE;
      case "get" -> hierarchy.isSubtype(type, JdkTypes.MAP) ? Lookup.GET : Lookup.NONE;
      default -> Lookup.NONE;
    };
  }

  /** Whether an object of the class can have a comparator, which a copy of it then has too. */
  public static boolean takesComparator(ClassInfo type) {
    return type.methods().stream()
        .anyMatch(
            method ->
                method.isConstructor()
                    && method.signature().parameterTypes().contains(JdkTypes.COMPARATOR));
  }

  /**
   * Whether a constructor makes a set or map that loses entries, reorders them when read, or
   * compares other than by equals.
   */
  public static boolean makesUnlawful(MethodInfo method) {
    String owner = method.owner().name();
    return method.isConstructor()
        && owner.startsWith("java/util/")
        && (owner.matches(".*/(IdentityHashMap|WeakHashMap|DelayQueue)")
            || (owner.endsWith("/LinkedHashMap")
                && method.signature().descriptor().equals("(IFZ)V"))
            || (method.signature().parameterTypes().contains(JdkTypes.COMPARATOR)
                && owner.matches(".*(Map|Set)")));
  }

  public static boolean evicts(ClassInfo type) {
    return type.methods().stream().anyMatch(JdkCollections::decidesEviction);
  }

  public static boolean decidesEviction(MethodInfo method) {
    return method.name().equals("removeEldestEntry");
  }

  /**
   * Whether a method of a set or map is given a key, and compares it with no more than the keys.
   */
  public static boolean looksUpKey(Hierarchy hierarchy, Contract contract) {
    return lookup(hierarchy, contract) != Lookup.NONE
        || contract.method().name().equals("getOrDefault");
  }

  /** Whether an object of the type looks its elements up by a key. */
  public static boolean mayCompare(Hierarchy hierarchy, Type type) {
    return type.equals(JdkTypes.COLLECTION)
        || hierarchy.isSubtype(type, JdkTypes.SET)
        || hierarchy.isSubtype(type, JdkTypes.MAP);
  }

  public static boolean testsMembership(MethodRef method) {
    return method.owner().startsWith("java/util/")
        && Set.of("contains", "containsKey", "containsValue").contains(method.signature().name());
  }

  /** The Java for a copy of an array or a collection of the type. */
  public static Optional<String> copy(Hierarchy hierarchy, Type type, String name) {
    if (type instanceof Type.ArrayType) {
      return Optional.of(name + ".clone()");
    }
    return Stream.of(
            "ArrayList",
            "LinkedHashSet",
            "LinkedHashMap",
            "ArrayDeque",
            "TreeSet",
            "TreeMap",
            "LinkedList",
            "PriorityQueue")
        .filter(
            copy ->
                !type.equals(Type.ClassType.OBJECT)
                    && hierarchy.isSubtype(new Type.ClassType("java/util/" + copy), type))
        .findFirst()
        .map(copy -> "new " + copy + "<>(" + name + ")");
  }

  /** Whether a method puts the elements of its receiver into an array, which it may be given. */
  public static boolean makesArray(MethodInfo method) {
    return !method.isStatic() && method.name().equals("toArray");
  }

  /** Whether a method gives an iterator or a view, through which its receiver can be changed. */
  public static boolean givesAccess(Hierarchy hierarchy, MethodInfo method) {
    return Stream.of(JdkTypes.ITERATOR, JdkTypes.COLLECTION, JdkTypes.MAP)
        .anyMatch(type -> hierarchy.isSubtype(method.signature().returnType(), type));
  }
}
