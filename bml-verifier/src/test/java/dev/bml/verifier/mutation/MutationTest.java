package dev.bml.verifier.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.reproduce.Reproducer;
import dev.bml.reproduce.job.Classes;
import dev.bml.reproduce.job.Goal;
import dev.bml.reproduce.job.Job;
import dev.bml.verifier.CaseFolder;
import dev.bml.verifier.Options;
import dev.bml.verifier.Verdicts;
import dev.bml.verifier.Workspace;
import dev.bml.verifier.jvm.Monitor;
import dev.bml.verifier.jvm.Primitive;
import dev.bml.verifier.jvm.Sandbox;
import dev.bml.verifier.mutation.MutatedClass.Mutant;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Reproduction;
import dev.bml.verifier.result.Verdict;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code -Dbml.mutants=N} sets how many mutants of each class are drawn. */
class MutationTest {
  private static final int RUNS = 400;

  private final Random random = new Random(Long.getLong("bml.seed", 1));

  @ParameterizedTest
  @CsvSource({"papers, WorkedExamples", "instructions, Families"})
  void aMutantThatBreaksItsContractOnTheJvmIsRefused(
      String folder, String name, @TempDir Path classes) throws Exception {
    new Workspace(CaseFolder.ROOT.resolve(folder), classes).compile();
    MutatedClass subject = new MutatedClass(classes.resolve(name + ".class"));
    List<Mutant> drawn = new ArrayList<>(subject.mutants());
    Collections.shuffle(drawn, random);
    drawn = drawn.stream().limit(Integer.getInteger("bml.mutants", 25)).toList();
    subject.write(drawn);

    Sandbox jvm = new Sandbox(classes, (type, method) -> true);
    List<String> broken = new ArrayList<>();
    Set<String> origins = new TreeSet<>();
    try (Reproducer checks = new Reproducer(null, RUNS)) {
      for (Mutant mutant : drawn) {
        Signature origin = mutant.origin();
        List<SpecCase> cases = subject.cases(mutant);
        if (origins.add(origin.name())) {
          assertThat(
                  violates(checks, classes, name, origin)
                      || leavesFrame(jvm, name, origin.name(), cases))
              .as(origin.name())
              .isFalse();
        }
        if (violates(checks, classes, name, new Signature(mutant.code().name, mutant.code().desc))
            || leavesFrame(jvm, name, mutant.code().name, cases)) {
          broken.add(mutant.code().name);
        }
      }
    }
    List<String> wanted =
        Stream.concat(origins.stream(), broken.stream()).map(each -> name + "#" + each).toList();
    Map<String, Verdict> verdicts =
        Verdicts.of(Options.builder(List.of(classes)).only(wanted).build()).stream()
            .collect(Collectors.toMap(MethodResult::method, MethodResult::verdict));
    System.out.printf(
        "%s: %d mutants, %d break the contract on the JVM: %s%n",
        name,
        drawn.size(),
        broken.size(),
        new TreeMap<>(
            broken.stream().collect(Collectors.groupingBy(verdicts::get, Collectors.counting()))));

    assertThat(origins).allMatch(origin -> verdicts.get(origin) == Verdict.VERIFIED);
    assertThat(broken).hasSizeGreaterThan(drawn.size() / 2);
    assertThat(broken)
        .allSatisfy(
            mutant ->
                assertThat(verdicts.get(mutant)).as(mutant).isIn(Verdict.FAILED, Verdict.UNKNOWN));
  }

  private static boolean violates(
      Reproducer checks, Path classes, String className, Signature method) {
    Job job =
        new Job(
            Classes.of(List.of(classes), List.of(), true, false),
            className,
            method.name(),
            method.descriptor(),
            new Goal.AnyFault(Set.of()),
            RUNS);
    return checks.search(job).outcome() == Reproduction.Outcome.REPRODUCED;
  }

  private boolean leavesFrame(Sandbox jvm, String className, String name, List<SpecCase> cases)
      throws ReflectiveOperationException {
    Method method = jvm.method(className, name, "");
    Monitor monitor = new Monitor(jvm, method, cases);
    for (int run = 0; run < RUNS; run++) {
      double small = run % 2 == 0 ? 1 : 0.4;
      Object[] arguments =
          Arrays.stream(method.getParameterTypes()).map(type -> input(type, small)).toArray();
      if (monitor.showsFrameFault(arguments)) {
        return true;
      }
    }
    return false;
  }

  private Object input(Class<?> type, double small) {
    if (type.isPrimitive()) {
      return Primitive.of(type).pick(random, small);
    }
    Object array = Array.newInstance(type.getComponentType(), random.nextInt(5));
    for (int i = 0; i < Array.getLength(array); i++) {
      Array.set(array, i, input(type.getComponentType(), small));
    }
    return array;
  }
}
