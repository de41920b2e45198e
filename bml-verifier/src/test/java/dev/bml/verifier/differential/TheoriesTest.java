package dev.bml.verifier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.Workspace;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the theories of values, folds and division against Java's collections and arithmetic. For
 * generated values, the true result must be proved, and its denial must not be: a false fact that
 * applies to them would rule the true result out.
 */
class TheoriesTest {
  private static final int ROUNDS = Integer.getInteger("bml.rounds", 2);

  private final Random random = new Random(Long.getLong("bml.seed", 1));
  private final StringBuilder methods = new StringBuilder();
  private int count;

  @TempDir Path scratch;

  @Test
  void sequences() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      List<Integer> s = numbers(1 + random.nextInt(3));
      List<Integer> t = numbers(random.nextInt(4));
      int i = random.nextInt(s.size());
      int j = i + random.nextInt(s.size() - i);
      int x = random.nextInt(3);
      String given = "s == %s && t == %s".formatted(sequence(s), sequence(t));
      Map<String, Consumer<List<Integer>>> changes = new LinkedHashMap<>();
      changes.put("s.put(%d, %d)".formatted(i, x), list -> list.set(i, x));
      changes.put("s.remove(%d)".formatted(i), list -> list.remove(i));
      changes.put("s.append(%d)".formatted(x), list -> list.add(x));
      changes.put("s.prepend(%d)".formatted(x), list -> list.add(0, x));
      changes.put("s.insert(%d, %d)".formatted(i, x), list -> list.add(i, x));
      changes.put("s.append(t)", list -> list.addAll(t));
      changes.put(
          "s.subseq(%d, %d)".formatted(i, j),
          list -> {
            list.subList(j, list.size()).clear();
            list.subList(0, i).clear();
          });
      changes.put("\\seq_reverse(s)", Collections::reverse);
      changes.put("\\dl_seqSwap(s, %d, %d)".formatted(i, j), list -> Collections.swap(list, i, j));
      changes.put(
          "(\\seq_def int k; %d; s.length; s[k])".formatted(i), list -> list.subList(0, i).clear());
      changes.forEach(
          (operation, change) -> {
            List<Integer> changed = new ArrayList<>(s);
            change.accept(changed);
            claim(given, "//@ set s = " + operation + ";", "s == " + sequence(changed));
          });
      claim(given, "", "s.contains(%d) == %b".formatted(x, s.contains(x)));
      claim(given, "", "s.indexOf(%d) == %d".formatted(x, s.indexOf(x)));
      claim(given, "//@ set t = \\dl_seqSwap(s, %d, %d);".formatted(i, j), "\\dl_seqPerm(s, t)");
    }
    check();
  }

  @Test
  void setsAndMaps() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      Set<Integer> a = new TreeSet<>(numbers(random.nextInt(4)));
      Set<Integer> b = new TreeSet<>(numbers(random.nextInt(4)));
      int x = random.nextInt(3);
      String given = "a == %s && b == %s && m == %s".formatted(set(a), set(b), map(a, 7));
      Map<String, Consumer<Set<Integer>>> changes = new LinkedHashMap<>();
      changes.put("a.add(%d)".formatted(x), set -> set.add(x));
      changes.put("a.remove(%d)".formatted(x), set -> set.remove(x));
      changes.put("a.union(b)", set -> set.addAll(b));
      changes.put("a.intersect(b)", set -> set.retainAll(b));
      changes.put("a.subtract(b)", set -> set.removeAll(b));
      changes.put("m.put(%d, 1).keys()".formatted(x), set -> set.add(x));
      changes.put("m.remove(%d).keys()".formatted(x), set -> set.remove(x));
      changes.put("m.putAll(%s).keys()".formatted(map(b, 8)), set -> set.addAll(b));
      changes.forEach(
          (operation, change) -> {
            Set<Integer> changed = new TreeSet<>(a);
            change.accept(changed);
            claim(
                given,
                "//@ set a = " + operation + ";",
                "a == %s && a.size() == %d".formatted(set(changed), changed.size()));
          });
      claim(given, "", "a.isSubsetOf(b) == " + b.containsAll(a));
      claim(
          given,
          "//@ set m = m.put(%d, 1).putAll(%s);".formatted(x, map(b, 8)),
          "m[%d] == %d".formatted(x, b.contains(x) ? 8 : 1));
    }
    check();
  }

  @Test
  void locations() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      List<Integer> ends = numbers(4);
      Set<Integer> p = range(ends.get(0), ends.get(1));
      Set<Integer> q = range(ends.get(2), ends.get(3));
      String first = "v[%d .. %d]".formatted(ends.get(0), ends.get(1));
      String second = "v[%d .. %d]".formatted(ends.get(2), ends.get(3));
      int i = random.nextInt(3);
      String kept = "//@ set l = \\locset(" + first + ");\n";
      claim("v.length == 3", kept, "\\subset(l, %s) == %b".formatted(second, q.containsAll(p)));
      claim(
          "v.length == 3",
          kept,
          "\\disjoint(l, %s) == %b".formatted(second, Collections.disjoint(p, q)));
      claim(
          "v.length == 3",
          kept,
          "\\subset(v[%d], \\set_minus(l, %s)) == %b"
              .formatted(i, second, p.contains(i) && !q.contains(i)));
    }
    check();
  }

  @Test
  void folds() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      List<Integer> before = numbers(3).stream().map(number -> number - 1).toList();
      List<Integer> after = new ArrayList<>(before);
      StringBuilder code = new StringBuilder();
      for (int writes = random.nextInt(3); writes >= 0; writes--) {
        int at = random.nextInt(3);
        after.set(at, random.nextInt(3) - 1);
        code.append("v[%d] = %d; ".formatted(at, after.get(at)));
      }
      int cut = random.nextInt(4);
      String given =
          "v.length == 3 && n == %d && v[0] == %d && v[1] == %d && v[2] == %d"
              .formatted(cut, before.get(0), before.get(1), before.get(2));
      Map<String, ToIntFunction<Integer>> bodies = new LinkedHashMap<>();
      bodies.put("(\\sum int k; %s; 2 * v[k])", number -> 2 * number);
      bodies.put("(\\num_of int k; %s; v[k] > 0)", number -> number > 0 ? 1 : 0);
      bodies.forEach(
          (fold, body) -> {
            Function<List<Integer>, Integer> total = list -> list.stream().mapToInt(body).sum();
            String whole = fold.formatted("0 <= k && k < v.length");
            claim(
                given,
                code.toString(),
                "%s == %d && \\old(%s) == %d && %s == %d"
                    .formatted(
                        whole,
                        total.apply(after),
                        whole,
                        total.apply(before),
                        fold.formatted("n <= k && k < v.length"),
                        total.apply(after.subList(cut, 3))));
          });
    }
    check();
  }

  /** The fold makes the prover draw on its lemmas, although the values are given. */
  @Test
  void divisions() throws IOException {
    for (int round = 0; round < 4 * ROUNDS; round++) {
      int a = random.nextInt(30) - 6;
      int d = 1 + random.nextInt(4);
      int b = d * (1 + random.nextInt(3)) * (round % 4 == 0 ? -1 : 1);
      claim(
          "v.length == 3 && v[0] == %d && v[1] == %d && v[2] == %d && (\\num_of int k; 0 <= k && k < n; k > 0) >= 0"
              .formatted(a, b, d),
          "",
          "v[0] / v[1] == %d && v[0] %% v[1] %% v[2] == %d && (v[0] + v[1]) %% v[1] == %d && v[0] %% v[2] == %d"
              .formatted(a / b, a % b % d, (a + b) % b, a % d));
    }
    check();
  }

  private void claim(String given, String code, String truth) {
    String method = "//@ requires %s;\n//@ ensures %s;\nvoid %s%d(int[] v, int n) {\n%s\n}\n";
    methods.append(method.formatted(given, truth, "holds", count, code));
    methods.append(method.formatted(given, "!(" + truth + ")", "denied", count++, code));
  }

  private void check() throws IOException {
    String source =
        """
        class Theories {
          //@ ghost \\seq<Integer> s;
          //@ ghost \\seq<Integer> t;
          //@ ghost \\set<Integer> a;
          //@ ghost \\set<Integer> b;
          //@ ghost \\map<Integer, Integer> m;
          //@ ghost \\locset l;
        %s}
        """
            .formatted(methods);
    Report report = new Workspace(scratch).add("Theories.java", source).compile().verify();

    assertThat(report.methods())
        .filteredOn(method -> !method.method().equals("<init>"))
        .hasSize(2 * count)
        .filteredOn(
            method ->
                method.method().startsWith("holds")
                    ? method.verdict() != Verdict.VERIFIED
                    : method.problems().stream()
                        .noneMatch(problem -> problem.kind() == ProblemKind.POSTCONDITION))
        .extracting(MethodResult::method)
        .as(source)
        .isEmpty();
  }

  private List<Integer> numbers(int length) {
    return random.ints(length, 0, 3).boxed().toList();
  }

  private static Set<Integer> range(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().collect(Collectors.toSet());
  }

  private static String sequence(List<Integer> elements) {
    return elements.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "\\seq.<Integer>of(", ")"));
  }

  private static String set(Set<Integer> members) {
    return members.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "\\set.<Integer>of(", ")"));
  }

  private static String map(Set<Integer> keys, int value) {
    return keys.stream()
        .map(key -> ".put(" + key + ", " + value + ")")
        .collect(Collectors.joining("", "\\map.<Integer, Integer>empty()", ""));
  }
}
