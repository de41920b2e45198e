package dev.bml.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.runtime.instrument.Settings;
import dev.bml.runtime.record.Journal;
import dev.bml.runtime.record.NotExecuted;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each run under {@code runs} ends as the comment after it says: it {@code holds}, is {@code
 * undecided}, or {@code violates} a clause of some kind, with a message that has the text.
 */
class RunsTest {
  private static final Path SOURCES = Path.of("src", "test", "resources", "runs");
  private static final Pattern RUN =
      Pattern.compile(
          "static void (\\w+)\\(\\).* // (holds|undecided|violates)(?: ([a-z-]+))?(?: (.*))?");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> javac() throws IOException {
    return runs(Compiled.of(SOURCES, scratch, Compiled.Compiler.JAVAC).load(Settings.DEFAULT));
  }

  @TestFactory
  Stream<DynamicTest> ecj() throws IOException {
    return runs(Compiled.of(SOURCES, scratch, Compiled.Compiler.ECJ).load(Settings.DEFAULT));
  }

  @TestFactory
  Stream<DynamicTest> afterJacoco() throws Exception {
    LoggerRuntime runtime = new LoggerRuntime();
    runtime.startup(new RuntimeData());
    org.jacoco.core.instr.Instrumenter jacoco = new org.jacoco.core.instr.Instrumenter(runtime);
    ClassLoader loader =
        Compiled.of(SOURCES, scratch, Compiled.Compiler.JAVAC)
            .load(
                Settings.DEFAULT,
                bytes -> {
                  try {
                    return jacoco.instrument(bytes, "");
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
    return runs(loader).onClose(runtime::shutdown);
  }

  private static Stream<DynamicTest> runs(ClassLoader loader) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String type =
            SOURCES
                    .relativize(file)
                    .toString()
                    .replace(".java", "")
                    .replace(File.separatorChar, '.')
                + "$Runs";
        RUN.matcher(Files.readString(file))
            .results()
            .forEach(
                run ->
                    tests.add(
                        DynamicTest.dynamicTest(
                            type + "." + run.group(1), () -> check(loader, type, run))));
      }
    }
    assertThat(tests).hasSizeGreaterThan(100);
    return tests.stream();
  }

  private static void check(ClassLoader loader, String type, MatchResult run)
      throws ReflectiveOperationException {
    String name = type + "." + run.group(1);
    Journal.get().takeNotExecuted();
    Throwable thrown = Compiled.thrownBy(loader, type, run.group(1));
    List<AssertionError> recorded = Journal.get().withdrawAll();
    List<NotExecuted> passedOver = Journal.get().takeNotExecuted();

    assertThat(passedOver.isEmpty())
        .as("%s: %s", name, passedOver)
        .isEqualTo(!run.group(2).equals("undecided"));
    if (!run.group(2).equals("violates")) {
      assertThat(thrown).as(name).isNull();
      assertThat(recorded).as(name).isEmpty();
      return;
    }
    assertThat(thrown)
        .as(name)
        .isInstanceOf(ContractViolation.class)
        .hasMessageContainingAll(
            "[" + run.group(3) + "]", Objects.requireNonNullElse(run.group(4), ""));
    assertThat(recorded).as(name).containsExactly((ContractViolation) thrown);
  }
}
