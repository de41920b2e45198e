package dev.bml.it;

import static dev.bml.it.AgentIT.CALLER;
import static dev.bml.it.AgentIT.METHOD;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code bml instrument}, and its output under plain {@code java}. */
class InstrumentIT {
  private Bank bank;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException {
    bank = Bank.in(folder);
  }

  @Test
  void aFoldersCopyChecksItselfOnEitherJar() throws Exception {
    Map<Path, String> before = contents("classes");
    assertThat(bank.bml("instrument", "--output", "checked", "classes").exits(0))
        .contains("warning: not executed: assignable balance (frames are only proved)")
        .endsWith("5 clauses are checked at run time, and 1 is not.\n");
    assertThat(contents("classes")).isEqualTo(before);

    String serial = bank.on(List.of("classes"), "serial").exits(0);
    assertThat(serial).matches("serial: -?\\d+\n");
    for (Path jar : List.of(Bank.AGENT, Run.BML_JAR)) {
      assertThat(bank.on(List.of("checked", jar), "serial", "good", "caller", "method").exits(0))
          .contains(serial, "good: 7\n", CALLER, METHOD, "bml: 2 contract violations:");
    }
    assertThat(bank.withAgent("", "serial").exits(0)).startsWith(serial);
  }

  @Test
  void aCopyIsNotGivenItsChecksAgain() throws Exception {
    bank.bml("instrument", "--output", "checked", "classes").exits(0);
    List<String> start = List.of(Bank.agent("failOnExit=true"), "-cp", "checked", "bank.Main");
    assertThat(bank.java(start, "good", "caller").exits(1))
        .contains("good: 7\n", CALLER, "bml: 1 contract violation:")
        .doesNotContain("error");
    assertThat(bank.bml("instrument", "--output", "twice", "checked").exits(2))
        .contains("Account.class: error: ");
    assertThat(bank.file("twice")).doesNotExist();
  }

  @Test
  void aJarStaysAJarAndCanCheckPreconditionsAlone() throws Exception {
    Bank.tool("jar", "cf", path("bank.jar"), "-C", path("classes"), ".");
    Map<Path, String> before = contents("bank.jar");
    bank.bml("instrument", "--checks", "preconditions", "--output", "out", "bank.jar").exits(0);
    assertThat(contents("bank.jar")).isEqualTo(before);
    assertThat(bank.on(List.of("out/bank.jar", Bank.AGENT), "caller", "method").exits(0))
        .contains(CALLER, "method: 1\n");
  }

  @Test
  void eachReleaseOfAMultiReleaseJarGetsItsOwnContract() throws Exception {
    new Project(bank.root()).edit("src/bank/Account.java", "amount > 0", "amount > 3");
    bank.compile("later");
    Bank.tool(
        "jar",
        "--create",
        "--file=" + path("bank.jar"),
        "-C",
        path("classes"),
        ".",
        "--release",
        "17",
        "-C",
        path("later"),
        "bank/Account.class");
    bank.bml("instrument", "--output", "out", "bank.jar").exits(0);
    assertThat(bank.on(List.of("out/bank.jar", Bank.AGENT), "good").exits(0))
        .contains("clause: requires amount > 3");

    String classPath = "out/bank.jar" + File.pathSeparator + Bank.AGENT;
    List<String> base =
        List.of("-Djdk.util.jar.enableMultiRelease=false", "-cp", classPath, "bank.Main");
    assertThat(bank.java(base, "good", "caller").exits(0))
        .contains("good: 7\n", "clause: requires amount > 0");
  }

  @Test
  void anOutputThatOverlapsAnInputIsRefused() throws Exception {
    Map<Path, String> before = contents(".");
    for (String output : List.of("classes", "classes/checked", ".")) {
      assertThat(bank.bml("instrument", "--output", output, "classes").exits(2))
          .contains("the output folder overlaps the input classes");
    }
    assertThat(contents(".")).isEqualTo(before);
  }

  @Test
  void nothingIsWrittenForAStrippedClass() throws Exception {
    bank.javac("classes");
    assertThat(bank.bml("instrument", "--output", "checked", "classes").exits(2))
        .contains("Account.class: error: the specification was stripped");
    assertThat(bank.file("checked")).doesNotExist();
  }

  private String path(String name) {
    return bank.file(name).toString();
  }

  private Map<Path, String> contents(String name) throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(bank.file(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }
}
