package dev.bml.compiler.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.JmlCompiler;
import dev.bml.compiler.link.Jdks;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.util.Textifier;

class JmlProcessorTest {
  private static final String PROCESSOR =
      Stream.of(
              JmlProcessor.class,
              ClassFile.class,
              Opcodes.class,
              ClassNode.class,
              Analyzer.class,
              Textifier.class)
          .map(Jdks::locationOf)
          .collect(Collectors.joining(File.pathSeparator));
  private static final String COUNTER =
      """
      package p;
      //@ model import lib.Limits;
      public class Counter {
        //@ requires n <= Limits.MOST;
        static int count(int n) {
          int i = 0;
          //@ loop_invariant i >= 0;
          while (i < n) { i++; }
          Runnable r = () -> { /*@ assert n < 100; @*/ System.out.println(n); };
          return i;
        }
      }
      """;

  @TempDir Path folder;
  private Path sources;
  private Path classes;
  private final List<Path> files = new ArrayList<>();

  @BeforeEach
  void layOut() {
    sources = folder.resolve("a project/src/main/java");
    classes = folder.resolve("a project/classes");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void writesTheBytesOfTheCompiler(boolean onJdk25) throws Exception {
    Path home = onJdk25 ? Jdks.newest() : Jdks.current();
    Path jar = library();
    source("p/Counter.java", COUNTER);
    source("p/package-info.java", "package p;");
    source("p/Plain.java", "package p; class Plain { int get() { return 1; } }");
    write(
        sources.resolveSibling("jml/p/Plain.jml"),
        "package p; class Plain { /*@ pure @*/ int get(); }");
    write(
        sources.resolve("lib/Limits.jml"),
        "package lib; public class Limits { /*@ pure @*/ public static int of(); }");
    Path expected = folder.resolve("expected");
    assertThat(
            Jdks.run(home, "javac", arguments(expected, "-cp", jar.toString(), "-proc:none"))
                .status())
        .isZero();
    CompilerOptions options =
        CompilerOptions.builder(List.of(sources), expected)
            .classPath(List.of(jar))
            .specRoots(List.of(sources.resolveSibling("jml")))
            .build();
    assertThat(JmlCompiler.compile(options).specifiedClasses()).isEqualTo(3);

    Jdks.Run run =
        Jdks.run(
            home, "javac", arguments(classes, "-cp", jar.toString(), "-processorpath", PROCESSOR));

    assertThat(run).isEqualTo(new Jdks.Run(0, ""));
    assertThat(contents(classes)).isEqualTo(contents(expected));
    assertThat(isSpecified("p/Counter")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void worksBehindLombok(boolean onJdk25) throws Exception {
    Path home = onJdk25 ? Jdks.newest() : Jdks.current();
    String lombok = Jdks.locationOf(Class.forName("lombok.Getter"));
    source(
        "p/Account.java",
        """
        package p;
        @lombok.Getter @lombok.AllArgsConstructor
        class Account {
          int balance = 1;
          { balance++; /*@ assert balance == 2; @*/ }
          @lombok.SneakyThrows
          int pay(@lombok.NonNull String payee) {
            //@ assert payee != null;
            return getBalance();
          }
        }
        """);

    Jdks.Run run =
        Jdks.run(
            home,
            "javac",
            arguments(
                classes, "-cp", lombok, "-processorpath", lombok + File.pathSeparator + PROCESSOR));

    assertThat(run.status()).as(run.output()).isZero();
    assertThat(isSpecified("p/Account")).isTrue();
  }

  @Test
  void reportsErrorsAtTheirPlaces() throws IOException {
    source(
        "p/A.java",
        "package p;\r\nclass A {\r\n  //@ requires cuont > 0;\r\n  void m(int count) {}\r\n}");
    source("p/B.java", "package p; class B { void m() {} }");
    write(sources.resolve("p/B.jml"), "package p;\nclass B { /*@ ensures nope; @*/ void m(); }");

    Jdks.Run run = javac();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output().replace("\r", ""))
        .contains("A.java:3: error: ", "  //@ requires cuont > 0;\n               ^\n")
        .contains("B.jml:2: error: ", "void m(); }\n                      ^\n");
    assertThat(isSpecified("p/A")).isFalse();
    try (ClassPath path = ClassPath.open(List.of(classes), List.of())) {
      assertThat(path.unfinished()).as("verification refuses what javac wrote").hasSize(1);
    }
  }

  @Test
  void refusesAMissingFolderOfSpecifications() throws IOException {
    source("p/A.java", "package p; class A {}");

    Jdks.Run run = javac("-Abml.specRoots=" + folder.resolve("absent"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output()).contains("absent: -Abml.specRoots names no folder");
  }

  @Test
  void warnsOfANearNameAmongTheSpecifications() throws IOException {
    source("p/A.java", "package p; class A {}");
    Path specs = Files.createDirectories(folder.resolve("specs"));
    Files.writeString(specs.resolve("B.JML"), "class B {}");

    assertThat(javac("-Abml.specRoots=" + specs).output()).contains("warning", "B.JML");
  }

  @Test
  void addsNothingToJavaErrors() throws IOException {
    source("p/A.java", "package p; class A { /*@ requires true; @*/ void m() {} }");
    source("p/B.java", "package p; class B { /*@ requires true; @*/ int m() { return; } }");

    assertThat(javac().output()).containsOnlyOnce("error:").contains("1 error");
  }

  @Test
  void warnsOfSpacedCommentsUnlessTheyAreAccepted() throws IOException {
    source("p/A.java", "package p; class A {\n // @ requires x > 0;\n void m(int x) {} }");

    assertThat(javac().output()).contains("A.java:2: warning: ");
    assertThat(isSpecified("p/A")).isFalse();
    assertThat(javac("-Abml.acceptSpacedComments=yes").output()).contains("expected true or false");
    assertThat(javac("-Abml.acceptSpacedComments")).isEqualTo(new Jdks.Run(0, ""));
    assertThat(isSpecified("p/A")).isTrue();
  }

  @Test
  void readsTheEncodingThatJavacWasGiven() throws IOException {
    source("p/A.java", "");
    String text = "package p; class A { /*@ requires цена > 0; @*/ void m(int цена) {} }";
    Files.writeString(files.get(0), text, Charset.forName("windows-1251"));

    assertThat(javac("-encoding", "windows-1251")).isEqualTo(new Jdks.Run(0, ""));
    assertThat(isSpecified("p/A")).isTrue();
  }

  @Test
  void findsClassesOnTheModulePath() throws IOException {
    Path jar = library();
    source("module-info.java", "module app { requires limits; }");
    source("p/Counter.java", COUNTER);

    assertThat(javac("--module-path", jar.toString())).isEqualTo(new Jdks.Run(0, ""));
    assertThat(isSpecified("p/Counter")).isTrue();
  }

  @Test
  void leavesTheClassesOfAnEarlierRunAlone() throws IOException {
    source(
        "p/A.java", "package p; class A { /*@ requires x > 0; @*/ void m(int x) {} void n() {} }");
    write(sources.resolve("p/A.jml"), "package p; class A { /*@ pure @*/ void n(); }");
    assertThat(javac().status()).isZero();
    byte[] before = Files.readAllBytes(classes.resolve("p/A.class"));
    files.clear();
    source("p/B.java", "package p; class B extends A { /*@ requires x > 1; @*/ void k(int x) {} }");

    assertThat(javac("-cp", classes.toString())).isEqualTo(new Jdks.Run(0, ""));
    assertThat(classes.resolve("p/A.class")).hasBinaryContent(before);
    assertThat(isSpecified("p/B")).isTrue();
  }

  @Test
  void asksForDebugTables() throws IOException {
    source("p/A.java", "package p; class A { /*@ requires x > 0; @*/ void m(int x) {} }");

    Jdks.Run run =
        tool(
            "javac",
            List.of(
                "-processorpath", PROCESSOR, "-d", classes.toString(), files.get(0).toString()));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output()).contains("A.java:1: error: ", "-g");
  }

  private Path library() throws IOException {
    Path source = folder.resolve("library/Limits.java");
    write(
        source,
        "package lib; public class Limits { public static final int MOST = 9; public static int of() { return 1; } }");
    String compiled = folder.resolve("library/classes").toString();
    Path jar = folder.resolve("a folder/limits.jar");
    Files.createDirectories(jar.getParent());
    assertThat(tool("javac", List.of("-proc:none", "-d", compiled, source.toString())).status())
        .isZero();
    assertThat(tool("jar", List.of("cf", jar.toString(), "-C", compiled, ".")).status()).isZero();
    return jar;
  }

  private Jdks.Run javac(String... options) {
    List<String> arguments = arguments(classes, options);
    arguments.addAll(0, List.of("-processorpath", PROCESSOR));
    return tool("javac", arguments);
  }

  private static Jdks.Run tool(String name, List<String> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output, true);
    int status =
        ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    return new Jdks.Run(status, output.toString());
  }

  private List<String> arguments(Path output, String... options) {
    List<String> arguments =
        new ArrayList<>(List.of("-g", "--release", "17", "-d", output.toString()));
    Collections.addAll(arguments, options);
    files.forEach(file -> arguments.add(file.toString()));
    return arguments;
  }

  private boolean isSpecified(String name) throws IOException {
    return ClassFile.read(name, Files.readAllBytes(classes.resolve(name + ".class")))
        .specification()
        .isPresent();
  }

  private static Map<Path, String> contents(Path root) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(root)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        contents.put(root.relativize(file), HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private void source(String name, String text) throws IOException {
    files.add(sources.resolve(name));
    write(sources.resolve(name), text);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
