package dev.bml.verifier.library;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What the methods of the JDK's collections do with their elements. */
public final class JdkCollections {
  private static final String UTIL = "java/util/";

  /** The methods that add nothing, and give no way to add. */
  private static final Set<String> READS_OR_REMOVES =
      Set.of(
          "size",
          "isEmpty",
          "contains",
          "containsAll",
          "containsKey",
          "containsValue",
          "get",
          "getClass",
          "getFirst",
          "getLast",
          "getOrDefault",
          "getProperty",
          "indexOf",
          "lastIndexOf",
          "peek",
          "peekFirst",
          "peekLast",
          "element",
          "first",
          "firstKey",
          "last",
          "lastKey",
          "floor",
          "floorKey",
          "ceiling",
          "ceilingKey",
          "lower",
          "lowerKey",
          "higher",
          "higherKey",
          "remove",
          "removeAll",
          "removeAllElements",
          "removeElement",
          "removeElementAt",
          "removeFirst",
          "removeFirstOccurrence",
          "removeIf",
          "removeLast",
          "removeLastOccurrence",
          "retainAll",
          "poll",
          "pollFirst",
          "pollFirstEntry",
          "pollLast",
          "pollLastEntry",
          "pop",
          "clear",
          "sort",
          "forEach",
          "stream",
          "toArray",
          "toString",
          "hashCode",
          "equals",
          "iterator",
          "descendingIterator");

  private static final Set<String> ADDS =
      Set.of(
          "add",
          "addFirst",
          "addLast",
          "offer",
          "offerFirst",
          "offerLast",
          "push",
          "set",
          "put",
          "putIfAbsent",
          "replace",
          "compute",
          "computeIfAbsent",
          "computeIfPresent");

  /**
   * The functions of {@code Collections} that add nothing to what they are given, and do not keep
   * it.
   */
  private static final Set<String> READERS =
      Set.of("sort", "reverse", "shuffle", "swap", "min", "max", "frequency");

  private static final Set<String> VIEWS =
      Set.of(
          "unmodifiableCollection",
          "unmodifiableList",
          "unmodifiableSet",
          "unmodifiableMap",
          "unmodifiableSortedSet",
          "unmodifiableSortedMap",
          "unmodifiableNavigableSet",
          "unmodifiableNavigableMap",
          "unmodifiableSequencedCollection",
          "unmodifiableSequencedSet",
          "unmodifiableSequencedMap");

  private static final Set<String> FACTORIES =
      Set.of("java/util/List", "java/util/Set", "java/util/Map");

  private JdkCollections() {}

  /** What a call does with a collection that it is given. */
  public enum Use {
    /** It adds nothing, and keeps nothing. */
    READS,
    /** It gives a view that nothing can be added through. */
    VIEWS,
    /** It gives a view of the keys or values of a map. */
    KEYS_OR_VALUES,
    /** It gives a map's entries, through which values can be set. */
    ENTRIES,
    /** It adds its arguments. */
    ADDS,
    /** It adds its key, with a value that is not null. */
    MERGES,
    /** It adds values of which nothing is known. */
    ADDS_ANY,
    UNKNOWN
  }

  /** The use of a call's receiver. */
  public static Use ofReceiver(MethodInsnNode call) {
    return switch (call.name) {
      case "entrySet" -> Use.ENTRIES;
      case "keySet", "values" -> Use.KEYS_OR_VALUES;
      case "addAll", "putAll", "replaceAll" -> Use.ADDS_ANY;
      case "merge" -> Use.MERGES;
      default ->
          ADDS.contains(call.name)
              ? Use.ADDS
              : READS_OR_REMOVES.contains(call.name) ? Use.READS : Use.UNKNOWN;
    };
  }

  /** The use of a call's arguments. */
  public static Use ofArgument(MethodInsnNode call) {
    boolean reads =
        switch (call.owner) {
          case "java/util/Collections" -> READERS.contains(call.name);
          case "java/lang/String" -> call.name.equals("join") || call.name.equals("valueOf");
          default ->
              (FACTORIES.contains(call.owner) && call.name.equals("copyOf"))
                  || (call.owner.matches("java/util/\\w+") && call.name.equals("<init>"));
        };
    return reads
        ? Use.READS
        : call.owner.equals("java/util/Collections") && VIEWS.contains(call.name)
            ? Use.VIEWS
            : Use.UNKNOWN;
  }

  public static boolean isConstructor(MethodInsnNode call) {
    return call.owner.startsWith(UTIL) && call.name.equals("<init>");
  }

  /** Whether a call copies the elements of its argument into a new collection. */
  public static boolean copies(MethodInsnNode call) {
    return isConstructor(call) || (call.owner.startsWith(UTIL) && call.name.equals("copyOf"));
  }

  /** Whether a constructor takes no elements. */
  public static boolean startsEmpty(MethodInsnNode constructor) {
    return constructor.desc.matches("\\((I|F|Ljava/lang/Class;|Ljava/util/Comparator;)*\\)V");
  }

  /** Whether a call makes an unmodifiable collection of its arguments. */
  public static boolean listsElements(MethodInsnNode call) {
    return FACTORIES.contains(call.owner) && call.name.equals("of");
  }

  public static boolean makesUnmodifiable(MethodInsnNode call) {
    return listsElements(call) || (FACTORIES.contains(call.owner) && call.name.equals("copyOf"));
  }

  /** Whether a descriptor or generic signature names the entries of a map. */
  public static boolean mentionsEntries(String signature) {
    return signature.contains("java/util/Map$Entry");
  }

  public static boolean setsEntry(MethodRef method) {
    return method.signature().name().equals("setValue");
  }

  public static boolean isEntry(Type type) {
    return type.descriptor().endsWith("Entry;");
  }

  /** Whether a call gives an element, a view or an iterator of its first operand. */
  public static boolean givesPart(MethodInsnNode call) {
    return (Instructions.isDispatched(call)
            || call.name.equals("requireNonNull")
            || call.name.equals("asList"))
        && call.owner.matches("java/(util/\\w+(\\$Entry)?|lang/Iterable)")
        && !Set.of("toArray", "clone", "stream", "parallelStream").contains(call.name);
  }

  /** Whether a call on a collection gives a new iterator. */
  public static boolean makesIterator(MethodInsnNode call) {
    return call.name.equals("iterator");
  }

  /** Whether the type may be that of a collection, or of a view or an iterator of one. */
  public static boolean isOfTheFramework(Type type) {
    return type instanceof Type.ClassType named && named.name().startsWith(UTIL);
  }

  /** Whether a method is declared beside the collections, in {@code java.util} itself. */
  public static boolean declares(MethodInfo method) {
    return method.owner().packageName().equals("java/util");
  }

  /** Whether an object of the type may look its elements up by a comparator. */
  public static boolean mayCompare(Type type) {
    return type.descriptor().matches("Ljava/util/.*(Set|Map|Collection);");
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

  /** Whether the methods make no set or map that evicts, or compares other than by equals. */
  public static boolean areLawful(List<MethodInfo> methods) {
    return methods.stream()
        .noneMatch(
            method ->
                method.name().equals("removeEldestEntry")
                    || method.instructions().stream()
                        .anyMatch(JdkCollections::makesUnlawfulCollection));
  }

  private static boolean makesUnlawfulCollection(AbstractInsnNode at) {
    LambdaSite reference = LambdaSite.of(at);
    MethodRef made =
        reference != null
            ? reference.method()
            : at instanceof MethodInsnNode call && call.name.equals("<init>")
                ? Instructions.method(call)
                : null;
    if (made == null
        || !made.signature().name().equals("<init>")
        || !made.owner().startsWith("java/util/")) {
      return false;
    }
    String descriptor = made.signature().descriptor();
    return made.owner().matches(".*/(Identity|Weak)HashMap")
        || (made.owner().endsWith("/LinkedHashMap") && descriptor.equals("(IFZ)V"))
        || (descriptor.contains("Ljava/util/Comparator;") && made.owner().matches(".*(Map|Set)"));
  }
}
