package dev.bml.verifier.programs;

import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.runtime.instrument.Instrumenter;
import dev.bml.runtime.instrument.Settings;
import dev.bml.runtime.record.Journal;
import dev.bml.verifier.programs.Run.Ending;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Runs programs with their checks, each in a class loader of its own. Only one can run at a time,
 * since the journal of violations and the standard output are the JVM's.
 */
final class Runner implements AutoCloseable {
  private static final List<Class<?>> MISUSE =
      List.of(
          NullPointerException.class,
          IndexOutOfBoundsException.class,
          ClassCastException.class,
          ArithmeticException.class,
          NoSuchElementException.class);

  private final ClassPath path;
  private final Instrumenter instrumenter;

  Runner(Path classes) {
    path = ClassPath.open(List.of(classes), List.of());
    instrumenter = new Instrumenter(path, new Settings(false, true, false, false));
  }

  Run run(String packageName) throws ReflectiveOperationException {
    Journal.get().withdrawAll();
    Throwable thrown = thrownBy(new Loader().loadClass(packageName + ".Main"));
    List<AssertionError> violations = Journal.get().withdrawAll();
    Journal.get().takeNotExecuted();
    if (!violations.isEmpty()) {
      return new Run(Ending.WRONG, violations.get(0).getMessage().strip());
    } else if (thrown == null) {
      return new Run(Ending.CLEAN, "");
    } else if (thrown instanceof Error) {
      throw new AssertionError(packageName + " cannot be run", thrown);
    }
    boolean misuse = MISUSE.stream().anyMatch(type -> type.isInstance(thrown));
    return new Run(misuse ? Ending.WRONG : Ending.STOPPED, thrown.toString());
  }

  /** Null if the run returns. What a static initialiser throws counts as itself. */
  private static Throwable thrownBy(Class<?> main) throws ReflectiveOperationException {
    Method run = main.getDeclaredMethod("run");
    run.setAccessible(true);
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try {
      run.invoke(null);
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause() instanceof ExceptionInInitializerError early
          ? early.getCause()
          : e.getCause();
    } finally {
      System.setOut(out);
    }
  }

  @Override
  public void close() {
    path.close();
  }

  private final class Loader extends ClassLoader {
    Loader() {
      super(Runner.class.getClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      String internal = name.replace('.', '/');
      byte[] plain =
          path.find(internal)
              .map(ClassFile::bytes)
              .orElseThrow(() -> new ClassNotFoundException(name));
      byte[] checked =
          instrumenter.instrument(internal, plain).map(Instrumenter.Result::bytes).orElse(plain);
      return defineClass(name, checked, 0, checked.length);
    }
  }
}
