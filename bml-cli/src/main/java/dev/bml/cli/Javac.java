package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Span;
import dev.bml.attributes.classfile.JdkHome;
import dev.bml.verifier.report.FileErrors;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic.Kind;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Runs the JDK's compiler in this process. */
final class Javac {
  private static final List<String> OPTIONS = List.of("-g", "-proc:none", "-Xlint:none", "-nowarn");

  private Javac() {}

  /**
   * Compiles for the given release, or for the running one if that is older. Returns the errors.
   */
  static List<Diagnostic> compile(
      List<Path> sources, Path classes, List<Path> classPath, Charset encoding, int release) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new BadInputException(
          System.getProperty("java.home"), "this Java has no compiler; 'bml check' needs a JDK");
    }
    List<String> options = new ArrayList<>(OPTIONS);
    if (release < Runtime.version().feature()) {
      options.addAll(List.of("--release", String.valueOf(Math.max(release, JdkHome.OLDEST))));
    }
    DiagnosticCollector<JavaFileObject> reported = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(reported, Locale.ROOT, encoding)) {
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      Iterable<? extends JavaFileObject> units = files.getJavaFileObjectsFromPaths(sources);
      boolean compiled =
          javac.getTask(Writer.nullWriter(), files, reported, options, null, units).call();
      List<Diagnostic> errors = new ArrayList<>();
      for (var each : List.copyOf(reported.getDiagnostics())) {
        if (each.getKind() == Kind.ERROR) {
          errors.add(
              error(
                  each.getSource(),
                  each.getLineNumber(),
                  each.getPosition(),
                  each.getMessage(Locale.ROOT)));
        }
      }
      if (!compiled && errors.isEmpty()) {
        errors.add(Diagnostic.error(sources.get(0).toString(), "javac failed without a message"));
      }
      return errors;
    } catch (IOException e) {
      throw FileErrors.of(sources.get(0), "javac cannot run", e);
    }
  }

  private static Diagnostic error(
      @Nullable JavaFileObject source, long line, long position, String message)
      throws IOException {
    if (source == null || line < 1) {
      return Diagnostic.error(source == null ? "" : source.getName(), message);
    }
    // javac's own column counts a tab as up to eight.
    String text = source.getCharContent(true).toString();
    int before = (int) position - 1;
    int column =
        (int) position - Math.max(text.lastIndexOf('\n', before), text.lastIndexOf('\r', before));
    return Diagnostic.at(
        Diagnostic.Severity.ERROR, new Span(source.getName(), (int) line, column, 1), message);
  }
}
