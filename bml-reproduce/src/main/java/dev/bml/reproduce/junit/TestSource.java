package dev.bml.reproduce.junit;

import dev.bml.reproduce.input.Target;
import dev.bml.reproduce.job.Goal;
import dev.bml.reproduce.job.WrittenTest;
import dev.bml.reproduce.load.StandIns;
import dev.bml.reproduce.run.Sighting;
import dev.bml.reproduce.script.Cell;
import dev.bml.reproduce.script.Script;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import dev.bml.runtime.ContractViolation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the test class for one reproduced problem. */
public final class TestSource {
  private final Target target;
  private final Script script;
  private final Sighting sighting;
  private final boolean flaky;
  private final Names names;
  private final Set<Helper> helpers = EnumSet.noneOf(Helper.class);
  private final Expressions expressions;
  private final Statements statements;

  private TestSource(Target target, Script script, Sighting sighting, boolean flaky) {
    this.target = target;
    this.script = script;
    this.sighting = sighting;
    this.flaky = flaky;
    this.names = new Names(target);
    this.expressions = new Expressions(names, target.viewpoint(), helpers);
    this.statements = new Statements(target, names, helpers, expressions);
  }

  /** With {@code flaky}, only some runs of the script fail, so the test makes many. */
  public static WrittenTest write(
      Target target, Goal.Reported problem, Script script, Sighting sighting, boolean flaky) {
    String method =
        target.method().isConstructor()
            ? "new"
            : target.method().isInitializer() ? "init" : target.method().name();
    String owner = target.type().getName().substring(target.type().getName().lastIndexOf('.') + 1);
    String stem =
        Stream.of(owner, method, problem.kind().key())
            .map(TestSource::capitalised)
            .collect(Collectors.joining());
    return new WrittenTest(
        target.type().getPackageName(),
        stem.matches("[A-Z].*") ? stem : "Of" + stem,
        ascii(new TestSource(target, script, sighting, flaky).source(problem)));
  }

  private static String capitalised(String name) {
    return Stream.of(name.split("[^a-zA-Z0-9]+", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }

  private String source(Goal.Reported problem) {
    String members =
        scenario()
            + "\n"
            + harness()
            + helpers.stream()
                .map(helper -> "\n" + helper.source(names))
                .collect(Collectors.joining());
    String annotation =
        "@" + names.of(SuppressWarnings.class) + "({\"rawtypes\", \"unchecked\"})\n";
    String home = target.type().getPackageName();
    return (home.isEmpty() ? "" : "package " + home + ";\n\n")
        + names.imports().stream()
            .map(name -> "import " + name + ";\n")
            .collect(Collectors.joining())
        + "\n"
        + comment(problem.file() + ":" + problem.line() + ": " + problem.message())
        + (problem.clause() == null ? "" : comment("  " + problem.clause().text()))
        + annotation
        + "class "
        + WrittenTest.NAME
        + " {\n"
        + members.indent(2).replaceAll("(?m) +$", "")
        + "}\n";
  }

  /** A comment must not end early, and a backslash before a u must not begin an escape. */
  private static String comment(String text) {
    return "// "
        + text.replaceAll("\\p{Cntrl}", " ").replaceAll("\\\\(?=u|[^ -~])", "\\\\ ")
        + "\n";
  }

  /** The file then means the same in every encoding. */
  private static String ascii(String source) {
    return source
        .chars()
        .mapToObj(
            c -> c > '~' ? "\\u" + HexFormat.of().toHexDigits((char) c) : String.valueOf((char) c))
        .collect(Collectors.joining());
  }

  private String scenario() {
    List<String> lines = new ArrayList<>();
    script.setUp().forEach(step -> lines.add(statements.of(step, true)));
    Term subject = sighting.subject();
    if (subject != null && isBuiltBeforehand(subject)) {
      lines.add(
          statements.helper(Helper.BML, "bml", "\"assumeInvariants\"", expressions.of(subject))
              + ";");
    }
    if (!lines.isEmpty()) {
      lines.add("");
    }
    boolean usesResult =
        script.act().size() > 1
            || (subject instanceof Term.Variable && !isBuiltBeforehand(subject));
    List<String> act = script.act().stream().map(step -> statements.of(step, usesResult)).toList();
    if (subject == null) {
      lines.addAll(act);
    } else {
      String check =
          statements.helper(Helper.BML, "bml", "\"checkInvariants\"", expressions.of(subject))
              + ";";
      lines.add(
          isBuiltBeforehand(subject) || subject instanceof Term.Stored
              ? "try {\n" + String.join("\n", act).indent(2) + "} finally {\n  " + check + "\n}"
              : String.join("\n", act) + "\n" + check);
    }
    return Helper.withNames("private static void scenario() throws ${Throwable} {\n", names)
        + String.join("\n", lines).indent(2)
        + "}\n";
  }

  private static boolean isBuiltBeforehand(Term subject) {
    return subject instanceof Term.Literal
        || (subject instanceof Term.Variable variable && !variable.path().equals("\\result"));
  }

  /** The test method, which tells a fix that refuses the inputs from the bug. */
  private String harness() {
    Throwable failure = sighting.failure();
    List<String> before = new ArrayList<>();
    boolean setsGhosts =
        script.setUp().stream()
            .anyMatch(step -> step instanceof Step.Assign assign && assign.field().field() == null);
    if (failure instanceof ContractViolation || setsGhosts) {
      before.add(
          statements.helper(
                  Helper.REQUIRE_CHECKS, "requireChecks", expressions.classOf(checkedClass()))
              + ";\n");
    }
    if (failure.getClass() == AssertionError.class) {
      before.add(
          statements.helper(
                  Helper.REQUIRE_ASSERTIONS,
                  "requireAssertions",
                  expressions.classOf(target.type()))
              + ";\n");
    }
    List<String> saved = new ArrayList<>();
    for (Cell cell : script.statics()) {
      if (cell.field() != null) {
        saved.add(
            statements.helper(
                Helper.REMEMBER,
                "remember",
                expressions.classOf(cell.owner()),
                Expressions.quoted(cell.name())));
      }
    }
    if (!saved.isEmpty()) {
      before.add(
          names.of(AutoCloseable.class) + "[] saved = {" + String.join(", ", saved) + "};\n");
    }
    helpers.add(Helper.BML);
    String rethrown =
        failure instanceof Exception
            ? "} catch ("
                + names.of(visible(failure.getClass()))
                + " thrown) {\n    throw thrown;\n  "
            : "";
    return Helper.withNames(
            "@${org.junit.jupiter.api.Test}\nvoid failsUntilFixed() throws ${Throwable} {\n", names)
        + String.join("", before).indent(2).replaceFirst("^ *\n$", "")
        + "  try {\n"
        + (flaky
                ? "for (int run = 0; run < 200; run++) { // Not every run fails.\n  scenario();\n}"
                : "scenario();")
            .indent(4)
        + "  "
        + rethrown
        + Helper.withNames(
            """
                } catch (${Exception} thrown) {
                    ${org.junit.jupiter.api.Assumptions}.assumeTrue(false, "the inputs are now refused: " + thrown);
                  } catch (${AssertionError} thrown) {
                    boolean refused = ${Boolean}.TRUE.equals(bml("withdrawIfCausedBy", thrown, getClass()));
                    ${org.junit.jupiter.api.Assumptions}.assumeFalse(refused, "the contract now rules out the inputs: " + thrown);
                    throw thrown;
                  }\
                """,
            names)
        + (saved.isEmpty()
            ? ""
            : Helper.withNames(
                " finally {\n    for (${AutoCloseable} field : saved) {\n      field.close();\n    }\n  }",
                names))
        + "\n}\n";
  }

  private Class<?> visible(Class<?> exception) {
    return target.viewpoint().sees(exception) || exception.getSuperclass() == Exception.class
        ? exception
        : visible(exception.getSuperclass());
  }

  /** The class whose check has failed. That of a stand-in is the test's own. */
  private Class<?> checkedClass() {
    String method =
        sighting.failure() instanceof ContractViolation violation
                && !violation.method().contains("/0x")
            ? violation.method()
            : target.type().getName() + "#";
    Class<?> type =
        target
            .loader()
            .classOf("L" + method.substring(0, method.indexOf('#')).replace('.', '/') + ";");
    return StandIns.isStandIn(type) ? StandIns.baseOf(type) : type;
  }
}
