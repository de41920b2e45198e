package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.bml.attributes.classfile.ClassPath;
import dev.bml.verifier.assembly.Analyses;
import dev.bml.verifier.assembly.Translator;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.run.Workers;
import dev.bml.verifier.smt.Encoding;
import dev.bml.verifier.smt.Features;
import dev.bml.verifier.support.Unsupported;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.LoopCutter;
import dev.bml.verifier.vc.Passifier;
import dev.bml.verifier.vc.Queries;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Real libraries go through every pass up to the solver's script without a crash. {@code
 * -Dbml.sweep=N} takes every Nth class, so 1 takes all; {@code -Dbml.seed} says which is the first.
 */
class SweepTest {
  private static final int STRIDE = Integer.getInteger("bml.sweep", 0);

  private final AtomicInteger done = new AtomicInteger();
  private final Map<String, List<String>> crashes = new TreeMap<>();
  private final Map<String, List<String>> unsupported = new TreeMap<>();

  /** The JDK's classes can never be inputs, so their tasks are made here. */
  @Test
  void javaBase() throws IOException {
    Path module = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", "java.base");
    try (Stream<Path> files = Files.walk(module);
        ClassPath path = ClassPath.open(List.of(), List.of())) {
      List<String> names =
          files
              .map(file -> module.relativize(file).toString())
              .filter(name -> name.endsWith(".class") && !name.equals("module-info.class"))
              .map(name -> name.substring(0, name.length() - ".class".length()))
              .sorted()
              .toList();
      sweep("java.base", path, names, 400);
    }
  }

  @Test
  void guava() throws Exception {
    List<Path> needed =
        List.of(jarOf("com.google.common.util.concurrent.internal.InternalFutureFailureAccess"));
    try (ClassPath path = ClassPath.open(List.of(jarOf("com.google.common.base.Joiner")), needed)) {
      sweep("Guava", path, path.inputClasses(), 200);
    }
  }

  @Test
  void commonsLang() throws Exception {
    try (ClassPath path =
        ClassPath.open(List.of(jarOf("org.apache.commons.lang3.StringUtils")), List.of())) {
      sweep("Commons Lang", path, path.inputClasses(), 80);
    }
  }

  private static Path jarOf(String className) throws Exception {
    return Path.of(
        Class.forName(className).getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private void sweep(String library, ClassPath path, List<String> names, int sampleStride) {
    Analyses analyses =
        Analyses.of(
            Program.of(
                new Hierarchy(path, error -> fail(error.toString())),
                new Policy.Settings(true, false, false, List.of())));
    int stride = STRIDE > 0 ? STRIDE : sampleStride;
    int first = Integer.getInteger("bml.seed", 0) % stride;
    List<Task> tasks =
        IntStream.iterate(first, i -> i < names.size(), i -> i + stride)
            .mapToObj(i -> analyses.program().hierarchy().get(names.get(i)))
            .flatMap(type -> type.methods().stream())
            .filter(MethodInfo::hasCode)
            .map(method -> new Task(method.owner(), method, Task.Kind.OWN))
            .toList();
    int methods = tasks.size();
    // The workers have the stack that the verifier gives itself.
    Workers.map(tasks, Runtime.getRuntime().availableProcessors(), task -> attempt(analyses, task));
    System.out.printf(
        "%s: %d methods, %d crashes, %d unsupported%n",
        library, methods, count(crashes), count(unsupported));
    Stream.concat(crashes.entrySet().stream(), unsupported.entrySet().stream())
        .forEach(
            reason ->
                System.out.printf(
                    "%6d  %s, as in %s%n",
                    reason.getValue().size(), reason.getKey(), reason.getValue().get(0)));
    assertThat(crashes.keySet()).isEmpty();
    assertThat(count(unsupported) * 100).isLessThan(methods);
  }

  private static int count(Map<String, List<String>> byReason) {
    return byReason.values().stream().mapToInt(List::size).sum();
  }

  private String attempt(Analyses analyses, Task task) {
    String name = task.type().name() + "." + task.method().name();
    try {
      Procedure procedure = new Translator(analyses).translate(task, Set.of()).procedure();
      Condition condition = Passifier.run(new LoopCutter(procedure).cut(candidate -> true));
      List<Condition.Claim> claims = new ArrayList<>(condition.goals());
      claims.addAll(condition.tests());
      if (!claims.isEmpty()) {
        List<Term> query =
            new Queries(condition.theory(), fact -> true).violation(claims, List.of());
        Features features = Features.of(query);
        assertThat(Encoding.INTEGERS.write(query, List.of())).isPresent();
        if (features.bits() || features.floats()) {
          Stream.of(Encoding.INTEGERS_ABSTRACT, Encoding.BIT_VECTORS)
              .forEach(encoding -> encoding.write(query, List.of()));
        }
      }
    } catch (Unsupported | MissingClassException e) {
      note(unsupported, e.getMessage(), name);
    } catch (RuntimeException | StackOverflowError e) {
      String where =
          Arrays.stream(e.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("dev.bml"))
              .limit(3)
              .toList()
              .toString();
      note(crashes, e.getClass().getName() + " at " + where, name);
    }
    if (done.incrementAndGet() % 5000 == 0) {
      System.out.println(done + " methods so far");
    }
    return name;
  }

  private static synchronized void note(
      Map<String, List<String>> byReason, String reason, String method) {
    byReason.computeIfAbsent(reason, unused -> new ArrayList<>()).add(method);
  }
}
