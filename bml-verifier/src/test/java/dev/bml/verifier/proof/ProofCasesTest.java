package dev.bml.verifier.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.CaseFolder;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.ProofEmbedder;
import dev.bml.verifier.Verifier;
import dev.bml.verifier.Workspace;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every verified method of the cases gets a proof that checks. {@code -Dbml.cases=REGEX} picks
 * other folders than the usual sample.
 */
class ProofCasesTest {
  private static final String FOLDERS = "core|papers|jvm|java21|language|linking|objects|library";

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> everyVerifiedMethodGetsAProofThatChecks() throws IOException {
    Predicate<String> picked =
        Pattern.compile(System.getProperty("bml.cases", FOLDERS)).asMatchPredicate();
    try (Stream<Path> entries = Files.list(CaseFolder.ROOT)) {
      List<String> names =
          entries
              .filter(Files::isDirectory)
              .map(folder -> folder.getFileName().toString())
              .filter(picked)
              .sorted()
              .toList();
      return names.stream().map(name -> DynamicTest.dynamicTest(name, () -> proveAndCheck(name)));
    }
  }

  private void proveAndCheck(String name) throws IOException {
    if (name.equals("java21") && Runtime.version().feature() < 21) {
      String why = "Skipping the proofs of java21: run the tests on JDK 21 or later for those";
      System.err.println(why);
      Assumptions.abort(why);
    }
    Path classes = scratch.resolve(name);
    Workspace workspace =
        new Workspace(CaseFolder.ROOT.resolve(name), classes).compileJava(Workspace.Compiler.JAVAC);
    long plain = size(classes);
    workspace.compileJml(UnaryOperator.identity());
    long specified = size(classes);
    Options.Builder options = Options.builder(List.of(classes)).scope(Options.Scope.ALL);

    ProofEmbedder.Result proved = ProofEmbedder.embed(options.build(), Progress.NONE);
    List<MethodResult> verified =
        proved.report().methods().stream()
            .filter(method -> method.verdict() == Verdict.VERIFIED)
            .toList();
    assertThat(verified).isNotEmpty().hasSize(proved.proofs());

    // The faulty methods have no proof, and refuting them again would take most of the time.
    Report checked =
        Verifier.verify(
            options
                .only(
                    verified.stream()
                        .map(method -> method.className() + "#" + method.method())
                        .distinct()
                        .toList())
                .build(),
            Progress.NONE);
    assertThat(checked.diagnostics()).noneMatch(each -> each.message().contains("proof"));
    assertThat(
            checked.methods().stream()
                .filter(ProofCasesTest::restsOnItsProof)
                .map(ProofCasesTest::name))
        .containsExactlyElementsOf(verified.stream().map(ProofCasesTest::name).toList());
    System.out.printf(
        "%s: %d proofs; %d bytes from javac, %d with specifications, %d with proofs%n",
        name, verified.size(), plain, specified, size(classes));
  }

  static boolean restsOnItsProof(MethodResult method) {
    return method.verdict() == Verdict.VERIFIED
        && method.inferred().stream()
            .anyMatch(fact -> fact.contains("the embedded proof was checked"));
  }

  private static String name(MethodResult method) {
    return method.className() + "." + method.method() + method.descriptor();
  }

  private static long size(Path classes) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .filter(file -> file.toString().endsWith(".class"))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }
}
