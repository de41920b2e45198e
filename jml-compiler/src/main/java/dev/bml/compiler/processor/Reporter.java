package dev.bml.compiler.processor;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.bml.attributes.Diagnostic;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic.Kind;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Gives JML diagnostics to javac. It takes a position only from a tree, and comments have none. So
 * each diagnostic gets a stand-in: a tree parsed from blanks up to its offset and an empty class.
 */
final class Reporter {
  private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

  private final ProcessingEnvironment environment;

  Reporter(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  void error(String message) {
    environment.getMessager().printMessage(Kind.ERROR, message);
  }

  void report(List<Diagnostic> diagnostics, Sources sources, List<Path> files, Charset encoding)
      throws IOException {
    for (Diagnostic diagnostic : diagnostics) {
      Kind kind = diagnostic.severity() == Diagnostic.Severity.ERROR ? Kind.ERROR : Kind.WARNING;
      CompilationUnitTree unit = sources.unit(diagnostic.file()).orElse(null);
      Path file =
          unit != null
              ? Path.of(unit.getSourceFile().toUri())
              : files.stream().filter(f -> f.endsWith(diagnostic.file())).findFirst().orElse(null);
      if (file == null || diagnostic.line() == 0) {
        String line = diagnostic.line() == 0 ? "" : ":" + diagnostic.line();
        environment
            .getMessager()
            .printMessage(kind, diagnostic.file() + line + ": " + diagnostic.message());
      } else {
        String text = new String(Files.readAllBytes(file), encoding);
        CompilationUnitTree standIn = new StandIn(file, text).parse(offset(text, diagnostic));
        Trees.instance(environment)
            .printMessage(
                kind,
                diagnostic.message(),
                standIn.getTypeDecls().get(0),
                unit == null ? standIn : unit);
      }
    }
  }

  private static int offset(String text, Diagnostic diagnostic) {
    Matcher ends = LINE_END.matcher(text);
    int start = 0;
    for (int line = 1; line < diagnostic.line() && ends.find(); line++) {
      start = ends.end();
    }
    return Math.min(start + Math.max(0, diagnostic.column() - 1), text.length());
  }

  /** Shows the parser the stand-in's text, and then whoever prints the diagnostic the real one. */
  private static final class StandIn extends SimpleJavaFileObject {
    private String content;

    StandIn(Path file, String text) {
      super(file.toUri(), JavaFileObject.Kind.SOURCE);
      this.content = text;
    }

    CompilationUnitTree parse(int offset) throws IOException {
      String real = content;
      content = " ".repeat(offset) + "class A {}";
      JavacTask task =
          (JavacTask)
              ToolProvider.getSystemJavaCompiler()
                  .getTask(
                      Writer.nullWriter(), null, null, List.of("-proc:none"), null, List.of(this));
      CompilationUnitTree unit = task.parse().iterator().next();
      content = real;
      return unit;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return content;
    }
  }
}
