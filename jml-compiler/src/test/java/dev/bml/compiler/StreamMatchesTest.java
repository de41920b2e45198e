package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which streams in a specification are read as quantifiers. */
class StreamMatchesTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import java.util.stream.*;
      class A {
        static class Text {
          /*@ pure @*/ IntStream chars() { return IntStream.empty(); }
          static /*@ pure @*/ IntStream range(int from, int to) { return IntStream.empty(); }
        }
      %s
        void m(List<String> list, ArrayList<List<Integer>> rows, Set<String> set,
            int[] a, String[] names, String s, Text text, int n) {}
      }
      """;
  private static final int FIRST_CLAUSE = 8;

  @TempDir Path folder;

  @Test
  void eachMatchIsItsQuantifier() throws IOException {
    assertThat(
            compiled(
                "list.stream().allMatch(w -> w.isEmpty())",
                "list.stream().anyMatch((w) -> w.isEmpty())",
                "list.stream().noneMatch((String w) -> w.isEmpty())"))
        .containsExactly(
            "(\\forall int w$index; 0 <= w$index && w$index < list.size();"
                + " (\\let String w = list.get(w$index); w.isEmpty()))",
            "(\\exists int w$index; 0 <= w$index && w$index < list.size();"
                + " (\\let String w = list.get(w$index); w.isEmpty()))",
            "(\\forall int w$index; 0 <= w$index && w$index < list.size();"
                + " (\\let String w = list.get(w$index); !w.isEmpty()))");
  }

  @Test
  void eachSourceGivesItsIndexesAndElements() throws IOException {
    assertThat(
            compiled(
                "Arrays.stream(a).allMatch(x -> x > 0)",
                "java.util.Arrays.stream(names).allMatch(w -> w.isEmpty())",
                "s.chars().allMatch(c -> c > 32)",
                "IntStream.range(1, n).allMatch(i -> a[i] > 0)",
                "IntStream.rangeClosed(1, n).allMatch(i -> a[i] > 0)"))
        .containsExactly(
            "(\\forall int x$index; 0 <= x$index && x$index < a.length;"
                + " (\\let int x = a[x$index]; x > 0))",
            "(\\forall int w$index; 0 <= w$index && w$index < names.length;"
                + " (\\let String w = names[w$index]; w.isEmpty()))",
            "(\\forall int c$index; 0 <= c$index && c$index < s.length();"
                + " (\\let int c = s.charAt(c$index); c > 32))",
            "(\\forall int i$index; 1 <= i$index && i$index < n;"
                + " (\\let int i = i$index; a[i] > 0))",
            "(\\forall int i$index; 1 <= i$index && i$index <= n;"
                + " (\\let int i = i$index; a[i] > 0))");
  }

  @Test
  void matchesNest() throws IOException {
    assertThat(compiled("rows.stream().allMatch(row -> row.stream().anyMatch(x -> x > n))"))
        .containsExactly(
            "(\\forall int row$index; 0 <= row$index && row$index < rows.size();"
                + " (\\let List row = rows.get(row$index);"
                + " (\\exists int x$index; 0 <= x$index && x$index < row.size();"
                + " (\\let Integer x = row.get(x$index); x.intValue() > n))))");
  }

  @Test
  void otherStreamsKeepTheirWarning() throws IOException {
    String[] others = {
      "set.stream().allMatch(w -> w.isEmpty())",
      "list.parallelStream().allMatch(w -> w.isEmpty())",
      "list.stream().skip(1).allMatch(w -> w.isEmpty())",
      "list.stream().allMatch(String::isEmpty)",
      "list.stream().allMatch(w -> { return w.isEmpty(); })",
      "list.stream().filter(w -> w.isEmpty()).count() == 0",
      "Arrays.stream(a, 1, n).allMatch(x -> x > 0)",
      "s.codePoints().allMatch(c -> c > 32)",
      "text.chars().allMatch(c -> c > 32)",
      "Text.range(1, n).allMatch(i -> i > 0)",
      "LongStream.range(1, n).allMatch(i -> i > 0)"
    };
    Workspace workspace = requiring(others);

    assertThat(workspace.compile())
        .filteredOn(
            message ->
                message.endsWith(
                    "warning: nothing is known in a proof about a lambda or method reference"))
        .map(message -> Integer.parseInt(message.split(":", -1)[1]) - FIRST_CLAUSE)
        .isEqualTo(IntStream.range(0, others.length).boxed().toList());
    assertThat(preconditions(workspace))
        .hasSameSizeAs(others)
        .noneMatch(clause -> clause.contains("\\forall"));
  }

  @Test
  void aFaultInTheLambdaIsReportedWhereItStands() throws IOException {
    assertThat(
            requiring(
                    "list.stream().allMatch(w -> w.isEmtpy())",
                    "list.stream().allMatch(w -> true) && w.isEmpty()")
                .compile())
        .containsExactly(
            "A.java:8:46: error: String has no method isEmtpy; did you mean isEmpty?",
            "A.java:9:53: error: cannot find w");
  }

  private List<String> compiled(String... formulas) throws IOException {
    Workspace workspace = requiring(formulas);
    assertThat(workspace.compile()).isEmpty();
    return preconditions(workspace);
  }

  private Workspace requiring(String... formulas) throws IOException {
    String clauses =
        Stream.of(formulas)
            .map(formula -> "  //@ requires " + formula + ";")
            .collect(Collectors.joining("\n"));
    return Workspace.in(folder).write("A.java", SOURCE.formatted(clauses)).javac();
  }

  private static List<String> preconditions(Workspace workspace) throws IOException {
    return Dump.of(workspace.specification("A"))
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("requires "))
        .map(line -> line.substring("requires ".length(), line.lastIndexOf(';')))
        .toList();
  }
}
