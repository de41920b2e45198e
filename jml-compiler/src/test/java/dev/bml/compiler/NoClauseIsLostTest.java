package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.print.Dump;
import dev.bml.compiler.RandomComment.Kind;
import dev.bml.compiler.RandomComment.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A clause in a comment of any form, layout and position reaches the BML or a diagnostic. */
class NoClauseIsLostTest {
  private static final int SEEDS = Integer.getInteger("bml.comments", 400);

  /** It stands last in each clause, so a clause that is read in part lacks it. */
  private static final String NAME = "needle";

  /** A letter in angle brackets is a place for a method's, a type's, a body's or a loop's JML. */
  private static final String SOURCE =
      """
      <x> package p; <x> import java.util.List; <x>
      class A <x> implements <x> Cloneable <x> { <t>
        static boolean needle; <t>
        static <x> int <x> n <x> = <x> 1 <x> ; <t>
        enum E { <x> ONE <x> , <x> TWO <x> ; <t> }
        record R( <x> int a <x> ) <x> { <t> }
        interface I { <m> void f(); <t> }
        @interface N { <x> int value() <x> default <x> 1; }
        static { <b> n = 2; <b> }
        <m> A() <m> { <x> super(); <b> }
        <m> @Deprecated <m> static <m> int <x> m( <x> List< <x> String> s <x> ) <m> { <b>
          int k = <x> n + <x> 1; <b>
          <l> while ( <x> k < 9) <x> { <b> k++; <b> }
          if (k > n) <x> k--; <x> else <x> { <b> k++; }
          switch (k) { <x> case 1: <b> k++; <b> break; <x> default: <b> k--; }
          try { <b> k = k / n; } <x> catch ( <x> RuntimeException e) { <b> k = 0; } finally { <b> }
          Runnable r = () -> <x> { <b> n++; };
          Object o = new Object( <x> ) <x> { <t> <m> void g() { <b> } };
          int[] a = { <x> 1 <x> }; <b>
          return <x> k; <x>
        } <t>
      } <x>
      """;

  private static final Pattern PLACE = Pattern.compile("<([mtblx])>");
  private static final List<String> PREDICATES =
      List.of(
          "%s",
          "A.n > 0 || %s",
          "A.n * 2 > - A.n ==> ! %s",
          "(\\forall int i; 0 <= i && i < 3; i < 2 || %s)",
          "\\exists int i; 0 <= i && i < 3; %s",
          "\"a b\" != null && %s");

  @TempDir Path folder;

  @Test
  void theNameIsInTheDumpOrADiagnosticPointsAtItsComment() throws IOException {
    List<MatchResult> places = PLACE.matcher(SOURCE).results().toList();
    List<String> lost = new ArrayList<>();
    int compiled = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomComment random = new RandomComment(new Random(new Random(seed).nextLong()));
      MatchResult place = places.get(seed % places.size());
      String keyword = random.pick(keywords(place.group(1)));
      String clause = keyword + " " + random.pick(PREDICATES).formatted("A." + NAME) + ";";
      Written comment = random.write(clause, keyword + " true;");
      String before = bare(SOURCE.substring(0, place.start())) + random.pick(List.of("\n", ""));
      String source = before + comment.text() + "\n" + bare(SOURCE.substring(place.end()));
      Workspace workspace = workspace(source.replace("\n", random.pick(List.of("\n", "\r\n"))));
      for (boolean acceptSpaced : new boolean[] {true, false}) {
        CompilerResult result =
            JmlCompiler.compile(workspace.options().acceptSpacedComments(acceptSpaced).build());
        boolean isCompiled = !result.hasErrors() && dump(workspace).contains(NAME);
        boolean mustCompile =
            !place.group(1).equals("x")
                && (comment.kind() == Kind.PROPER
                    || (comment.kind() == Kind.SPACED && acceptSpaced));
        if (!isCompiled && (mustCompile || !isReported(result, before, comment.text()))) {
          lost.add(
              "seed %d, option %s, at %s, %s%n%s"
                  .formatted(
                      seed,
                      acceptSpaced,
                      place.start(),
                      Workspace.messages(result),
                      comment.text()));
        }
        compiled += isCompiled ? 1 : 0;
      }
    }
    assertThat(lost).isEmpty();
    assertThat(compiled).as("runs that compile the clause").isGreaterThan(SEEDS / 3);
  }

  private static List<String> keywords(String place) {
    return switch (place) {
      case "m" -> List.of("requires", "ensures", "public normal_behavior ensures");
      case "t" -> List.of("static invariant", "public static constraint", "axiom");
      case "b" -> List.of("assert", "assume");
      case "l" -> List.of("loop_invariant", "maintaining");
      default -> List.of("requires", "static invariant", "assert", "loop_invariant");
    };
  }

  /** A missing semicolon does not count, since it does not tell that anything is left out. */
  private static boolean isReported(CompilerResult result, String before, String comment) {
    int first = before.split("\n", -1).length;
    int last = first + (int) comment.lines().count() - 1;
    return result.diagnostics().stream()
        .filter(d -> !d.message().contains("';' at the end"))
        .map(Diagnostic::line)
        .anyMatch(line -> first <= line && line <= last);
  }

  private static String bare(String source) {
    return PLACE.matcher(source).replaceAll("");
  }

  private Workspace workspace(String source) throws IOException {
    Workspace workspace = Workspace.in(folder).write("p/A.java", source).javac();
    Files.setLastModifiedTime(workspace.sources().resolve("p/A.java"), FileTime.fromMillis(0));
    return workspace;
  }

  private static String dump(Workspace workspace) throws IOException {
    StringBuilder dump = new StringBuilder();
    for (String name : List.of("A", "A$1", "A$E", "A$R", "A$I", "A$N")) {
      Optional<String> one = workspace.read("p/" + name).specification().map(Dump::of);
      one.ifPresent(dump::append);
    }
    return dump.toString();
  }
}
