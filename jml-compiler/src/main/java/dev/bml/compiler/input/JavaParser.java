package dev.bml.compiler.input;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Parses Java with the JDK's own parser, all files in one task. */
public final class JavaParser {
  private JavaParser() {}

  /** The files that have no syntax error. */
  public static List<JavaUnit> parse(List<SourceFile> files, Log log) {
    if (files.isEmpty()) {
      return List.of();
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      log.error(files.get(0).name(), Message.NO_JDK);
      return List.of();
    }
    Map<URI, SourceFile> byUri = new HashMap<>();
    List<JavaFileObject> inputs = new ArrayList<>();
    for (SourceFile file : files) {
      JavaFileObject input = asInput(file);
      byUri.put(input.toUri(), file);
      inputs.add(input);
    }
    DiagnosticCollector<JavaFileObject> reported = new DiagnosticCollector<>();
    // Preview syntax is allowed because the project may have been compiled with it.
    String release = String.valueOf(Runtime.version().feature());
    List<String> options =
        List.of("-proc:none", "--enable-preview", "-source", release, "-Xmaxerrs", "100000");
    List<JavaUnit> units = new ArrayList<>();
    try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(Writer.nullWriter(), manager, reported, options, null, inputs);
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      for (CompilationUnitTree tree : task.parse()) {
        SourceFile file = Objects.requireNonNull(byUri.get(tree.getSourceFile().toUri()));
        units.add(new JavaUnit(file, tree, positions));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (Diagnostic<? extends JavaFileObject> problem : reported.getDiagnostics()) {
      if (problem.getKind() == Diagnostic.Kind.ERROR && problem.getSource() != null) {
        SourceFile file = Objects.requireNonNull(byUri.get(problem.getSource().toUri()));
        int at = (int) problem.getPosition();
        String text = problem.getMessage(Locale.ROOT).lines().findFirst().orElse("");
        if (file.comments().code().indexOf(SourceFile.UNDECODABLE) >= 0) {
          int first = file.content().indexOf(SourceFile.UNDECODABLE);
          log.report(file, new Range(first, first + 1), Message.WRONG_ENCODING);
        } else {
          log.report(file, new Range(at, at + 1), Message.JAVA_SYNTAX, release, text);
        }
        units.removeIf(unit -> unit.file() == file);
      }
    }
    return units;
  }

  /** The file as javac's input, with exactly the characters that our offsets count. */
  public static JavaFileObject asInput(SourceFile file) {
    return new SimpleJavaFileObject(file.path().toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return file.content();
      }
    };
  }
}
