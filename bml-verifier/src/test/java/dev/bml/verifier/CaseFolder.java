package dev.bml.verifier;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.result.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A folder of case files, which are compiled and verified together. */
public record CaseFolder(Workspace workspace, Report report) {
  public static final Path ROOT = Path.of("src", "test", "resources", "cases");

  public static CaseFolder verify(Path folder, Workspace.Compiler compiler, Path classes) {
    Workspace workspace =
        new Workspace(folder, classes).compileJava(compiler).compileJml(UnaryOperator.identity());
    return new CaseFolder(workspace, workspace.verify());
  }

  /** For each declaration, and for the input as a whole, what is wrong; empty where nothing is. */
  public Map<String, String> complaints() throws IOException {
    Map<String, String> complaints = new LinkedHashMap<>();
    complaints.put(
        "no input errors",
        report.diagnostics().stream()
            .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
            .map(Diagnostic::toString)
            .collect(Collectors.joining("\n")));
    for (Declaration declaration : declarations()) {
      complaints.put(declaration.toString(), declaration.complaint(report));
    }
    return complaints;
  }

  public List<Declaration> declarations() throws IOException {
    List<Declaration> all = new ArrayList<>();
    for (Path source : workspace.javaFiles()) {
      all.addAll(Declaration.in(source));
    }
    return all;
  }

  /** The complaints about a folder that JDK 25 compiles and verifies. */
  static Map<String, String> complaintsOn(Path jdk25, Path folder, Path scratch)
      throws IOException, InterruptedException {
    Path answer = Files.createDirectories(scratch).resolve("complaints.properties");
    Jdk25.run(
        jdk25,
        CaseFolder.class,
        folder.toString(),
        scratch.resolve("classes").toString(),
        answer.toString());
    Properties read = new Properties();
    try (InputStream in = Files.newInputStream(answer)) {
      read.load(in);
    }
    Map<String, String> complaints = new TreeMap<>();
    read.stringPropertyNames().forEach(name -> complaints.put(name, read.getProperty(name)));
    return complaints;
  }

  /** Takes the folder, where its classes go, and the file to write the complaints to. */
  public static void main(String[] arguments) throws IOException {
    Properties complaints = new Properties();
    complaints.putAll(
        verify(Path.of(arguments[0]), Workspace.Compiler.JAVAC, Path.of(arguments[1]))
            .complaints());
    try (OutputStream out = Files.newOutputStream(Path.of(arguments[2]))) {
      complaints.store(out, null);
    }
  }
}
