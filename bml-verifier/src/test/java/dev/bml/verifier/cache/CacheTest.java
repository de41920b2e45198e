package dev.bml.verifier.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.cache.Shelf;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Verifier;
import dev.bml.verifier.Workspace;
import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Shard;
import dev.bml.verifier.result.Verdict;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.solver.SolverPool;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A long run: {@code -Dbml.edits=2000 -Dbml.seed=7}. */
class CacheTest {
  private static final SolverPool POOL = new SolverPool();

  /** Each {@code «a¦b»} is a place to edit. The library is on the class path, and not verified. */
  private static final String LIBRARY =
      """
      public class Lib {
        public static final int STEP = «1¦2»;
        //@ ensures \\result >= «0¦-1»;
        public static «/*@ pure @*/¦» int some() { return 3; }
        public static «¦/*@ nullable @*/» String name() { return "n"; }
      }
      """;

  private static final String PROGRAM =
      """
      «¦\n¦\n\n»class Base {
        int level;
        //@ invariant level >= «0¦-5»;
        //@ requires n >= «0¦1»;
        //@ ensures \\result >= «0¦1¦-1»;
        int scale(int n) { return n; }
      }
      class Derived «extends Base¦extends Base¦» {
        int scale(int n) { return n «/ 2¦- 1¦/ 1»; }
      }
      «final¦» class Plain {
        int twice(int x) { return x > 9 || x < 0 ? 0 : x * «2¦3»; }
      }
      class User {
        int count;
        //@ ensures \\result >= 0;
        static int viaContract(Base «b¦base») { return «b¦base».scale(«0¦5») + «0¦1»; }
        //@ ensures \\result <= 18;
        static int viaBody(Plain p, int x) { return p.twice(x); }
        //@ assignable «\\nothing¦count»;
        //@ ensures \\result >= 0;
        int viaLibrary() { return Lib.some(); }
        static int viaNullity() { return Lib.name().length(); }
        //@ requires 0 <= n && n <= «100¦2147483647»;
        //@ ensures \\result «>=¦==» n;
        static int loop(int n) { int i = 0; while (i < n) { i += Lib.STEP; } return i; }
        static void drain(Base b) { b.level = «0¦-1¦-9»; }
        static void assumed(int x) { /*@ assume x > «0¦1»; assert x > 1; @*/ }
      }
      """;

  private static final Pattern PLACE = Pattern.compile("«([^»]*)»");

  @TempDir Path scratch;
  private final Map<String, Integer> choices = new HashMap<>();
  private final AtomicInteger queries = new AtomicInteger();
  private final Solver counting =
      query -> {
        queries.incrementAndGet();
        return POOL.check(query);
      };
  private Path project;

  @BeforeEach
  void build() {
    project = scratch.resolve("project");
    compile();
  }

  @AfterAll
  static void stopSolvers() {
    POOL.close();
  }

  @Test
  void afterEachRandomEditTheReportIsThatOfAColdRun() {
    long seed = Long.getLong("bml.seed", 1);
    Random random = new Random(seed);
    List<String> places =
        PLACE.matcher(LIBRARY + PROGRAM).results().map(each -> each.group(1)).toList();
    Set<List<String>> seen = new HashSet<>();
    long hits = 0;
    for (int edit = 0; edit < Integer.getInteger("bml.edits", 20); edit++) {
      choices.merge(places.get(random.nextInt(places.size())), 1, Integer::sum);
      compile();
      int policy = random.nextInt(6);
      UnaryOperator<Options.Builder> settings =
          options ->
              options
                  .strict(policy == 0)
                  .overflow(policy == 1 ? Options.Overflow.WRAP : Options.Overflow.CHECK)
                  .scope(policy == 2 ? Options.Scope.ALL : Options.Scope.SPECIFIED);
      Report warm = verify(settings, counting);
      Report cold = verify(options -> settings.apply(options).cache(null).threads(1), counting);
      assertThat(findings(warm)).as("seed %d, edit %d", seed, edit).isEqualTo(findings(cold));
      seen.add(findings(cold));
      hits += warm.methods().stream().filter(MethodResult::cached).count();
    }
    assertThat(seen).hasSizeGreaterThan(5);
    assertThat(hits).isPositive();
  }

  @Test
  void nothingIsTranslatedAfterAMoveToAnotherFolder() throws IOException {
    Report cold = verify();
    assertThat(cold.methods()).isNotEmpty().noneMatch(MethodResult::cached);
    project = Files.move(project, scratch.resolve("elsewhere"));
    List<MethodResult> judged = new ArrayList<>();
    Report warm =
        Verifier.verify(options().build(), (result, done, total) -> judged.add(result), counting);
    assertThat(judged).isEmpty();
    assertThat(warm.methods())
        .isEqualTo(cold.methods().stream().map(MethodResult::asCached).toList());
  }

  @Test
  void anEditProvesAgainOnlyWhatRestsOnIt() {
    verify();
    choices.put("¦\n¦\n\n", 2);
    compile();
    assertThat(provedAgain()).isEmpty();
    assertThat(queries).hasValue(0);
    choices.put("2¦3", 1);
    compile();
    assertThat(provedAgain()).containsExactly("viaBody");
  }

  @Test
  void aDamagedFileIsAMiss() throws IOException {
    List<String> cold = findings(verify());
    for (UnaryOperator<byte[]> damage :
        List.<UnaryOperator<byte[]>>of(
            bytes -> new byte[0],
            bytes -> Arrays.copyOf(bytes, bytes.length / 2),
            bytes -> {
              bytes[bytes.length / 2] ^= 1;
              return bytes;
            })) {
      for (File file : project.resolve("cache").toFile().listFiles()) {
        byte[] bytes = Files.readAllBytes(file.toPath());
        Files.write(file.toPath(), bytes.length == 0 ? bytes : damage.apply(bytes));
      }
      Report again = verify();
      assertThat(findings(again)).isEqualTo(cold);
      assertThat(again.methods()).noneMatch(MethodResult::cached);
    }
  }

  @Test
  void anAbortedQueryIsAskedAgain() {
    Report aborted = verify(options -> options, query -> Solver.Answer.of(Solver.Outcome.ABORTED));
    assertThat(aborted.methods()).anyMatch(method -> method.verdict() == Verdict.UNKNOWN);
    assertThat(verify().methods()).noneMatch(method -> method.verdict() == Verdict.UNKNOWN);
  }

  @Test
  void buildsCanShareAFolderAndOneThatCannotBeWrittenOnlyWarns() throws IOException {
    List<String> cold = findings(verify(options -> options.cache(null), counting));
    CompletableFuture<Report> other = CompletableFuture.supplyAsync(this::verify);
    assertThat(findings(verify())).isEqualTo(cold);
    assertThat(findings(other.join())).isEqualTo(cold);
    assertThat(provedAgain()).isEmpty();

    Path file = Files.writeString(scratch.resolve("file"), "mine");
    Report blocked = verify(options -> options.cache(file), counting);
    assertThat(findings(new Report(List.of(), blocked.methods()))).isEqualTo(cold);
    assertThat(blocked.diagnostics())
        .singleElement()
        .matches(each -> each.severity() == Diagnostic.Severity.WARNING);
    assertThat(file).hasContent("mine");
  }

  @Test
  void everyOptionThatCanChangeTheReportIsInTheKey() throws ReflectiveOperationException {
    verify();
    Map<Class<?>, Object> others =
        Map.of(
            long.class,
            2_000_000L,
            List.class,
            List.of("User#drain"),
            Path.class,
            Path.of(System.getProperty("java.home")),
            Shard.class,
            new Shard(1, 2),
            Options.Scope.class,
            Options.Scope.ALL,
            Options.Overflow.class,
            Options.Overflow.WRAP);
    for (Method option : Options.Builder.class.getMethods()) {
      if (option.getReturnType() == Options.Builder.class
          && !Set.of("threads", "cache", "classPath").contains(option.getName())) {
        Options.Builder options = options();
        Object usual = Options.class.getMethod(option.getName()).invoke(options.build());
        option.invoke(
            options,
            usual instanceof Boolean flag ? !flag : others.get(option.getParameterTypes()[0]));
        AtomicInteger judged = new AtomicInteger();
        Verifier.verify(
            options.build(), (result, done, total) -> judged.incrementAndGet(), counting);
        assertThat(judged).as(option.getName()).hasPositiveValue();
      }
    }
  }

  @Test
  void manyFilesOfAnswersArePackedIntoOne() {
    Shelf shelf = new Shelf(scratch.resolve("many"), "answers");
    Solver.Answer answer = Solver.Answer.of(Solver.Outcome.UNSATISFIABLE);
    for (int run = 0; run < 40; run++) {
      Answers answers = new Answers(shelf);
      answers.put("key" + run, answer);
      answers.save();
    }
    assertThat(shelf.keys()).hasSizeLessThanOrEqualTo(16);
    Answers all = new Answers(shelf);
    assertThat(IntStream.range(0, 40)).allMatch(run -> answer.equals(all.get("key" + run)));
  }

  @Test
  void shardsMergeToTheWholeAndAMissingOneIsAnError() {
    Report whole = verify();
    List<JsonReport.Contents> shards =
        IntStream.rangeClosed(1, 20)
            .mapToObj(i -> verify(options -> options.shard(new Shard(i, 20)), counting))
            .map(report -> new JsonReport.Contents(report, 0))
            .toList();
    assertThat(shards.stream().mapToInt(each -> each.report().methods().size()).sum())
        .isEqualTo(whole.methods().size());
    assertThat(findings(JsonReport.merge(shards).report()))
        .containsExactlyInAnyOrderElementsOf(findings(whole));
    assertThat(shards.stream().filter(each -> each.report().methods().isEmpty()))
        .isNotEmpty()
        .allMatch(each -> Gate.DEFAULT.judge(each.report(), 0).refusals().isEmpty());
    assertThat(JsonReport.merge(shards.subList(1, 20)).report().diagnostics())
        .singleElement()
        .matches(each -> each.severity() == Diagnostic.Severity.ERROR)
        .matches(each -> each.message().startsWith("the report of shard 1/20 "));
  }

  @Test
  void theCompilerRestsOnlyWhileSourcesAndClassesAreAsItLeftThem() throws IOException {
    Path user = project.resolve("classes/User.class");
    byte[] specified = Files.readAllBytes(user);
    File entry = project.resolve("compiled").toFile().listFiles()[0];
    Files.setLastModifiedTime(entry.toPath(), FileTime.fromMillis(0));
    program().compileJml(options -> options.cache(project.resolve("compiled")));
    assertThat(entry.lastModified()).as("the entry's last use").isPositive();

    compile();
    assertThat(user).hasBinaryContent(specified);
    choices.put(">=¦==", 1);
    program().compileJml(options -> options.cache(project.resolve("compiled")));
    assertThat(Files.readAllBytes(user)).isNotEqualTo(specified);
  }

  private void compile() {
    new Workspace(project.resolve("lib-src"), project.resolve("lib"))
        .add("Lib.java", edited(LIBRARY))
        .compile();
    program()
        .compileJava(Workspace.Compiler.JAVAC)
        .compileJml(options -> options.cache(project.resolve("compiled")));
  }

  private Workspace program() {
    return new Workspace(project)
        .classPath(project.resolve("lib"))
        .add("User.java", edited(PROGRAM));
  }

  private String edited(String text) {
    return PLACE
        .matcher(text)
        .replaceAll(
            place -> {
              String[] forms = place.group(1).split("¦", -1);
              return Matcher.quoteReplacement(
                  forms[choices.getOrDefault(place.group(1), 0) % forms.length]);
            });
  }

  private Options.Builder options() {
    return Options.builder(List.of(project.resolve("classes")))
        .classPath(List.of(project.resolve("lib")))
        .cache(project.resolve("cache"));
  }

  private Report verify() {
    return verify(options -> options, counting);
  }

  private Report verify(UnaryOperator<Options.Builder> settings, Solver solver) {
    return Verifier.verify(settings.apply(options()).build(), Progress.NONE, solver);
  }

  private List<String> provedAgain() {
    queries.set(0);
    return verify().methods().stream()
        .filter(each -> !each.cached())
        .map(MethodResult::method)
        .toList();
  }

  /** All of a report but its timing. */
  private static List<String> findings(Report report) {
    return Stream.concat(
            report.diagnostics().stream(), report.methods().stream().map(MethodResult::asCached))
        .map(Object::toString)
        .toList();
  }
}
