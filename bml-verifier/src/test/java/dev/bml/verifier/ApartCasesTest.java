package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The cases under {@code apart} are about what all inputs do together, so each file is verified by
 * itself. One that starts with {@code // expect somewhere} goes wrong when its {@code run} is
 * called, and any of its methods may be refused. The others are marked as those of {@link
 * CasesTest}.
 */
class ApartCasesTest {
  private static final Path ROOT = Path.of("src", "test", "resources", "apart");

  @TempDir Path scratch;

  private final Session session = new Session(null);

  @TestFactory
  Stream<DynamicTest> eachFileGetsItsVerdicts() {
    Workspace all = new Workspace(ROOT, scratch.resolve("all")).compile();
    return all.javaFiles().stream()
        .map(file -> dynamicTest(file.getFileName().toString(), () -> check(all, file)))
        .onClose(session::close);
  }

  private void check(Workspace all, Path file) throws Exception {
    String name = file.getFileName().toString().replace(".java", "");
    Path classes = Files.createDirectories(scratch.resolve(name));
    try (Stream<Path> compiled = Files.list(all.classes())) {
      for (Path each :
          compiled
              .filter(path -> path.getFileName().toString().matches(name + "[$.].*"))
              .toList()) {
        Files.copy(each, classes.resolve(each.getFileName()));
      }
    }
    Report report =
        session.verify(
            Options.builder(List.of(classes)).scope(Options.Scope.ALL).followUps(false).build(),
            Progress.NONE);
    if (Files.readString(file).startsWith("// expect somewhere")) {
      assertThatThrownBy(() -> run(classes, name), "%s does not go wrong", name)
          .isInstanceOfAny(InvocationTargetException.class, ExceptionInInitializerError.class);
      assertThat(report.methods())
          .as(name)
          .extracting(MethodResult::verdict)
          .contains(Verdict.FAILED)
          .doesNotContain(Verdict.UNSUPPORTED);
    } else {
      assertThat(
              Declaration.in(file).stream()
                  .map(declaration -> declaration + ": " + declaration.complaint(report)))
          .isNotEmpty()
          .filteredOn(line -> !line.endsWith(": "))
          .isEmpty();
    }
  }

  private static void run(Path classes, String name)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      loader.setDefaultAssertionStatus(true);
      Method run = loader.loadClass(name).getDeclaredMethod("run");
      run.setAccessible(true);
      run.invoke(null);
    }
  }
}
