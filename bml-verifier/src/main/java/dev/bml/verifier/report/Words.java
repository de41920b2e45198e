package dev.bml.verifier.report;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** Phrases that the formats share. */
final class Words {
  private static final Pattern DESCRIPTOR =
      Pattern.compile("\\((?:\\[*+(?:[BCDFIJSZ]|L[^;]++;))*+\\).+");

  private Words() {}

  static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  static String spacedComments(int number) {
    return count(number, "comment reads as JML but is", "comments read as JML but are")
        + " not checked, because of a space before the @.";
  }

  /** Such as {@code p.A#mid(int, int)}. */
  static String method(MethodResult method) {
    return method.className() + "#" + signature(method);
  }

  static String signature(MethodResult method) {
    if (!DESCRIPTOR.matcher(method.descriptor()).matches()) {
      return method.method() + method.descriptor();
    }
    return Arrays.stream(Type.getArgumentTypes(method.descriptor()))
        .map(type -> type.getClassName().substring(type.getClassName().lastIndexOf('.') + 1))
        .collect(Collectors.joining(", ", method.method() + "(", ")"));
  }

  static String message(Problem problem) {
    return (problem.open() ? "undecided: " : "") + problem.message();
  }

  /** The key, and for a failure that the solver has a run for, what it means. */
  static String basis(Problem problem) {
    boolean hasRun =
        !problem.open()
            && !problem.isReproduced()
            && switch (problem.kind()) {
              case VACUOUS, UNSUPPORTED, PROOF, ESCAPE_HATCH -> false;
              default -> true;
            };
    return problem.basis().key()
        + (!hasRun
            ? ""
            : switch (problem.basis()) {
              case RUN -> ": a real run fails like this";
              case CONTRACT -> ": a real run may not fail, since a contract says too little";
              case LIMIT -> ": a real run may not fail, since the verifier knows too little";
            });
  }

  static List<String> values(Problem problem) {
    return values(problem.counterexample());
  }

  static List<String> values(Map<String, String> values) {
    return values.entrySet().stream()
        .map(value -> value.getKey() + " = " + value.getValue())
        .toList();
  }

  static String branch(Problem.Branch branch) {
    return "line " + branch.line() + ": " + branch.text();
  }

  /** Makes control characters visible, so that a name cannot steer a terminal or break XML. */
  static String printable(String text) {
    if (isPlainAscii(text)) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (isPrintable(c)) {
                result.appendCodePoint(c);
              } else {
                result.append(String.format(Locale.ROOT, "\\u%04x", c));
              }
            });
    return result.toString();
  }

  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isPrintable(int c) {
    boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return !Character.isISOControl(c)
        && !reordersText
        && Character.getType(c) != Character.SURROGATE
        && c != 0xfffe
        && c != 0xffff;
  }

  /** Text as it stands in an XML or HTML element or attribute. */
  static String markup(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
