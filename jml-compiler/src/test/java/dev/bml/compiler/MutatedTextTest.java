package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Damaged and oversized JML gives messages, never a crash or a hang. */
class MutatedTextTest {
  private static final int RUNS = Integer.getInteger("bml.mutations", 200);
  private static final Pattern JML = Pattern.compile("//@([^\n]*)|/\\*@(.*?)@\\*/", Pattern.DOTALL);
  private static final Pattern TOKEN =
      Pattern.compile("\\\\?\\w+|==>|&&|[<>=!]=|\\{\\||\\|}|\\.\\.|[^\\s/]");
  private static final List<String> STRANGERS =
      List.of(
          ("null this super void \\bigint \\real \\TYPE \\result \\count \\nothing 1.5 'c' \"s\" .class new switch -> :: ?"
                  + " instanceof var ghost model static <: >> # \\typeof(this) \\type(int) [] ... also in maps")
              .split(" "));

  @TempDir Path folder;

  /** Mutations keep the lines, so that the class files still fit. */
  @Test
  void mutatedJmlIsCompiledOrRefused() throws IOException {
    Workspace workspace = Workspace.in(folder);
    List<String> names = List.of("p/Contracts.java", "p/Types.java", "p/Bodies.java");
    List<String> texts = new ArrayList<>();
    for (String name : names) {
      texts.add(Files.readString(Workspace.fixture("language/" + name)));
      workspace.write(name, texts.get(texts.size() - 1));
    }
    workspace.javac();
    int accepted = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      String name = names.get(seed % names.size());
      String text = mutate(texts.get(seed % names.size()), new Random(seed * 7919L));
      Path file = workspace.write(name, text).sources().resolve(name);
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      List<CompilerResult> result = new ArrayList<>();
      assertThatCode(
              () ->
                  result.add(
                      JmlCompiler.compile(
                          CompilerOptions.builder(List.of(file), workspace.classes()).build())))
          .as("seed %d:%n%s", seed, text)
          .doesNotThrowAnyException();
      assertThat(result.get(0).diagnostics())
          .as("seed %d", seed)
          .allMatch(d -> d.line() > 0 && d.column() > 0);
      accepted += result.get(0).hasErrors() ? 0 : 1;
    }
    assertThat(accepted).as("both outcomes occur").isBetween(1, RUNS - 1);
  }

  private static String mutate(String text, Random random) {
    List<int[]> tokens = new ArrayList<>();
    for (Matcher comment = JML.matcher(text); comment.find(); ) {
      int group = comment.group(1) != null ? 1 : 2;
      TOKEN
          .matcher(text)
          .region(comment.start(group), comment.end(group))
          .results()
          .forEach(t -> tokens.add(new int[] {t.start(), t.end()}));
    }
    int at = random.nextInt(tokens.size());
    int[] victim = tokens.get(at);
    int[] donor =
        tokens.get(random.nextBoolean() ? random.nextInt(tokens.size()) : Math.max(0, at - 2));
    String other =
        random.nextInt(3) == 0
            ? STRANGERS.get(random.nextInt(STRANGERS.size()))
            : text.substring(donor[0], donor[1]);
    String replacement =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> other + " " + text.substring(victim[0], victim[1]);
          default -> other;
        };
    return text.substring(0, victim[0]) + " " + replacement + " " + text.substring(victim[1]);
  }

  @Test
  @Timeout(20)
  void whatIsTooDeepOrTooLargeIsRefused() throws IOException {
    int many = 20_000;
    List<String> clauses =
        List.of(
            "requires " + "(".repeat(many) + "b" + ")".repeat(many) + ";",
            "requires " + "!".repeat(many) + "b;",
            "requires b" + " && b".repeat(many) + ";",
            "requires this" + ".a".repeat(many) + ";",
            "requires this instanceof " + "List<".repeat(many) + ";",
            "requires this instanceof int" + "[]".repeat(300) + ";",
            "requires " + "(".repeat(40) + "b" + (" && b".repeat(200) + ")").repeat(40) + ";",
            "requires " + "9".repeat(many) + " > 0;",
            "requires " + "0 < (".repeat(30) + "b" + " ? 1 : 2) < 3".repeat(30) + ";",
            "{| requires b; also requires b; |}".repeat(40));
    String methods =
        IntStream.range(0, clauses.size())
            .mapToObj(i -> "/*@ " + clauses.get(i) + " @*/ void m" + i + "(boolean b) {}\n")
            .collect(Collectors.joining());
    Workspace workspace =
        Workspace.in(folder).write("A.java", "class A { " + methods + "}").javac();

    String tooDeep = "this nests more than 400 levels deep; split it up";
    assertThat(JmlCompiler.compile(workspace.options().build()).diagnostics())
        .extracting(d -> d.line() + ": " + d.message())
        .containsExactly(
            "1: " + tooDeep,
            "2: " + tooDeep,
            "3: " + tooDeep,
            "4: " + tooDeep,
            "5: " + tooDeep,
            "6: this array type has more than 255 dimensions",
            "7: " + tooDeep,
            "8: this number has more than 1000 digits",
            "9: this expression has more than 20000 parts",
            "10: this nested case has more than 256 alternatives");
  }
}
