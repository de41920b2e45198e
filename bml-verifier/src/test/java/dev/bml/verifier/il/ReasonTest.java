package dev.bml.verifier.il;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.classfile.ClassPath;
import dev.bml.verifier.Workspace;
import dev.bml.verifier.assembly.Analyses;
import dev.bml.verifier.assembly.Translator;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reasons that are assumptions are those that docs/guarantees.md lists. */
class ReasonTest {
  private static final Pattern KEY = Pattern.compile("- `([a-z-]+)`: ");
  private static final String NO_STEP = "**What no step of a proof looks at**";

  @TempDir Path scratch;

  @Test
  void eachAssumptionIsAnEntryAndEachEntryAnAssumption() throws IOException {
    List<String> entries =
        Files.readAllLines(Path.of("..", "docs", "guarantees.md")).stream()
            .dropWhile(line -> !line.equals("## Assumptions"))
            .takeWhile(line -> !line.equals(NO_STEP))
            .filter(line -> line.startsWith("- "))
            .map(
                line -> {
                  Matcher key = KEY.matcher(line);
                  return key.lookingAt() ? key.group(1) : line;
                })
            .toList();

    assertThat(entries)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Reason.values())
                .filter(reason -> reason.kind() == Reason.Kind.ASSUMPTION)
                .map(Reason::key)
                .toList());
  }

  @Test
  void eachReasonIsGivenSomewhere() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.append(Files.readString(file));
      }
    }

    assertThat(Reason.values())
        .filteredOn(
            reason -> !Pattern.compile("Reason\\." + reason.name() + "\\b").matcher(sources).find())
        .isEmpty();
  }

  @Test
  void theTraceGivesTheReasonOfEachFactAndOpenValue() {
    Workspace workspace =
        new Workspace(scratch)
            .add(
                "A.java",
                """
        class A {
          //@ requires n > 0;
          //@ ensures \\result == s.indexOf(n);
          static int f(String s, int n, Runnable r) {
            r.run();
            //@ assume n < 9;
            return s.indexOf(n);
          }
        }
        """)
            .compile();
    try (ClassPath path = ClassPath.open(List.of(workspace.classes()), List.of())) {
      Program program =
          Program.of(
              new Hierarchy(path, error -> {}),
              new Policy.Settings(false, false, false, List.of()));
      ClassInfo type = program.hierarchy().get("A");
      MethodInfo method =
          type.methods().stream().filter(each -> each.name().equals("f")).findFirst().orElseThrow();
      String trace =
          IlPrinter.print(
              new Translator(Analyses.of(program))
                  .translate(new Task(type, method, Task.Kind.OWN), Set.of())
                  .procedure());

      assertThat(
              trace
                  .lines()
                  .filter(line -> line.matches("\\s*(assume|havoc|cover|function|theory) .*")))
          .allMatch(
              line ->
                  line.matches(".* // (semantics|proved|analysis|assumption|open) [a-z-]+: .*"));
      assertThat(trace)
          .contains("proved precondition:", "assumption assume:", "assumption jdk-contract:")
          .containsPattern("function .*indexOf.* // open jdk:");
    }
  }
}
