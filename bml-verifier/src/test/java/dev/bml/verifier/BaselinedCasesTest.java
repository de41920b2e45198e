package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.report.Baseline;
import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.Outcome;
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
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Accepts the problems of the refused cases, and adds a fault at the end of each of their methods.
 * The fault shows only for the inputs of an accepted problem, and the gate must still find it.
 * {@code -Dbml.seed=N} picks other faults.
 */
class BaselinedCasesTest {
  private static final long SEED = Long.getLong("bml.seed", 1);
  private static final Pattern NUMBER = Pattern.compile("-?\\d+|true|false");

  /** Each goes wrong just if the local {@code seeded} is true. */
  private static final Map<String, ProblemKind> FAULTS =
      Map.of(
          "/*@ assert !seeded; @*/ ;", ProblemKind.ASSERTION,
          "int seededRest = 1 % (seeded ? 0 : 1);", ProblemKind.DIVISION_BY_ZERO,
          "int[] seededArray = new int[seeded ? -1 : 0];", ProblemKind.ARRAY_SIZE);

  @TempDir Path scratch;

  private record Fault(Declaration declaration, ProblemKind kind) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clauses",
        "construction",
        "core",
        "instructions",
        "invariants",
        "jvm",
        "language",
        "library",
        "objects",
        "papers"
      })
  void aNewFaultFailsTheGate(String folder) throws IOException {
    Random random = new Random(SEED + folder.hashCode());
    Workspace original =
        new Workspace(CaseFolder.ROOT.resolve(folder), scratch.resolve("original")).compile();
    List<String> refused = new ArrayList<>();
    for (Path source : original.javaFiles()) {
      Declaration.in(source).stream()
          .filter(each -> !each.kinds().isEmpty())
          .forEach(each -> refused.add("*#" + each.name()));
    }
    Report before = original.verify(options -> options.only(refused));
    Workspace changed = new Workspace(scratch);
    List<Fault> faults = new ArrayList<>();
    for (Path source : original.javaFiles()) {
      List<String> lines = new ArrayList<>(Files.readAllLines(source));
      for (Declaration declaration : Declaration.in(source)) {
        addFault(declaration, before, lines, random).ifPresent(faults::add);
      }
      changed.add(original.sources().relativize(source).toString(), String.join("\n", lines));
    }
    Report after = changed.compile().verify(options -> options.only(refused));
    Gate gate = new Gate(Baseline.of(before), false, 0, false, true);

    assertThat(gate.judge(before, 0).refusals()).isEmpty();
    assertThat(faults).isNotEmpty();
    assertThat(faults)
        .filteredOn(fault -> !isRefused(fault, after, gate))
        .as("hidden, with seed %d", SEED)
        .isEmpty();
  }

  private static boolean isRefused(Fault fault, Report report, Gate gate) {
    List<MethodResult> methods = fault.declaration().methods(report);
    return gate.judge(new Report(List.of(), methods), 0).status() == Outcome.Status.REFUSED
        && methods.stream()
            .flatMap(
                method -> Stream.concat(method.problems().stream(), method.followUps().stream()))
            .anyMatch(
                problem ->
                    problem.kind() == fault.kind()
                        && problem.place().line() == fault.declaration().lastLine());
  }

  /**
   * Puts the fault in a {@code finally} block, which every run that ends gets to. No line moves.
   */
  private static Optional<Fault> addFault(
      Declaration declaration, Report report, List<String> lines, Random random) {
    List<MethodResult> methods = declaration.methods(report);
    String head = lines.get(declaration.firstLine() - 1);
    if (declaration.kinds().isEmpty()
        || methods.size() != 1
        || methods.get(0).verdict() != Verdict.FAILED
        || methods.get(0).method().startsWith("<")
        || !head.contains(") { // expect")
        || !lines.get(declaration.lastLine() - 1).strip().equals("}")
        || declaration.kinds().contains(ProblemKind.TERMINATION.key())) {
      return Optional.empty();
    }
    List<Problem> problems = methods.get(0).problems();
    String condition =
        problems.get(random.nextInt(problems.size())).counterexample().entrySet().stream()
            .filter(
                value ->
                    NUMBER.matcher(value.getValue()).matches()
                        && Pattern.compile(
                                "(int|long|boolean) " + Pattern.quote(value.getKey()) + "[,)]")
                            .matcher(head)
                            .find())
            .map(
                value ->
                    value.getKey()
                        + " == "
                        + value.getValue()
                        + (value.getValue().matches("[a-z]+") ? "" : "L"))
            .collect(Collectors.joining(" && "));
    String fault = FAULTS.keySet().stream().sorted().toList().get(random.nextInt(FAULTS.size()));
    lines.set(
        declaration.firstLine() - 1,
        head.replace(
            ") { //",
            ") { boolean seeded = " + (condition.isEmpty() ? "true" : condition) + "; try { //"));
    lines.set(declaration.lastLine() - 1, "} finally { " + fault + " } }");
    return Optional.of(new Fault(declaration, FAULTS.get(fault)));
  }
}
