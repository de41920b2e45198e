package dev.bml.verifier.report;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Report;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The problems that a project has accepted for now, one to a line. An entry names the method, the
 * kind and the clause or operator but no line number, so it survives edits around it.
 */
public final class Baseline {
  public static final Baseline EMPTY = new Baseline(List.of());

  private static final String VERSION = "bml-baseline 1";
  private static final String HEADER =
      """
      # Problems accepted for now: method, kind, and the clause or operator.
      # Delete a line once its problem is fixed.
      """;
  private static final Pattern ENTRY = Pattern.compile("([^#]+#[^(]+\\(\\S*\\)\\S+) [a-z-]+( .+)?");

  private final List<String> entries;

  private Baseline(List<String> entries) {
    this.entries = entries.stream().sorted().toList();
  }

  /** Accepts every problem of the report. */
  public static Baseline of(Report report) {
    List<String> entries = new ArrayList<>();
    for (MethodResult method : report.methods()) {
      Finding.problemsOf(method).forEach(problem -> entries.add(entry(method, problem)));
      method.followUps().forEach(problem -> entries.add(entry(method, problem)));
    }
    return new Baseline(entries);
  }

  /** Throws {@link BadInputException} if the file is missing, damaged or of a newer version. */
  public static Baseline read(Path file) {
    List<String> lines;
    try {
      lines = Files.readString(file).replace("\ufeff", "").lines().toList();
    } catch (CharacterCodingException e) {
      throw new BadInputException(file.toString(), "a baseline must be UTF-8 text");
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot read the baseline", e);
    }
    List<String> entries = new ArrayList<>();
    boolean versioned = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = normalise(lines.get(i));
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (!versioned) {
        checkVersion(file, line);
        versioned = true;
      } else if (ENTRY.matcher(line).matches()) {
        entries.add(line);
      } else {
        throw new BadInputException(
            file.toString(),
            "line " + (i + 1) + " is not a baseline entry such as \"p.A#mid(II)I overflow +\"");
      }
    }
    if (!versioned) {
      checkVersion(file, "");
    }
    return new Baseline(entries);
  }

  private static void checkVersion(Path file, String line) {
    if (!line.equals(VERSION)) {
      throw new BadInputException(
          file.toString(),
          line.startsWith("bml-baseline ")
              ? "this release reads \"" + VERSION + "\", not \"" + line + "\"; upgrade bml"
              : "not a baseline: its first line must be \"" + VERSION + "\"");
    }
  }

  /** Replaces an earlier baseline, but no file of another kind. */
  public void write(Path file) {
    if (Files.exists(file) && !mayReplace(file)) {
      throw new BadInputException(
          file.toString(), "this file is not a baseline, so it is not overwritten");
    }
    StringBuilder text = new StringBuilder(VERSION + "\n" + HEADER);
    entries.forEach(entry -> text.append(entry).append('\n'));
    WholeFile.replace(file, text.toString());
  }

  private static boolean mayReplace(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return text.isBlank() || text.contains("bml-baseline ");
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot replace the baseline", e);
    }
  }

  public int size() {
    return entries.size();
  }

  List<String> entries() {
    return entries;
  }

  static String entry(MethodResult method, Problem problem) {
    Problem.ClauseText clause = problem.clause();
    String subject = clause != null ? clause.text() : problem.place().token();
    return normalise(methodKey(method) + " " + problem.kind().key() + " " + subject);
  }

  /** Compilers number lambdas and anonymous classes by position, so the numbers are left out. */
  static String methodKey(MethodResult method) {
    String name = method.className() + "#" + method.method() + method.descriptor();
    return normalise(name.replaceAll("\\$\\d+", "\\$*"));
  }

  static String methodOf(String entry) {
    Matcher matcher = ENTRY.matcher(entry);
    return matcher.matches() ? matcher.group(1) : entry;
  }

  private static String normalise(String line) {
    return Words.printable(line.strip().replaceAll("\\s+", " "));
  }
}
