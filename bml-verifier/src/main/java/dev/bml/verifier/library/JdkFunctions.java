package dev.bml.verifier.library;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.MethodInsnNode;

/** What the JDK does with lambdas: in streams, optionals, collectors and comparators. */
public final class JdkFunctions {
  private static final String STREAMS = "java/util/stream/";
  private static final String FUNCTIONS = "java/util/function/";

  /** These run code that is none of their lambdas: that of another stream, or of a collection. */
  private static final Set<String> RUNS_OTHER_CODE =
      Set.of(
          "flatMap",
          "flatMapToInt",
          "flatMapToLong",
          "flatMapToDouble",
          "flatMapping",
          "toCollection",
          "onClose");

  /** These hand each element of their stream to their lambda. */
  private static final Set<String> PASSES_ELEMENTS =
      Set.of(
          "map",
          "mapToObj",
          "mapToInt",
          "mapToLong",
          "mapToDouble",
          "mapMulti",
          "mapMultiToInt",
          "mapMultiToLong",
          "mapMultiToDouble",
          "flatMap",
          "filter",
          "forEach",
          "forEachOrdered",
          "allMatch",
          "anyMatch",
          "noneMatch",
          "peek",
          "takeWhile",
          "dropWhile");

  /** After these, a stream has no element that it did not have before. */
  private static final Set<String> SELECTS =
      Set.of("filter", "boxed", "sorted", "distinct", "limit", "skip", "takeWhile", "dropWhile");

  /** The filters whose answer for an element never changes. */
  private static final Set<String> TIMELESS =
      Set.of("java/util/Optional.isPresent", "java/lang/Class.isInstance");

  private static final Set<String> PASSES_NULL =
      Set.of("handle", "handleAsync", "whenComplete", "whenCompleteAsync");

  private static final Set<String> NULL_TESTS =
      Set.of(
          "java/util/Objects.isNull",
          "java/util/Objects.nonNull",
          "java/util/Objects.requireNonNullElse",
          "java/util/Optional.ofNullable");

  private static final Set<String> GIVES_ELEMENTS =
      Set.of(
          "next",
          "previous",
          "nextElement",
          "getKey",
          "getValue",
          "getFirst",
          "getLast",
          "first",
          "last",
          "firstKey",
          "lastKey",
          "element",
          "pop",
          "removeFirst",
          "removeLast",
          "min",
          "max",
          "apply",
          "join",
          "cast");

  private JdkFunctions() {}

  /** Whether a method of the JDK's runs a lambda: one that it is given, or those of its stream. */
  public static boolean runsFunctions(Contract contract) {
    return contract.isJdk()
        && contract.cases().stream()
            .flatMap(each -> each.spec().premises().stream())
            .anyMatch(
                premise ->
                    Exprs.contains(
                        premise.clause().expr(),
                        part ->
                            part instanceof Expr.Call call && Model.asksForHarmlessFunction(call)));
  }

  /** Whether a method of the JDK's does nothing but run lambdas, such as {@code forEach}. */
  public static boolean onlyRunsFunctions(Contract contract) {
    return runsFunctions(contract)
        && !contract.method().isConstructor()
        && contract.cases().stream().anyMatch(each -> each.isTotal() && each.writesEverything())
        && contract.cases().stream()
            .allMatch(
                each -> each.writesEverything() || each.spec().assignable().locations().isEmpty());
  }

  public static boolean isStream(String owner) {
    return owner.startsWith(STREAMS);
  }

  /** Whether the class is one of those in {@code java.util.function}. */
  public static boolean isGeneralFunction(String owner) {
    return owner.startsWith(FUNCTIONS);
  }

  /** Whether a parameter of the type takes a lambda. */
  public static boolean isFunction(Type type) {
    return type instanceof Type.ClassType named
        && (isGeneralFunction(named.name())
            || named.equals(JdkTypes.COMPARATOR)
            || named.name().equals("java/lang/Runnable"));
  }

  /** Whether a value of the type keeps lambdas, to run them later. */
  public static boolean keepsFunctions(Type type) {
    return type instanceof Type.ClassType named
        && (isStream(named.name()) || named.equals(JdkTypes.COMPARATOR));
  }

  public static boolean holdsFunctions(Type type) {
    return isFunction(type) || keepsFunctions(type);
  }

  /** Whether a call may run other code than the functions among its operands. */
  public static boolean runsOtherCode(MethodInsnNode call) {
    return !JavaLang.isReserved(call.owner)
        || RUNS_OTHER_CODE.contains(call.name)
        || (call.owner.startsWith(STREAMS + "Collector")
            && call.desc.contains("L" + FUNCTIONS + "Supplier;"));
  }

  /** Whether a call gives a function or stream that is made of its operands alone. */
  public static boolean composes(MethodInsnNode call) {
    return holdsFunctions(Instructions.method(call).signature().returnType())
        && !call.name.equals("comparator")
        && !call.owner.endsWith("StreamSupport");
  }

  /** Whether a call that gives no stream has run all its lambdas by the time it returns. */
  public static boolean runsAtOnce(MethodInsnNode call) {
    return (call.owner.matches("java/util/(stream/\\w*Stream|Optional\\w*)")
            || call.name.equals("forEach"))
        && !call.name.equals("iterator")
        && !call.name.equals("spliterator");
  }

  public static boolean passesElements(MethodInsnNode stage) {
    return PASSES_ELEMENTS.contains(stage.name);
  }

  public static boolean onlySelects(MethodInsnNode stage) {
    return SELECTS.contains(stage.name);
  }

  public static boolean isFilter(MethodInsnNode stage) {
    return stage.name.equals("filter");
  }

  public static boolean isTimeless(MethodRef filter) {
    return TIMELESS.contains(filter.owner() + "." + filter.signature().name());
  }

  /** Whether a call makes the stream of the numbers between its two arguments. */
  public static boolean isRange(MethodInsnNode call) {
    return (call.owner.equals(STREAMS + "IntStream") || call.owner.equals(STREAMS + "LongStream"))
        && (call.name.equals("range") || includesLimit(call));
  }

  public static boolean includesLimit(MethodInsnNode range) {
    return range.name.equals("rangeClosed");
  }

  /** The positions at which a method hands its lambda null, to say that there is no value. */
  public static List<Integer> passesNullAt(MethodInfo method) {
    return !method.owner().name().startsWith("java/util/")
        ? List.of()
        : method.name().equals("compute") && !method.signature().parameterTypes().isEmpty()
            ? List.of(1)
            : PASSES_NULL.contains(method.name()) ? List.of(0, 1) : List.of();
  }

  public static boolean testsForNull(MethodInsnNode call) {
    return NULL_TESTS.contains(call.owner + "." + call.name);
  }

  /** Whether a method reference adds its two arguments. */
  public static boolean adds(MethodRef method) {
    return method.signature().name().equals("sum")
        && Set.of("java/lang/Integer", "java/lang/Long").contains(method.owner());
  }

  /** Whether a method runs its lambda once, on the content of its optional, if there is any. */
  public static boolean runsOnContent(MethodInfo method) {
    return method.owner().type().equals(JdkTypes.OPTIONAL) && method.name().equals("ifPresent");
  }

  /** Whether a method of a stream gives the iterator whose steps run the stream's lambdas. */
  public static boolean iterates(MethodInfo method) {
    return method.name().equals("iterator");
  }

  /** Whether an object of the type drops a null that it is given. */
  public static boolean holdsNoNull(Type type) {
    return type.equals(JdkTypes.OPTIONAL);
  }

  /** Whether a method stores nothing when its function gives null. */
  public static boolean dropsNullResult(MethodInfo method) {
    return method.owner().isJdk()
        && (method.name().startsWith("compute") || method.name().equals("merge"));
  }

  /** Whether a method gives null only if that is an element, and not to say that there is none. */
  public static boolean givesOnlyElements(MethodInfo method) {
    return (GIVES_ELEMENTS.contains(method.name()) && givesVariable(method))
        || (method.name().equals("get")
            && !method.signature().parameterTypes().contains(Type.ClassType.OBJECT)
            && (JdkCollections.declares(method) || isGeneralFunction(method.owner().name())));
  }

  private static boolean givesVariable(MethodInfo method) {
    List<GenericType> types = GenericType.of(method).types();
    return types.get(types.size() - 1).variable() != null;
  }

  public static boolean testsForNull(MethodInfo method) {
    return NULL_TESTS.contains(method.owner().name() + "." + method.name());
  }

  /**
   * Whether a method runs none of its functions yet, as a stage of a stream or the constructor of a
   * sorted collection.
   */
  public static boolean onlyKeepsFunctions(Contract contract) {
    MethodInfo method = contract.method();
    return contract.isJdk()
        && (method.isConstructor()
            ? method.signature().parameterTypes().stream()
                .allMatch(type -> !type.isReference() || isFunction(type))
            : contract.pure() && holdsFunctions(method.signature().returnType()));
  }

  /**
   * Whether a library goes on to call the methods of what a function of this result type gives it.
   */
  public static boolean isWorkedWith(Type result) {
    return result instanceof Type.ClassType named
        && JavaLang.isReserved(named.name())
        && !named.equals(Type.ClassType.OBJECT);
  }

  /** Whether a stream's method fills the containers of the collector that is this operand. */
  public static boolean fillsCollector(MethodInfo method, int operand) {
    return operand == 1
        && isStream(method.owner().name())
        && method.name().equals("collect")
        && method.signature().parameterTypes().size() == 1;
  }

  public static boolean isSupplier(Type type) {
    return type.equals(new Type.ClassType(FUNCTIONS + "Supplier"));
  }

  /** Whether no null that a method is given comes out of it, or gets to another function. */
  public static boolean dropsNull(MethodInfo method) {
    return method.owner().isJdk()
        && Set.of("ofNullable", "nullsFirst", "nullsLast").contains(method.name());
  }

  /** Whether a stage lets through only the elements of which its predicate is true. */
  public static boolean testsElements(MethodInsnNode stage) {
    return isStream(stage.owner) && (isFilter(stage) || stage.name.equals("takeWhile"));
  }

  /** Whether an object of the type reads its source only once it is used. */
  public static boolean readsLazily(Type type) {
    return type instanceof Type.ClassType named
        && (isStream(named.name()) || named.name().matches("java/util/(Spliterator|Iterator).*"));
  }
}
