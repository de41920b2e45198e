package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Specification;
import dev.bml.attributes.classfile.ClassFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A folder of sources with its classes, as a user has them. */
record Workspace(Path sources, Path classes) {
  static Workspace in(Path folder) {
    return new Workspace(folder.resolve("my sources"), folder.resolve("my classes"));
  }

  static Path fixture(String name) {
    try {
      return Path.of(Workspace.class.getResource("/front/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  Workspace write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Workspace write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(sources.resolve(name).getParent());
    Files.write(sources.resolve(name), bytes);
    return this;
  }

  /** Compiles with debug tables; a later option overrides an earlier one. */
  Workspace javac(String... options) throws IOException {
    Files.createDirectories(classes);
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
    if (Stream.of(options).noneMatch(option -> option.startsWith("-g"))) {
      arguments.add("-g");
    }
    arguments.addAll(List.of(options));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, arguments.toArray(String[]::new));
    assertThat(status).as(output.toString(StandardCharsets.UTF_8)).isZero();
    return this;
  }

  CompilerOptions.Builder options() {
    return CompilerOptions.builder(List.of(sources), classes);
  }

  /** Compiles the JML, and gives the diagnostics. */
  List<String> compile() {
    return messages(JmlCompiler.compile(options().build()));
  }

  static List<String> messages(CompilerResult result) {
    return result.diagnostics().stream()
        .map(
            d ->
                "%s:%d:%d: %s"
                    .formatted(Path.of(d.file()).getFileName(), d.line(), d.column(), describe(d)))
        .toList();
  }

  static String describe(Diagnostic diagnostic) {
    return diagnostic.severity().name().toLowerCase(Locale.ROOT) + ": " + diagnostic.message();
  }

  Path path(String className) {
    return classes.resolve(className + ".class");
  }

  ClassFile read(String className) throws IOException {
    return ClassFile.read(className, Files.readAllBytes(path(className)));
  }

  Specification specification(String className) throws IOException {
    return read(className).specification().orElseThrow();
  }

  /** The bytes of every file in the classes folder. */
  Map<Path, String> snapshot() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(classes)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        files.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return files;
  }
}
