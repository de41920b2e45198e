package dev.bml.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.CompilerResult;
import dev.bml.compiler.JmlCompiler;
import dev.bml.verifier.result.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A scratch folder in which a test compiles sources with their JML, and verifies the classes. */
public final class Workspace {
  private static final Path ANNOTATIONS = Path.of("..", "jml-annotations", "src", "main", "java");

  /** Starting Z3 costs more than most tests. Its processes end with this JVM. */
  private static final Session SESSION = new Session(null);

  private final Path sources;
  private final Path classes;
  private List<Path> classPath = List.of();

  /** The javac is that of the running JDK; {@link Jdk25} runs a newer one. */
  public enum Compiler {
    JAVAC,
    ECJ
  }

  /** For sources that the test will {@link #add}. */
  public Workspace(Path scratch) {
    this(scratch.resolve("src"), scratch.resolve("classes"));
  }

  public Workspace(Path sources, Path classes) {
    this.sources = sources;
    this.classes = classes;
  }

  public Path sources() {
    return sources;
  }

  public Path classes() {
    return classes;
  }

  public Workspace classPath(Path... entries) {
    classPath = List.of(entries);
    return this;
  }

  /** Writes a file such as {@code p/A.java} below the source root. */
  public Workspace add(String name, String text) {
    try {
      Files.createDirectories(sources.resolve(name).getParent());
      Files.writeString(sources.resolve(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs javac and the JML compiler. An error of either fails the test. */
  public Workspace compile() {
    return compileJava(Compiler.JAVAC).compileJml(UnaryOperator.identity());
  }

  public Workspace compileJava(Compiler compiler) {
    List<String> arguments =
        new ArrayList<>(List.of("-g", "-proc:none", "-nowarn", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", classes.toString(), "-cp", joinedClassPath()));
    if (compiler == Compiler.ECJ) {
      arguments.addAll(List.of("-17", "-preserveAllLocals"));
    } else {
      arguments.addAll(List.of("-sourcepath", ANNOTATIONS.toString()));
    }
    javaFiles().forEach(file -> arguments.add(file.toString()));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintWriter writer = new PrintWriter(log, true, UTF_8);
    String[] line = arguments.toArray(String[]::new);
    try {
      Files.createDirectories(classes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    boolean compiled =
        compiler == Compiler.ECJ
            ? BatchCompiler.compile(line, writer, writer, null)
            : ToolProvider.getSystemJavaCompiler().run(null, log, log, line) == 0;
    writer.flush();
    if (!compiled) {
      throw new AssertionError(compiler + " failed:\n" + log.toString(UTF_8));
    }
    return this;
  }

  public Workspace compileJml(UnaryOperator<CompilerOptions.Builder> settings) {
    CompilerOptions.Builder options =
        CompilerOptions.builder(List.of(sources), classes).classPath(classPath).encoding(UTF_8);
    CompilerResult result = JmlCompiler.compile(settings.apply(options).build());
    if (result.hasErrors()) {
      throw new AssertionError("The JML compiler failed: " + result.diagnostics());
    }
    return this;
  }

  /** Verifies every class, specified or not. */
  public Report verify() {
    return verify(UnaryOperator.identity());
  }

  /** Verifies every class, unless the settings choose another scope. */
  public Report verify(UnaryOperator<Options.Builder> settings) {
    Options.Builder options =
        Options.builder(List.of(classes)).classPath(classPath).scope(Options.Scope.ALL);
    return SESSION.verify(settings.apply(options).build(), Progress.NONE);
  }

  public List<Path> javaFiles() {
    try (Stream<Path> files = Files.walk(sources)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String joinedClassPath() {
    return Stream.concat(Stream.of(classes), classPath.stream())
        .map(Path::toString)
        .collect(Collectors.joining(System.getProperty("path.separator")));
  }
}
