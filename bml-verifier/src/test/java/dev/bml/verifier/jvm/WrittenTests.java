package dev.bml.verifier.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.runtime.instrument.Instrumenter;
import dev.bml.runtime.instrument.Settings;
import dev.bml.runtime.record.Journal;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** The tests that were written for a folder of cases. */
final class WrittenTests {
  private WrittenTests() {}

  /** Each compiles against JUnit and the cases alone, and fails under the checks. */
  static void assertAllFail(Path cases, Path sources, List<String> tests, Path out)
      throws Exception {
    List<String> line =
        new ArrayList<>(
            List.of(
                "-g",
                "-proc:none",
                "-nowarn",
                "-d",
                Files.createDirectories(out).toString(),
                "-cp"));
    line.add(
        String.join(
            File.pathSeparator,
            cases.toString(),
            jarOf(Test.class),
            jarOf(TestAbortedException.class)));
    tests.forEach(test -> line.add(sources.resolve(test).toString()));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int code =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, line.toArray(String[]::new));
    assertThat(code).as(log.toString(StandardCharsets.UTF_8)).isZero();
    List<String> wrong = new ArrayList<>();
    try (ClassPath path = ClassPath.open(List.of(cases), List.of(out))) {
      Instrumenter instrumenter = new Instrumenter(path, new Settings(false, true, false, false));
      Map<String, byte[]> checked = new HashMap<>();
      Function<String, byte[]> bytes =
          name ->
              checked.computeIfAbsent(
                  name,
                  unused ->
                      path.find(name)
                          .map(ClassFile::bytes)
                          .map(
                              plain ->
                                  instrumenter
                                      .instrument(name, plain)
                                      .map(Instrumenter.Result::bytes)
                                      .orElse(plain))
                          .orElse(null));
      for (String test : tests) {
        Throwable thrown = run(bytes, test.replace(".java", "").replace('/', '.'));
        if (thrown == null
            || thrown instanceof TestAbortedException
            || thrown instanceof org.opentest4j.AssertionFailedError
            || (thrown instanceof LinkageError
                && !(thrown instanceof ExceptionInInitializerError))) {
          wrong.add(test + ": " + thrown);
        }
      }
    } finally {
      Journal.get().withdrawAll();
      Journal.get().takeNotExecuted();
    }
    assertThat(wrong).as("tests that do not show their problem").isEmpty();
  }

  /** Each gets a loader of its own, since a case may leave a static field broken. */
  private static Throwable run(Function<String, byte[]> checked, String name)
      throws ReflectiveOperationException {
    ClassLoader loader =
        new ClassLoader(WrittenTests.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String wanted) throws ClassNotFoundException {
            byte[] bytes = checked.apply(wanted.replace('.', '/'));
            return bytes == null
                ? super.findClass(wanted)
                : defineClass(wanted, bytes, 0, bytes.length);
          }
        };
    loader.setDefaultAssertionStatus(true);
    Constructor<?> constructor = loader.loadClass(name).getDeclaredConstructor();
    Method test = constructor.getDeclaringClass().getDeclaredMethod("failsUntilFixed");
    constructor.setAccessible(true);
    test.setAccessible(true);
    try {
      test.invoke(constructor.newInstance());
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }

  private static String jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
