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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConformanceTest {
  private static final int CALLS = Integer.getInteger("conformance.calls", 100);
  private static final Path COMPILED = Path.of("target/classes/dev/bml/jdk/specs");
  private static final List<String> SINCE_21 =
      List.of(
          "List.addFirst",
          "List.addLast",
          "List.getFirst",
          "List.getLast",
          "List.removeFirst",
          "List.removeLast",
          "List.reversed",
          "MatchException.<init>",
          "Math.clamp",
          "StrictMath.clamp",
          "StringBuffer.repeat",
          "StringBuilder.repeat");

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
            conformance.violations().entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining("\n")))
        .isEmpty();
    assertThat(conformance.exercised()).hasSizeGreaterThan(1900);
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

    assertThat(missing)
        .containsExactlyElementsOf(Runtime.version().feature() < 21 ? SINCE_21 : List.of());
  }

  @Test
  void falseContractsAreCaught(@TempDir Path folder) throws IOException {
    CompilerResult result =
        JmlCompiler.compile(
            CompilerOptions.builder(List.of(Path.of("src/test/resources/false")), folder)
                .library(true)
                .build());
    assertThat(result.diagnostics()).isEmpty();

    Map<String, String> violations = run(folder, 200).violations();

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
}
