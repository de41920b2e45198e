package dev.bml.compiler.link;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The compilers whose output is linked, with and without what they can be told to keep. */
enum Compiler {
  JAVAC("-g"),

  ECJ("-g -preserveAllLocals"),
  ECJ_WITHOUT_UNUSED_LOCALS("-g");

  private final String options;

  Compiler(String options) {
    this.options = options;
  }

  boolean isEcj() {
    return name().startsWith("ECJ");
  }

  /** Returns the errors, or the empty string. ecj goes on after them. */
  String compile(List<Path> sources, Path classes, int release) {
    List<String> arguments = new ArrayList<>(List.of(options.split(" ")));
    Collections.addAll(arguments, "-nowarn", "-proc:none", "-d", classes.toString());
    Collections.addAll(arguments, "-cp", Jdks.locationOf(Probe.class));
    Collections.addAll(arguments, "-source", "" + release, "-target", "" + release);
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    if (!isEcj()) {
      return javac(arguments, sources, out) ? "" : "failed: " + log;
    }
    sources.forEach(source -> arguments.add(source.toString()));
    return BatchCompiler.compile(arguments.toArray(String[]::new), out, out, null)
        ? ""
        : "failed: " + log;
  }

  /** As a task, since the command leaves a file in the working folder when it crashes. */
  private static boolean javac(List<String> options, List<Path> sources, PrintWriter out) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      return javac
          .getTask(out, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    } catch (IOException | IllegalStateException e) {
      out.println(e);
      return false;
    }
  }
}
