package dev.bml.verifier;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A declaration in a case file. One that ends in {@code // expect: KIND} (or {@code KIND|KIND})
 * must be refused with a problem of that kind, and one that ends in {@code // expect: skipped} must
 * be skipped; every other method must be verified. So must all of a class whose first line ends in
 * {@code // all verified}, which covers the members that have no line of their own.
 *
 * @param kinds empty if it must be verified
 * @param mayBeOpen whether the mark goes on with {@code , undecided}; otherwise the solver must
 *     find a counterexample, so that one which decays into a time-out is noticed
 * @param basis what follows {@code , basis} in the mark, or empty: the key, and after {@code on} a
 *     part of the one note that the problem must have
 */
public record Declaration(
    String file,
    String name,
    int firstLine,
    int lastLine,
    Set<String> kinds,
    boolean mayBeOpen,
    String basis) {
  private static final Pattern MARK = Pattern.compile("// expect: ([\\w|-]+)");
  private static final Pattern METHOD =
      Pattern.compile(
          "\\s+(?:[\\w<>\\[\\],.?]+\\s+)*(\\w+)\\([^;={]*\\)\\s*(?:throws [\\w, ]+)?\\{");
  private static final Pattern NOT_A_METHOD =
      Pattern.compile("\\s*(?:\\}|(?:if|for|while|switch|synchronized|try|return|record)\\b)");
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile(
          "\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\\\n])*\"|//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);

  public static List<Declaration> in(Path source) throws IOException {
    String text = Files.readString(source);
    List<String> raw = text.lines().toList();
    List<String> code =
        COMMENT_OR_STRING
            .matcher(text)
            .replaceAll(noise -> noise.group().replaceAll("[^\\n]", " "))
            .lines()
            .toList();
    List<Declaration> found = new ArrayList<>();
    for (int i = 0; i < raw.size(); i++) {
      Matcher mark = MARK.matcher(raw.get(i));
      Matcher method = METHOD.matcher(code.get(i));
      boolean marked = mark.find();
      boolean isMethod = !NOT_A_METHOD.matcher(code.get(i)).lookingAt() && method.lookingAt();
      if (marked || isMethod || raw.get(i).endsWith("// all verified")) {
        found.add(
            new Declaration(
                source.getFileName().toString(),
                isMethod ? method.group(1) : "declaration",
                i + 1,
                closingLine(code, i) + 1,
                marked ? new TreeSet<>(List.of(mark.group(1).split("\\|", -1))) : Set.of(),
                raw.get(i).contains(", undecided"),
                raw.get(i).replaceFirst(".*, basis |.*", "")));
      }
    }
    return found;
  }

  private static int closingLine(List<String> code, int first) {
    int depth = 0;
    for (int i = first; i < code.size(); i++) {
      depth += code.get(i).chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
      if (depth <= 0) {
        return i;
      }
    }
    return code.size() - 1;
  }

  /** What is wrong with the report's verdict on this declaration; empty if it is right. */
  public String complaint(Report report) {
    List<MethodResult> inside = methods(report);
    if (inside.isEmpty()) {
      return "not in the report";
    }
    List<Verdict> verdicts = inside.stream().map(MethodResult::verdict).distinct().toList();
    if (verdicts.equals(List.of(Verdict.VERIFIED))) {
      return kinds.isEmpty() ? "" : "UNSOUND: verified, expected " + kinds;
    }
    if (verdicts.equals(List.of(Verdict.SKIPPED)) && kinds.equals(Set.of(Verdict.SKIPPED.key()))) {
      return "";
    }
    List<Problem> problems = inside.stream().flatMap(each -> each.problems().stream()).toList();
    if ((verdicts.contains(Verdict.FAILED)
            || verdicts.contains(Verdict.UNKNOWN)
            || kinds.contains(ProblemKind.UNSUPPORTED.key()))
        && problems.stream()
            .anyMatch(
                problem ->
                    expects(problem) && (mayBeOpen || !problem.open()) && hasBasis(problem))) {
      return "";
    }
    return "expected %s, but got %s: %s"
        .formatted(
            kinds.isEmpty() ? "verified" : kinds + " " + basis,
            verdicts,
            problems.stream()
                .map(
                    p ->
                        "line %d: %s [%s]"
                            .formatted(
                                p.place().line(),
                                (p.open() ? "undecided: " : "") + p.message(),
                                p.kind().key() + ", " + p.basis().key() + " " + p.notes()))
                .toList());
  }

  private boolean hasBasis(Problem problem) {
    String[] parts = basis.split(" on ", 2);
    return basis.isEmpty()
        || (problem.basis().key().equals(parts[0])
            && (parts.length == 1
                || (problem.notes().size() == 1 && problem.notes().get(0).contains(parts[1]))));
  }

  public List<MethodResult> methods(Report report) {
    return report.methods().stream().filter(this::contains).toList();
  }

  public boolean expects(Problem problem) {
    return kinds.contains(problem.kind().key());
  }

  private boolean contains(MethodResult method) {
    return Path.of(method.file()).endsWith(file)
        && firstLine <= method.line()
        && method.line() <= lastLine;
  }

  @Override
  public String toString() {
    return file + ":" + firstLine + " " + name;
  }
}
