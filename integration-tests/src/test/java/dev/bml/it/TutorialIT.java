package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/tutorial.md. A code block whose fence names a file writes that file, or changes it
 * if it is a diff. A console block is run and must print the lines it shows, where {@code ...}
 * stands for any number of lines.
 */
class TutorialIT {
  private static final Pattern BLOCK =
      Pattern.compile("^```(\\w+) ?(\\S*)\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE);

  @Test
  void everyStepGoesAsWritten(@TempDir Path folder) throws Exception {
    Project project = new Project(folder);
    Matcher block =
        BLOCK.matcher(Files.readString(Run.ROOT.resolve("docs/tutorial.md")).replace("\r\n", "\n"));
    while (block.find()) {
      String file = block.group(2);
      String text = block.group(3);
      switch (block.group(1)) {
        case "console" -> run(project, text);
        case "diff" -> project.edit(file, side(text, '+'), side(text, '-'));
        default -> {
          Files.createDirectories(project.file(file).getParent());
          Files.writeString(project.file(file), text);
        }
      }
    }
    assertThat(project.report().get("status").asText()).isEqualTo("passed");
  }

  private static String side(String diff, char without) {
    return diff.lines()
        .filter(line -> line.isEmpty() || line.charAt(0) != without)
        .map(line -> line.substring(Math.min(1, line.length())) + "\n")
        .collect(Collectors.joining());
  }

  private static void run(Project project, String block) throws Exception {
    List<String> lines = block.lines().toList();
    String[] words = lines.get(0).split(" ", -1);
    String[] arguments = Arrays.copyOfRange(words, 2, words.length);
    assertThat(words[1]).isIn("mvn", "bml");
    Run run =
        words[1].equals("mvn") ? project.maven(arguments) : Run.bml(project.root(), arguments);
    String expected = lines.stream().skip(1).map(TutorialIT::pattern).collect(Collectors.joining());
    // A test that fails shows its stack trace, which nothing else may.
    Run shown =
        block.contains("Failures: 1")
            ? new Run(run.exitCode(), run.output().replaceAll("(?m)^\tat .*\n", ""))
            : run;
    String output =
        shown
            .exits(block.contains("[ERROR]") ? 1 : 0)
            .replace("src\\main\\java\\bank\\", "src/main/java/bank/");
    assertThat(output).as("%s\nbut it printed\n%s", block, output).matches(expected);
  }

  /** Which of many counterexamples the solver picks is no part of the story. */
  private static String pattern(String line) {
    if (line.equals("...")) {
      return "(?:.*+\n)*?";
    }
    String quoted = Pattern.quote(line + "\n");
    return line.startsWith("  when ")
        ? quoted.replaceAll("-?\\d+", Matcher.quoteReplacement("\\E-?\\d+\\Q"))
        : quoted;
  }
}
