package dev.bml.verifier.library;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** Which of the JDK's objects are values, and which have a state that can change. */
public final class JdkValues {

  /** Their objects are equal just if their keys are, for ever. */
  private static final Set<String> STABLE =
      Set.of(
          "java/lang/String",
          "java/math/BigInteger",
          "java/util/UUID",
          "java/time/LocalDate",
          "java/time/LocalTime",
          "java/time/LocalDateTime",
          "java/time/Instant",
          "java/time/Duration",
          "java/time/YearMonth");

  private static final Pattern CONSTANTS =
      Pattern.compile(
          "java/(math/Big\\w+|time/\\w+|lang/(String|Integer|Long|Short|Byte|Character|Boolean|Double|Float))");

  private static final Pattern SELF_CONTAINED =
      Pattern.compile(
          "java/(time/\\w+|math/\\w+|util/(UUID|Locale|Date|Currency)|net/URI|io/File|lang/StringBu\\w+)");

  private static final Set<String> STATELESS_BASES =
      Set.of(
          "java/lang/Object", "java/lang/Record", "java/lang/Comparable", "java/io/Serializable");

  private final Hierarchy hierarchy;

  public JdkValues(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** Whether values of the type have no state that could change. */
  public boolean isImmutable(Type type) {
    return !type.isReference()
        || type == Type.Primitive.NULL
        || isStringOrBox(type)
        || type.equals(JavaLang.CLASS)
        || (type instanceof Type.ClassType
            && hierarchy.known(type).filter(ClassInfo::isEnum).isPresent());
  }

  /** These are compared by value, and ordered in line with that. */
  public static boolean isStringOrBox(Type type) {
    return type.equals(Type.ClassType.STRING) || JavaLang.unboxed(type) != null;
  }

  public static boolean hasStableEquals(Type type) {
    return JavaLang.unboxed(type) != null
        || (type instanceof Type.ClassType named && STABLE.contains(named.name()));
  }

  /** Whether a call on constants gives a constant. */
  public static boolean computesConstant(String owner, Type result) {
    return CONSTANTS.matcher(owner).matches()
        && (!result.isReference()
            || (result instanceof Type.ClassType named
                && CONSTANTS.matcher(named.name()).matches()));
  }

  /** Whether the methods of a JDK class read nothing but their operands, if those are values. */
  public boolean computesOnValues(ClassInfo type) {
    return isImmutable(type.type()) || type.name().equals("java/lang/Math");
  }

  /** Whether an object of a JDK class holds none of the program's. */
  public static boolean isSelfContained(ClassInfo type) {
    return SELF_CONTAINED.matcher(type.name()).matches();
  }

  /** Whether the object is a buffer, which reads the array that it wraps. */
  public static boolean isBuffer(Type type) {
    return type.descriptor().startsWith("Ljava/nio/");
  }

  /** Whether an object of the type may have state of the JDK's, its own or inherited. */
  public boolean mayHaveState(Type type) {
    return hierarchy
        .known(type)
        .filter(
            known ->
                known.isJdk()
                    || hierarchy.supertypes(known).stream()
                        .anyMatch(
                            above -> above.isJdk() && !STATELESS_BASES.contains(above.name())))
        .isPresent();
  }

  /** Whether the result of a call may come from the address of an operand. */
  public static boolean showsIdentity(Program.Target target) {
    return target.contract().isJdk()
        && (target.method().isStatic()
            || target.method().owner().type().equals(Type.ClassType.OBJECT))
        && Set.of("hashCode", "toString", "identityHashCode", "valueOf")
            .contains(target.method().name())
        && !target.method().owner().name().equals("java/util/Arrays");
  }

  /** Whether a method reads the arrays inside the arrays that it is given. */
  public static boolean readsNestedArrays(MethodInfo method) {
    return Set.of("deepEquals", "deepHashCode", "deepToString").contains(method.name());
  }

  /** Whether a call gives a longer or shorter copy of the array that is its first argument. */
  public static boolean resizesArray(MethodInsnNode call) {
    return call.owner.equals("java/util/Arrays") && call.name.equals("copyOf");
  }

  /** Whether nothing that a method of the class gives depends on the state of another object. */
  public static boolean isValue(Type type) {
    return type instanceof Type.ClassType named
        && (named.name().startsWith("java/util/Optional")
            || CONSTANTS.matcher(named.name()).matches());
  }

  /** Whether a method copies the elements of one array into another. */
  public static boolean copiesElements(MethodInfo method) {
    return method.name().equals("arraycopy");
  }

  /** Whether a method that is given the class of an enum calls its {@code values()}. */
  public static boolean readsEnumConstants(MethodInfo method) {
    return Set.of("java/util/EnumSet", "java/util/EnumMap", "java/lang/Enum")
            .contains(method.owner().name())
        || method.name().equals("getEnumConstants");
  }

  /**
   * Whether a method leaves a null in its object that it was not given, as {@code new
   * AtomicReference<>()} does.
   */
  public static boolean makesNullElement(Hierarchy hierarchy, MethodInfo method) {
    return method.isConstructor()
        ? method.signature().parameterTypes().stream().noneMatch(Type::isReference)
            && Stream.of("java/lang/Iterable", "java/util/Map", "java/util/concurrent/Future")
                .noneMatch(
                    above -> hierarchy.isSubtype(method.owner().type(), new Type.ClassType(above)))
            && method.owner().isJdk()
            && !method.owner().is(Opcodes.ACC_ABSTRACT)
        : method.name().equals("setSize");
  }
}
