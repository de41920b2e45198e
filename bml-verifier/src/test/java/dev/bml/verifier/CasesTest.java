package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bml.verifier.Workspace.Compiler;
import dev.bml.verifier.coverage.Coverage;
import dev.bml.verifier.jvm.CheckedRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every declaration under {@code cases} gets the verdict written beside it, and together they leave
 * nothing out ({@link Coverage}). {@code -Dbml.cases=REGEX} picks folders.
 */
class CasesTest {
  private static final String NEEDS_NEW_JAVA = "java21";
  private static final String DEPENDS_ON_COMPILER = "linking";

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicNode> javac() throws IOException {
    Coverage coverage = new Coverage();
    CheckedRuns runs = new CheckedRuns();
    return Stream.<DynamicNode>concat(
            folders(name -> !name.equals(NEEDS_NEW_JAVA))
                .map(folder -> here(folder, Compiler.JAVAC, coverage, runs)),
            Stream.of(
                dynamicTest("nothing lacks a case", () -> assertComplete(coverage)),
                dynamicTest(
                    "runs reach most cases",
                    () -> {
                      assumeAllFolders();
                      runs.assertMostAreReached();
                    })))
        .onClose(runs::close);
  }

  private static void assumeAllFolders() {
    assumeTrue(System.getProperty("bml.cases") == null, "only some folders ran");
  }

  private static void assertComplete(Coverage coverage) {
    assumeAllFolders();
    assertAll(
        () -> assertThat(coverage.neverProved()).as("without a proved case").isEmpty(),
        () -> assertThat(coverage.neverRefused()).as("without a refused case").isEmpty());
  }

  @TestFactory
  Stream<DynamicNode> ecj() throws IOException {
    CheckedRuns runs = new CheckedRuns();
    return folders(DEPENDS_ON_COMPILER::equals)
        .map(folder -> here(folder, Compiler.ECJ, new Coverage(), runs))
        .onClose(runs::close);
  }

  @TestFactory
  Stream<DynamicNode> jdk25() throws IOException {
    Optional<Path> home = Jdk25.home();
    if (home.isEmpty()) {
      System.err.println("Skipping the cases for JDK 25. " + Jdk25.ABSENT);
      return abort(Jdk25.ABSENT);
    }
    return folders(Set.of(DEPENDS_ON_COMPILER, NEEDS_NEW_JAVA)::contains)
        .map(folder -> on(home.get(), folder));
  }

  private DynamicNode here(Path folder, Compiler compiler, Coverage coverage, CheckedRuns runs) {
    return container(
        folder,
        () -> {
          CaseFolder cases = CaseFolder.verify(folder, compiler, out(folder));
          coverage.add(cases);
          return Stream.concat(tests(folder, cases.complaints()), runs.of(cases).stream());
        });
  }

  private DynamicNode on(Path jdk, Path folder) {
    return container(
        folder, () -> tests(folder, CaseFolder.complaintsOn(jdk, folder, out(folder))));
  }

  private Path out(Path folder) {
    return scratch.resolve(folder.getFileName());
  }

  private static Stream<Path> folders(Predicate<String> wanted) throws IOException {
    Predicate<String> picked =
        wanted.and(Pattern.compile(System.getProperty("bml.cases", ".*")).asMatchPredicate());
    try (Stream<Path> entries = Files.list(CaseFolder.ROOT)) {
      List<Path> all = entries.filter(Files::isDirectory).sorted().toList();
      return all.stream().filter(folder -> picked.test(folder.getFileName().toString()));
    }
  }

  /** A folder that does not compile is one failed test, and the other folders still run. */
  private static DynamicNode container(Path folder, Callable<Stream<DynamicTest>> run) {
    String name = folder.getFileName().toString();
    try {
      return dynamicContainer(name, run.call());
    } catch (Exception | AssertionError e) {
      return dynamicTest(
          name,
          () -> {
            throw e;
          });
    }
  }

  private static Stream<DynamicTest> tests(Path folder, Map<String, String> complaints) {
    assertThat(complaints).as("declarations in %s", folder).hasSizeGreaterThan(1);
    return complaints.keySet().stream()
        .map(key -> test(folder.getFileName(), key, complaints.get(key)));
  }

  private static DynamicTest test(Path folder, String declaration, String complaint) {
    return dynamicTest(
        declaration, () -> assertThat(complaint).as("%s/%s", folder, declaration).isEmpty());
  }
}
