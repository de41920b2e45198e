package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.compiler.CompilerOptions;
import dev.bml.engine.Compilation;
import dev.bml.engine.ModuleFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * The program of {@code src/test/resources/bank}, in {@code src} and {@code classes} of a folder.
 */
record Bank(Path root) {
  static final Path AGENT =
      Run.ROOT.resolve(
          "bml-agent/target/bml-agent-" + System.getProperty("project.version") + ".jar");

  static Bank in(Path folder) throws IOException {
    new Project(Run.TARGET.resolveSibling("src/test/resources/bank")).copyTo(folder.resolve("src"));
    Bank bank = new Bank(folder);
    bank.compile("classes");
    return bank;
  }

  Path file(String name) {
    return root.resolve(name);
  }

  /** Runs javac, and embeds the contracts. */
  void compile(String output) {
    javac(output);
    assertThat(
            Compilation.run(CompilerOptions.builder(List.of(file("src")), file(output)), false)
                .diagnostics())
        .isEmpty();
  }

  void javac(String output) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-g", "-proc:none", "--release", "17", "-cp", "", "-d", file(output).toString()));
    arguments.add(file("src/module-info.java").toString());
    ModuleFiles.under(List.of(file("src")), ".java")
        .forEach(each -> arguments.add(each.toString()));
    tool("javac", arguments.toArray(String[]::new));
  }

  static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  /** Runs scenes of {@code bank.Main} on the classes, with the agent and its options. */
  Run withAgent(String options, String... scenes) throws Exception {
    return java(List.of(agent(options), "-cp", "classes", "bank.Main"), scenes);
  }

  static String agent(String options) {
    return "-javaagent:" + AGENT + (options.isEmpty() ? "" : "=" + options);
  }

  /** Runs scenes of {@code bank.Main} with no agent. */
  Run on(List<?> classPath, String... scenes) throws Exception {
    String entries =
        String.join(File.pathSeparator, classPath.stream().map(Object::toString).toList());
    return java(List.of("-cp", entries, "bank.Main"), scenes);
  }

  Run java(List<String> start, String... scenes) throws Exception {
    return Run.java(
        Run.JAVA_HOME,
        root,
        Stream.concat(start.stream(), Stream.of(scenes)).toArray(String[]::new));
  }

  Run bml(String... arguments) throws Exception {
    return Run.bml(root, arguments);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }
}
