package dev.bml.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.classfile.ClassPath;
import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.instrument.Instrumenter;
import dev.bml.runtime.instrument.Settings;
import dev.bml.runtime.record.Journal;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Reproduction;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class WrittenTestTest {
  private static final Reproducer REPRODUCER = new Reproducer(null, 400);
  private static final String TANK =
      """
      public class A {
        private int level;
        //@ invariant level >= 0;
        //@ requires 0 < n && n < 100 && level < 100;
        public void fill(int n) { level += n; }
        //@ requires 0 < n && n <= level;
        public void drain(int n) { level -= n + 1; }
      }
      """;

  @TempDir Path folder;

  @AfterAll
  static void stop() {
    REPRODUCER.close();
  }

  private Path writeTank() throws IOException {
    Subject a = Subject.of(folder, TANK);
    return a.tests()
        .resolve(
            a.run(
                    REPRODUCER,
                    "drain(I)V",
                    a.problem(
                        ProblemKind.INVARIANT, "invariant level >= 0", "this.level", "6", "n", "6"))
                .test());
  }

  @Test
  void itUsesPublicMembersAndFailsUntilAnyFix() throws Exception {
    Path test = writeTank();
    assertThat(test)
        .hasFileName("ADrainInvariantTest.java")
        .content()
        .contains("A a = new A();\n    a.fill(6);\n\n    a.drain(6);\n")
        .doesNotContain("setAccessible");
    assertThat(outcome(test, TANK, true)).isInstanceOf(ContractViolation.class);
    assertThat(Journal.get().withdrawAll()).hasSize(1);
    assertThat(outcome(test, TANK, false))
        .hasMessageContaining("only the run-time checks can show this problem, and they are off");
    assertThat(outcome(test, TANK.replace("n + 1", "n"), true)).isNull();
    assertThat(outcome(test, TANK.replace("n <= level", "n < level"), true))
        .isInstanceOf(TestAbortedException.class);
    assertThat(
            outcome(
                test,
                TANK.replace(
                    "{ level -=",
                    "{ if (n == level) throw new IllegalArgumentException(); level -="),
                true))
        .isInstanceOf(TestAbortedException.class);
    assertThat(Journal.get().withdrawAll()).as("violations that would fail the build").isEmpty();
  }

  @Test
  void anExceptionNeedsNoChecksAndTextStaysText() throws Exception {
    String source =
        """
        class A {
          static class Test {}
          private static int m(String s, char c) { return 1 / (s.length() - 7); }
        }
        class Field {}
        class Method {}
        """;
    Subject a = Subject.of(folder, source);
    Problem plain =
        a.problem(
            ProblemKind.DIVISION_BY_ZERO,
            "1 /",
            "s",
            "\"\\\"\\u000a*/\\\\u\\u00e9\"",
            "c",
            "'\\''");
    Problem problem =
        new Problem(
            plain.kind(),
            plain.place(),
            "\\u000a int x;\n\\\u00e9 */",
            null,
            false,
            plain.counterexample(),
            List.of(),
            List.of(),
            "");
    Reproduction run = a.run(REPRODUCER, "m(Ljava/lang/String;C)I", problem);
    assertThat(run.asShown()).as("%s", run).isTrue();
    assertThat(outcome(a.tests().resolve(run.test()), source, false))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void noFileIsReplacedButItsOwnUneditedOne() throws IOException {
    Path foreign =
        Files.createDirectories(folder.resolve("tests/p")).resolve("ADrainInvariantTest.java");
    Files.writeString(foreign, "mine");
    Path test = writeTank();
    assertThat(test).hasFileName("ADrainInvariant2Test.java");
    assertThat(writeTank()).isEqualTo(test);
    String edited = Files.readString(test) + "// mine too\n";
    Files.writeString(test, edited);
    assertThat(writeTank()).isEqualTo(test).hasContent(edited);
    assertThat(foreign).hasContent("mine");
  }

  /** What the test throws against this version of the class. */
  private Throwable outcome(Path test, String source, boolean checked) throws Exception {
    Path classes = Subject.of(Files.createTempDirectory(folder, "version"), source).classes();
    Path compiled = Files.createTempDirectory(folder, "test");
    Subject.javac(
        "-d",
        compiled.toString(),
        "-cp",
        classes + File.pathSeparator + System.getProperty("java.class.path"),
        test.toString());
    try (ClassPath path = ClassPath.open(List.of(classes), List.of(compiled))) {
      Instrumenter instrumenter = new Instrumenter(path, Settings.DEFAULT);
      ClassLoader loader =
          new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
              String internal = name.replace('.', '/');
              byte[] plain = path.find(internal).orElseThrow(ClassNotFoundException::new).bytes();
              byte[] bytes =
                  checked
                      ? instrumenter
                          .instrument(internal, plain)
                          .map(Instrumenter.Result::bytes)
                          .orElse(plain)
                      : plain;
              return defineClass(name, bytes, 0, bytes.length);
            }
          };
      Constructor<?> constructor =
          loader
              .loadClass("p." + test.getFileName().toString().replace(".java", ""))
              .getDeclaredConstructor();
      Method method = constructor.getDeclaringClass().getDeclaredMethod("failsUntilFixed");
      constructor.setAccessible(true);
      method.setAccessible(true);
      method.invoke(constructor.newInstance());
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }
}
