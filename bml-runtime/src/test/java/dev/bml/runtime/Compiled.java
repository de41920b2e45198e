package dev.bml.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.classfile.ClassPath;
import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.CompilerResult;
import dev.bml.compiler.JmlCompiler;
import dev.bml.runtime.instrument.Instrumenter;
import dev.bml.runtime.instrument.Listing;
import dev.bml.runtime.instrument.Offline;
import dev.bml.runtime.instrument.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Sources that are compiled with their JML, and then loaded with their checks. */
record Compiled(Path classes) {
  /** Which compiler writes the code. */
  enum Compiler {
    JAVAC,
    ECJ
  }

  /** Compiles files that are given as name, text, name, text. */
  static Compiled of(Path scratch, String... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      Path file = scratch.resolve("src").resolve(files[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, files[i + 1]);
    }
    return of(scratch.resolve("src"), scratch.resolve("classes"), Compiler.JAVAC);
  }

  static Compiled of(Path sources, Path classes, Compiler compiler) throws IOException {
    Files.createDirectories(classes);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-g",
                "-proc:none",
                "-nowarn",
                "-d",
                classes.toString(),
                "-source",
                "17",
                "-target",
                "17"));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
    }
    String[] line = arguments.toArray(String[]::new);
    PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    assertThat(
            compiler == Compiler.ECJ
                ? BatchCompiler.compile(
                    Stream.concat(Stream.of("-preserveAllLocals"), arguments.stream())
                        .toArray(String[]::new),
                    log,
                    log,
                    null)
                : ToolProvider.getSystemJavaCompiler().run(null, null, null, line) == 0)
        .isTrue();
    CompilerResult result =
        JmlCompiler.compile(CompilerOptions.builder(List.of(sources), classes).build());
    assertThat(result.hasErrors()).as("%s", result.diagnostics()).isFalse();
    return new Compiled(classes);
  }

  Listing listing() {
    try (ClassPath path = ClassPath.open(List.of(classes), List.of())) {
      Offline.Result result = Offline.list(path, Settings.DEFAULT);
      assertThat(result.diagnostics()).isEmpty();
      return result.listing();
    }
  }

  ClassLoader load(Settings settings) {
    return load(settings, UnaryOperator.identity());
  }

  /** The tool changes each class before it gets its checks. */
  ClassLoader load(Settings settings, UnaryOperator<byte[]> tool) {
    Map<String, byte[]> checked = new HashMap<>();
    try (ClassPath path = ClassPath.open(List.of(classes), List.of())) {
      Instrumenter instrumenter = new Instrumenter(path, settings);
      for (String name : path.inputClasses()) {
        byte[] bytes = tool.apply(path.find(name).orElseThrow().bytes());
        checked.put(
            name.replace('/', '.'),
            instrumenter.instrument(name, bytes).map(Instrumenter.Result::bytes).orElse(bytes));
      }
    }
    return new ClassLoader(Compiled.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = checked.get(name);
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
      }
    };
  }

  /** Calls a static method that has no parameters, and returns what it throws. */
  static Throwable thrownBy(ClassLoader loader, String type, String name)
      throws ReflectiveOperationException {
    try {
      Method method = loader.loadClass(type).getDeclaredMethod(name);
      method.setAccessible(true);
      method.invoke(null);
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }
}
