package dev.bml.compiler.link;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.spi.ToolProvider;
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
    sources.forEach(source -> arguments.add(source.toString()));
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    String[] all = arguments.toArray(String[]::new);
    boolean compiled =
        isEcj()
            ? BatchCompiler.compile(all, out, out, null)
            : ToolProvider.findFirst("javac").orElseThrow().run(out, out, all) == 0;
    return compiled ? "" : log.toString();
  }
}
