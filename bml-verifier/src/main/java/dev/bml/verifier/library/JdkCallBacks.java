package dev.bml.verifier.library;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** Which of the program's methods the JDK's code calls. */
public final class JdkCallBacks {

  /** The methods that a library can call on any object. */
  public static final List<String> PROTOCOL =
      List.of("equals", "hashCode", "compareTo", "toString");

  private static final Set<String> PLAIN_BASES =
      Set.of("java/lang/Object", "java/lang/Enum", "java/lang/Record");

  private static final Set<String> RICH_INTERFACES =
      Set.of("java/util/Collection", "java/util/Map", "java/lang/CharSequence");

  /** Of the methods that are marked {@code calls_back}, those that call only {@code toString}. */
  private static final Set<String> PRINTS =
      Set.of(
          "append",
          "deepToString",
          "format",
          "formatted",
          "log",
          "print",
          "printStackTrace",
          "printf",
          "println",
          "toString",
          "valueOf");

  /** Those that call only {@code equals}, {@code hashCode} and {@code compareTo}. */
  private static final Set<String> COMPARES =
      Set.of(
          "<init>",
          "add",
          "addAll",
          "binarySearch",
          "ceiling",
          "ceilingEntry",
          "ceilingKey",
          "collect",
          "compareTo",
          "comparing",
          "compute",
          "computeIfAbsent",
          "computeIfPresent",
          "contains",
          "containsAll",
          "containsKey",
          "containsValue",
          "copyOf",
          "deepEquals",
          "deepHashCode",
          "disjoint",
          "distinct",
          "equals",
          "floor",
          "floorEntry",
          "floorKey",
          "frequency",
          "get",
          "getOrDefault",
          "groupingBy",
          "hash",
          "hashCode",
          "headMap",
          "headSet",
          "higher",
          "higherEntry",
          "higherKey",
          "indexOf",
          "lastIndexOf",
          "lower",
          "lowerEntry",
          "lowerKey",
          "max",
          "merge",
          "min",
          "naturalOrder",
          "of",
          "ofEntries",
          "offer",
          "poll",
          "put",
          "putAll",
          "putIfAbsent",
          "remove",
          "removeAll",
          "replace",
          "retainAll",
          "reverseOrder",
          "sort",
          "sorted",
          "subMap",
          "subSet",
          "tailMap",
          "tailSet",
          "thenComparing",
          "toCollection",
          "toMap",
          "toSet",
          "toUnmodifiableSet");

  private static final Set<String> ADDS_OR_LOOKS_UP =
      Set.of(
          "add",
          "addFirst",
          "addLast",
          "compute",
          "computeIfAbsent",
          "computeIfPresent",
          "contains",
          "containsKey",
          "get",
          "getOrDefault",
          "indexOf",
          "lastIndexOf",
          "merge",
          "offer",
          "push",
          "put",
          "putIfAbsent",
          "set");

  private JdkCallBacks() {}

  /**
   * The methods of Object and Comparable that a method which is marked {@code calls_back} may call.
   */
  public static List<String> calledBy(MethodInfo method) {
    if (method.isProtocol() && !method.signature().equals(JavaLang.EQUALS)) {
      return List.of(method.name());
    } else if ((method.isConstructor() && !JdkCollections.declares(method))
        || method.signature().parameterTypes().contains(JdkTypes.CHAR_SEQUENCE)) {
      return PROTOCOL;
    } else if (PRINTS.contains(method.name())) {
      return List.of("toString");
    }
    return COMPARES.contains(method.name()) ? List.of("equals", "hashCode", "compareTo") : PROTOCOL;
  }

  /** Whether a method calls them on the elements of its receiver even if it is given an object. */
  public static boolean sortsReceiver(MethodInfo method) {
    return method.name().equals("sort") || method.name().equals("sorted");
  }

  /** Whether a JDK class has no code that calls its other methods, beyond those of Object. */
  public static boolean isPlainBase(ClassInfo type) {
    return PLAIN_BASES.contains(type.name());
  }

  /** Whether a JDK type brings code that has state, or is written over its own methods. */
  public static boolean bringsCode(ClassInfo type) {
    return type.is(Opcodes.ACC_INTERFACE)
        ? RICH_INTERFACES.contains(type.name())
        : !isPlainBase(type);
  }

  /**
   * Whether a method may call them on the elements of its receiver. One that adds or looks up an
   * object calls that one's.
   */
  public static boolean looksAtElements(MethodInfo method) {
    long objects =
        method.signature().parameterTypes().stream().filter(Type.ClassType.OBJECT::equals).count();
    return objects == 0
        || !(ADDS_OR_LOOKS_UP.contains(method.name())
            || (objects == 1 && method.name().equals("remove")));
  }

  /**
   * Whether the method is one of those with these names, or what a format calls in place of {@code
   * toString}.
   */
  public static boolean isAmong(MethodInfo method, List<String> protocol) {
    return method.isProtocol()
        ? protocol.contains(method.name())
        : method.name().equals("formatTo") && protocol.contains("toString");
  }

  /** Whether a method calls no {@link #isMutator mutator}. */
  public static boolean onlyObserves(Contract contract) {
    return contract.isJdk() && contract.pure() && !contract.method().isConstructor();
  }

  /** Whether a method overrides one that is there to change a collection. */
  public static boolean isMutator(Program program, MethodInfo hook) {
    return JdkCollections.decidesEviction(hook)
        || program.dispatch().declarations(hook.owner(), hook).stream()
            .filter(
                above ->
                    JdkCollections.declares(above)
                        && (program.hierarchy().isSubtype(above.owner().type(), JdkTypes.COLLECTION)
                            || program.hierarchy().isSubtype(above.owner().type(), JdkTypes.MAP)))
            .map(program.contracts()::of)
            .anyMatch(
                declared ->
                    declared.cases().stream().anyMatch(each -> !each.writesEverything())
                        && JdkWrites.of(declared).containsKey(0));
  }
}
