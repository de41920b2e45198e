package dev.bml.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.CompilerResult;
import dev.bml.compiler.JmlCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConformanceTest {
  private static final int CALLS = Integer.getInteger("conformance.calls", 100);
  private static final Path COMPILED = Path.of("target/classes/dev/bml/jdk/specs");

  /** The members with a contract that Java 17 lacks, by the release that brought them. */
  private static final Map<Integer, String> NEWER =
      Map.of(
          18,
          "(Strict)?Math\\.(ceilDiv|ceilMod|(divide|floorDiv|ceilDiv)Exact)",
          21,
          "(List|SortedSet|LinkedHashSet)\\.(get|remove)(First|Last)|List\\.(addFirst|addLast|reversed)"
              + "|MatchException\\.<init>|(Strict)?Math\\.clamp|String\\.indexOf"
              + "|StringBu(ffer|ilder)\\.repeat",
          25,
          "(Strict)?Math\\.(pow|unsignedPow|unsignedMultiply)Exact|CharSequence\\.getChars");

  private static Conformance run(Path folder, int calls) throws IOException {
    Contracts contracts = new Contracts(folder);
    Conformance conformance = new Conformance(contracts);
    contracts.classes().forEach(spec -> conformance.run(spec, calls));
    return conformance;
  }

  /**
   * For a run on another JDK, from this module's folder. A broken contract ends it with an error.
   */
  public static void main(String[] unused) throws IOException {
    ConformanceTest test = new ConformanceTest();
    test.theRunningJdkKeepsTheContracts();
    test.everyContractBelongsToAMethod();
  }

  @Test
  void theRunningJdkKeepsTheContracts() throws IOException {
    Conformance conformance = run(COMPILED, CALLS);

    System.out.println(conformance.summary());
    assertThat(
            Stream.of(conformance.violations(), conformance.omissions())
                .flatMap(found -> found.entrySet().stream())
                .map(Object::toString)
                .collect(Collectors.joining("\n")))
        .isEmpty();
    assertThat(conformance.exercised()).hasSizeGreaterThan(2800);
  }

  /** The compiler takes an unknown method for one of a newer JDK, so a misspelling would pass. */
  @Test
  void everyContractBelongsToAMethod() throws IOException {
    Set<String> missing = new TreeSet<>();
    for (Specification spec : new Contracts(COMPILED).classes()) {
      for (Signature signature : spec.methods().keySet()) {
        if (!Values.exists(spec.className(), signature)) {
          missing.add(spec.className().replaceAll(".*/", "") + "." + signature.name());
        }
      }
    }

    NEWER.forEach(
        (release, names) -> {
          if (Runtime.version().feature() < release) {
            missing.removeIf(name -> name.matches(names));
          }
        });

    assertThat(missing).isEmpty();
  }

  @Test
  void falseContractsAreCaught(@TempDir Path folder) throws IOException {
    Map<String, String> violations = runOn("false", folder).violations();

    assertThat(violations).hasSize(8);
    assertThat(violations.get("java/lang/Long.getLong(Ljava/lang/String;J)Ljava/lang/Long;"))
        .contains("another result");
    assertThat(violations.get("java/util/UUID.randomUUID()Ljava/util/UUID;"))
        .contains("another result");
    assertThat(violations.get("java/lang/Math.abs(I)I")).contains("returned Integer[-2147483648]");
    assertThat(violations.get("java/lang/Math.random()D")).contains("another result");
    assertThat(violations.get("java/util/List.add(Ljava/lang/Object;)Z"))
        .contains("UnsupportedOperationException");
    assertThat(violations.get("java/util/List.clear()V")).contains("changed");
    assertThat(violations.get("java/util/List.get(I)Ljava/lang/Object;")).contains("returned null");
    assertThat(violations.get("java/util/List.remove(Ljava/lang/Object;)Z"))
        .contains("\\old(size()) - 1");
  }

  @Test
  void misuseThatNoCasePredictsIsCaught(@TempDir Path folder) throws IOException {
    Map<String, String> omissions = runOn("silent", folder).omissions();

    Map<String, String> expected =
        Map.of(
            "java/lang/Math.floorMod(II)I", "ArithmeticException",
            "java/lang/String.charAt(I)C", "StringIndexOutOfBoundsException",
            "java/util/Arrays.copyOf([II)[I", "NegativeArraySizeException",
            "java/util/Arrays.fill([Ljava/lang/Object;Ljava/lang/Object;)V", "ArrayStoreException",
            "java/util/Deque.push(Ljava/lang/Object;)V", "NullPointerException",
            "java/util/Deque.pop()Ljava/lang/Object;", "NoSuchElementException",
            "java/util/Stack.pop()Ljava/lang/Object;", "EmptyStackException",
            "java/util/stream/Stream.sorted()Ljava/util/stream/Stream;", "ClassCastException");
    expected.forEach(
        (method, exception) ->
            assertThat(omissions.get(method)).as(method).contains("no case predicts", exception));
    assertThat(omissions.get("java/util/Stack.peek()Ljava/lang/Object;"))
        .as("a member that is not listed")
        .contains("no case predicts");
    assertThat(omissions.get("java/util/Deque.contains(Ljava/lang/Object;)Z"))
        .contains("lacks calls_back");
    assertThat(omissions)
        .doesNotContainKeys(
            "java/lang/Math.floorDiv(II)I",
            "java/util/Deque.addFirst(Ljava/lang/Object;)V",
            "java/util/Deque.addLast(Ljava/lang/Object;)V");
  }

  private static Conformance runOn(String contracts, Path folder) throws IOException {
    CompilerResult result =
        JmlCompiler.compile(
            CompilerOptions.builder(List.of(Path.of("src/test/resources", contracts)), folder)
                .library(true)
                .build());
    assertThat(result.diagnostics()).isEmpty();
    return run(folder, 200);
  }
}
