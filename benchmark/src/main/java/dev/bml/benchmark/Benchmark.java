package dev.bml.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Prints the table of docs/performance.md. */
public final class Benchmark {
  private static final List<String> ROWS =
      List.of("file", "programs", "module", "threads", "long", "checks", "agent");
  private static final String USAGE =
      """
      usage: java -jar benchmark/target/benchmark.jar [OPTION VALUE]...
        --programs DIR   a folder of JML programs, checked in one process (default: none)
        --file FILE      the one small file (default: %s)
        --classes N      the size of the generated module (default: 1000)
        --branches N     the size of the generated long method (default: 1300)
        --rows A,B       some of %s (default: all)
        --jar FILE       the command line to measure (default: bml-cli/target/bml.jar)
        --agent FILE     the agent to measure (default: %s)
      """;
  private static final String FILE = "bml-verifier/src/test/resources/cases/core/Reserve.java";
  private static final String AGENT =
      "bml-agent/target/bml-agent-"
          + Benchmark.class.getPackage().getImplementationVersion()
          + ".jar";

  private final Map<String, String> options;
  private final Tools tools;
  private final List<String> rows;

  private Benchmark(Map<String, String> options, Path scratch) {
    this.options = options;
    this.tools = new Tools(Path.of(option("--jar")), scratch);
    this.rows = List.of(option("--rows").split(",", -1));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "--programs", "",
                "--file", FILE,
                "--classes", "1000",
                "--branches", "1300",
                "--rows", String.join(",", ROWS),
                "--jar", "bml-cli/target/bml.jar",
                "--agent", AGENT));
    Path scratch = Files.createTempDirectory("bml-benchmark");
    String error = "";
    try {
      for (int i = 0; i < args.length; i += 2) {
        if (i + 1 == args.length || options.put(args[i], args[i + 1]) == null) {
          throw new IllegalArgumentException(args[i] + " is no option, or lacks its value");
        }
      }
      new Benchmark(options, scratch).run();
    } catch (IllegalArgumentException e) {
      error = e.getMessage() + "\n" + USAGE.formatted(FILE, String.join(",", ROWS), AGENT);
    } catch (IOException e) {
      error = e.toString();
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    if (!error.isEmpty()) {
      System.err.println("error: " + error);
      System.exit(2);
    }
  }

  private void run() throws IOException, InterruptedException {
    if (!ROWS.containsAll(rows)) {
      throw new IllegalArgumentException("no such rows: " + option("--rows"));
    }
    for (String name : List.of("--jar", "--agent", "--file", "--programs")) {
      if (!Files.exists(Path.of(option(name)))) {
        throw new IllegalArgumentException(option(name) + " does not exist");
      }
    }
    int classes = size("--classes");
    int branches = size("--branches");
    // The second use of a jar makes its start-up files.
    Tools.median(2, () -> tools.check(Path.of(option("--file"))));
    System.out.printf(
        "Java %s, %s %s, %d processors%n%n| work | time | against | ratio | target | also |%n|---|---|---|---|---|---|%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    if (rows.contains("file")) {
      check("`check` on one file", Path.of(option("--file")), 7, "at most 3");
    }
    if (rows.contains("programs") && !option("--programs").isEmpty()) {
      check("`check` on a folder of programs", Path.of(option("--programs")), 1, "at most 40");
    }
    if (rows.contains("module") || rows.contains("threads")) {
      module(classes);
    }
    if (rows.contains("long")) {
      longMethod(branches);
    }
    if (rows.contains("checks") || rows.contains("agent")) {
      runTimeChecks(new RunTimeChecks(tools, Path.of(option("--agent"))));
    }
  }

  private void runTimeChecks(RunTimeChecks checks) throws IOException, InterruptedException {
    if (rows.contains("checks")) {
      byHand("checked: accounts, with `long` sums and `\\old`", checks.workload("account"));
      byHand("checked: a queue, with pure calls", checks.workload("ring"));
      byHand("checked: a sorted array, with quantifiers", checks.workload("sorted"));
    }
    if (rows.contains("agent")) {
      start("a JVM with the agent, no specified class", checks.start(false));
      start("the same, one specified class", checks.start(true));
    }
  }

  private static void byHand(String work, RunTimeChecks.Pair pair) {
    row(work, pair.checked(), "by hand", pair.plain(), "at most 1.5", "");
  }

  private static void start(String work, RunTimeChecks.Pair pair) {
    double more = pair.checked().seconds() - pair.plain().seconds();
    String also = String.format(Locale.ROOT, "%.2f s more", more);
    row(work, pair.checked(), "without", pair.plain(), "at most 0.3 s more", also);
  }

  private void check(String work, Path sources, int times, String target)
      throws IOException, InterruptedException {
    Run javac = Tools.median(Math.max(3, times), () -> tools.javac(sources, tools.folder()));
    Run check = Tools.median(times, () -> tools.check(sources));
    row(work, check, "javac", javac, target, verdicts(check));
  }

  private void module(int size) throws IOException, InterruptedException {
    Path sources = tools.folder();
    Path classes = tools.folder();
    Path cache = tools.folder();
    Generator.module(sources, size);
    Run javac = Tools.median(3, () -> tools.javac(sources, classes));
    Run compile = tools.compile(sources, classes, cache);
    Run verify = tools.verify(sources, classes, cache, 2);
    Run cold = compile.then(verify);
    if (rows.contains("threads")) {
      Run single = tools.verify(sources, classes, tools.folder(), 1);
      row("`verify` on the module, one thread", single, "two", verify, "at least 1.6", "");
    }
    if (!rows.contains("module")) {
      return;
    }
    row(size + " classes, cold", cold, "javac", javac, "at most 20", verdicts(cold));
    Run warm = Tools.median(3, () -> tools.build(sources, classes, cache, 2));
    row("the same, nothing changed", warm, "javac", javac, "at most 0.5", proved(warm));
    tools.javac(Generator.moduleClass(sources, size / 2, 1), classes);
    Run edited = tools.build(sources, classes, cache, 2);
    row("the same, one body changed", edited, "javac", javac, "1 proved again", proved(edited));
    Path fewer = tools.folder();
    Generator.module(fewer, size / 10);
    scaling(size + " classes", cold, size / 10 + " classes", coldBuild(fewer));
  }

  private void longMethod(int branches) throws IOException, InterruptedException {
    Path longer = tools.folder();
    Path shorter = tools.folder();
    Generator.longMethod(longer, branches);
    Generator.longMethod(shorter, branches / 10);
    scaling(
        branches + " branches in a row",
        coldBuild(longer),
        branches / 10 + " branches",
        coldBuild(shorter));
  }

  private Run coldBuild(Path sources) throws IOException, InterruptedException {
    Path classes = tools.folder();
    tools.javac(sources, classes);
    return tools.build(sources, classes, tools.folder(), 2);
  }

  private static void scaling(String work, Run large, String against, Run small) {
    String memory =
        large.megabytes()
            + " MB against "
            + small.megabytes()
            + "; a solver "
            + large.solverMegabytes()
            + " MB against "
            + small.solverMegabytes();
    row(work, large, against, small, "at most 10", large.megabytes() == 0 ? "" : memory);
  }

  private static String verdicts(Run run) {
    return run.count("verdict", "\"verified\"")
        + " of "
        + run.count("verdict", "")
        + " methods verified";
  }

  private static String proved(Run run) {
    long cached = run.count("cached", "true");
    return run.count("verdict", "")
        - cached
        + " proved again"
        + (run.megabytes() > 0 && run.solverMegabytes() == 0 ? ", no solver seen" : "");
  }

  private static void row(
      String work, Run run, String name, Run against, String target, String also) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f s | %s: %.2f s | %.2f | %s | %s |%n",
        work,
        run.seconds(),
        name,
        against.seconds(),
        run.seconds() / against.seconds(),
        target,
        also);
  }

  private int size(String name) {
    if (!option(name).matches("[1-9]\\d{1,5}")) {
      throw new IllegalArgumentException(name + " must be a number of at least 10");
    }
    return Integer.parseInt(option(name));
  }

  private String option(String name) {
    return Objects.requireNonNull(options.get(name));
  }
}
